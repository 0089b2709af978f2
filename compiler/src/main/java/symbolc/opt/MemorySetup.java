package symbolc.opt;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import symbolc.ir.Block;
import symbolc.ir.Builder;
import symbolc.ir.CodeCells;
import symbolc.ir.Constant;
import symbolc.ir.Graph;
import symbolc.ir.Instruction;
import symbolc.ir.MemoryModel;
import symbolc.ir.Op;
import symbolc.ir.Terminator;
import symbolc.ir.Text;
import symbolc.ir.Value;
import symbolc.runtime.Memory;

/**
 * Starts a graph that uses memory with the code that fills it, and that says which cells to watch.
 * Both go in as text, in the encodings that {@link Memory} reads, since text is what a class file
 * loads fastest.
 */
final class MemorySetup {
  private static final Set<Op> ACCESSES =
      EnumSet.of(Op.GET, Op.SET, Op.PUT, Op.CELL_LOAD, Op.CELL_STORE, Op.CELL_STORE_WATCHED);
  private static final int SHORTEST_REPEAT = 4;

  private final Graph graph;
  private final Builder builder;
  private final StringBuilder text = new StringBuilder();

  private MemorySetup(Graph graph) {
    this.graph = graph;
    builder = new Builder(graph);
  }

  static void run(Graph graph) {
    boolean used = false;
    long firstWatchingPhase = Long.MAX_VALUE;
    for (Block block : graph.hasMemory() ? graph.blocks() : List.<Block>of()) {
      used |= block.terminator() instanceof Terminator.Suspend;
      for (Instruction instruction : block.instructions()) {
        used |= ACCESSES.contains(instruction.op());
        if (instruction.op() == Op.PUT || instruction.op() == Op.CELL_STORE_WATCHED) {
          long phase = instruction.constant(instruction.operands().size() - 1);
          firstWatchingPhase = Math.min(firstWatchingPhase, phase);
        }
      }
    }
    if (used) {
      MemorySetup setup = new MemorySetup(graph);
      Block program = graph.entry();
      setup.builder.enter(graph.prependBlock());
      if (graph.memory().image().needsLoading()) {
        setup.loadImage(graph.memory());
      }
      if (firstWatchingPhase != Long.MAX_VALUE) {
        setup.watch(graph.memory().code(), (int) firstWatchingPhase);
      }
      setup.builder.jump(program);
      graph.sort();
    }
  }

  private void loadImage(MemoryModel memory) {
    boolean signed = false;
    long repeated = memory.image().value(0, 0);
    int count = 0;
    for (int y = 0; y < memory.height(); y++) {
      for (int x = 0; x < memory.width(); x++) {
        long value = memory.image().value(x, y);
        signed |= value < 0;
        if (value != repeated) {
          appendRun(repeated, count);
          repeated = value;
          count = 0;
          if (text.length() >= Folder.LONGEST_TEXT) {
            emit(Op.LOAD_IMAGE, takeText(), Constant.ofInt(signed ? 1 : 0));
          }
        }
        count++;
      }
    }
    appendRun(repeated, count);
    emit(Op.LOAD_IMAGE, takeText(), Constant.ofInt(signed ? 1 : 0));
  }

  private void appendRun(long value, int count) {
    char code = (char) (value & 0xFF);
    if (count >= SHORTEST_REPEAT || code == Memory.REPEAT) {
      text.append(Memory.REPEAT);
      appendCount(count, 0);
      text.append(code);
    } else {
      text.append(String.valueOf(code).repeat(count));
    }
  }

  private void watch(CodeCells code, int firstPhase) {
    BitSet cells = new BitSet();
    for (int number = 0; number < code.count(); number++) {
      cells.set(code.cell(number), code.lastPhase(code.cell(number)) >= firstPhase);
    }
    for (int cell : graph.cellsInVariables().keySet()) {
      cells.set(cell);
    }
    emit(Op.WATCH_BELOW, Constant.ofInt(cells.length()));
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      appendCount(cell, 0);
      appendCount(code.lastPhase(cell), 0);
      appendCount(graph.cellsInVariables().containsKey(cell) ? Integer.MAX_VALUE : 0, 0);
      if (text.length() >= Folder.LONGEST_TEXT || cell == cells.length() - 1) {
        emit(Op.WATCH, takeText());
      }
    }
  }

  private void appendCount(int count, int continued) {
    if (count >= Memory.COUNT_BASE) {
      appendCount(count / Memory.COUNT_BASE, Memory.COUNT_BASE);
    }
    text.append((char) (count % Memory.COUNT_BASE + continued));
  }

  private Text takeText() {
    Text taken = new Text(text.toString());
    text.setLength(0);
    return taken;
  }

  private void emit(Op op, Value... operands) {
    if (builder.block().isFull()) {
      builder.continueInNewBlock();
    }
    builder.perform(op, operands);
  }
}
