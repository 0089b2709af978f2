package symbolc.jvm;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import symbolc.ir.Block;
import symbolc.ir.Graph;
import symbolc.ir.Instruction;

/** What some blocks touch, and so what their method must hold in locals. */
final class Uses {
  final Set<Device> devices = EnumSet.noneOf(Device.class);
  long variables;
  long written;
  boolean stack;
  boolean cells;

  Uses(Graph graph, List<Block> blocks) {
    for (Block block : blocks) {
      for (Instruction instruction : block.instructions()) {
        add(instruction);
      }
    }
    if (stack) {
      devices.add(Device.stackOf(graph.stack().type()));
    }
    if (cells) {
      devices.add(Device.MEMORY);
    }
  }

  private void add(Instruction instruction) {
    switch (instruction.op()) {
      case LOAD -> variables |= instruction.variable().bit();
      case STORE -> {
        variables |= instruction.variable().bit();
        written |= instruction.variable().bit();
      }
      case PUSH, POP, STACK_EMPTY -> stack = true;
      case CELL_LOAD, CELL_STORE -> cells = true;
      default -> {
        Routine routine = Routine.of(instruction.op());
        if (routine != null && routine.device() != null) {
          devices.add(routine.device());
        }
      }
    }
  }
}
