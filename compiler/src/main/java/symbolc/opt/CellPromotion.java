package symbolc.opt;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import symbolc.ir.Block;
import symbolc.ir.Builder;
import symbolc.ir.Constant;
import symbolc.ir.Graph;
import symbolc.ir.Instruction;
import symbolc.ir.MemoryModel;
import symbolc.ir.Op;
import symbolc.ir.Terminator;
import symbolc.ir.Type;
import symbolc.ir.Value;
import symbolc.ir.Variable;

/**
 * Keeps cells in variables, turns addresses into indexes, and decides which writes need a guard.
 *
 * <p>A write at a fixed address goes to both the variable and memory. So memory is always right: a
 * computed read needs no check, and nothing has to be saved before leaving compiled code. A
 * computed write is watched if its ranges let it hit a variable's cell, or code that can still run.
 * When it does hit, a side block loads the variables again and asks whether code has changed.
 */
final class CellPromotion extends BlockRewriter {
  private final MemoryModel memory;
  private final BlockRanges ranges;
  private @Nullable Address watched;
  private boolean mayChangeCode;

  private CellPromotion(Graph graph, BlockRanges ranges) {
    super(graph);
    this.memory = graph.memory();
    this.ranges = ranges;
  }

  static void run(Graph graph) {
    if (!graph.hasMemory()) {
      return;
    }
    RangeAnalysis analysis = RangeAnalysis.of(graph);
    List<Integer> cells = CellChoice.choose(graph, analysis);
    List<Block> blocks = List.copyOf(graph.blocks());
    declare(graph, cells);
    for (Block block : blocks) {
      if (analysis.reaches(block)) {
        new CellPromotion(graph, analysis.through(block)).promote(block);
      }
    }
  }

  private static void declare(Graph graph, List<Integer> cells) {
    Builder builder = new Builder(graph);
    builder.enter(graph.prependBlock());
    for (int cell : cells) {
      int x = cell % graph.memory().width();
      int y = cell / graph.memory().width();
      Variable variable = graph.newVariable("cell" + x + "_" + y, Type.LONG);
      graph.cellsInVariables().put(cell, variable);
      builder.store(variable, Constant.ofLong(graph.memory().image().value(x, y)));
    }
  }

  private void promote(Block block) {
    Block only = ranges.onlySuccessor(block.terminator());
    rewrite(block);
    if (only != null) {
      // The other successors were not analyzed, and must not stay reachable.
      jump(only);
    } else if (block.terminator() instanceof Terminator.Branch branch) {
      if (watched != null) {
        block.terminate(
            new Terminator.Branch(branch.selector(), sideBlock(watched, branch), branch.zero()));
      } else if (branch.selector() instanceof Constant constant) {
        jump(constant.value() == 0 ? branch.zero() : branch.nonZero());
      }
    }
  }

  @Override
  @Nullable Value replace(Instruction old) {
    return switch (old.op()) {
      case GET -> read(old, Address.of(old, ranges, memory));
      case SET, PUT -> write(old, Address.of(old, ranges, memory));
      default -> super.replace(old);
    };
  }

  private Value read(Instruction old, Address address) {
    if (address.isOutside()) {
      return Constant.ofLong(0);
    }
    Variable variable = variableAt(address);
    return variable != null
        ? load(variable)
        : emit(Op.CELL_LOAD, Type.LONG, index(old, address, memory.size()));
  }

  /** Returns whether the write hit something watched. */
  private Value write(Instruction old, Address address) {
    if (address.isOutside()) {
      return Constant.ofInt(0);
    }
    Value value = operand(old, 2);
    Value index = index(old, address, memory.size() + 1);
    Variable variable = variableAt(address);
    if (variable != null) {
      store(variable, value);
    }
    if (old.op() == Op.PUT) {
      mayChangeCode = address.mayBeCode((int) old.constant(3));
      if (mayChangeCode || !staleAfter(address).isEmpty()) {
        watched = address;
        return emit(Op.CELL_STORE_WATCHED, Type.INT, index, value, operand(old, 3));
      }
    }
    perform(Op.CELL_STORE, index, value);
    return Constant.ofInt(0);
  }

  private Block sideBlock(Address address, Terminator.Branch put) {
    Block side = graph().newBlock(0, "");
    enter(side);
    moveTo(0);
    staleAfter(address)
        .forEach(
            (cell, variable) ->
                store(variable, emit(Op.CELL_LOAD, Type.LONG, Constant.ofInt(cell))));
    if (mayChangeCode) {
      branch(emit(Op.CODE_CHANGED, Type.INT), put.nonZero(), put.zero());
    } else {
      jump(put.zero());
    }
    return side;
  }

  /** Returns the variables that a write may leave behind their cells. */
  private Map<Integer, Variable> staleAfter(Address address) {
    Map<Integer, Variable> stale = new TreeMap<>();
    for (Map.Entry<Integer, Variable> entry : graph().cellsInVariables().entrySet()) {
      if (!address.isFixed() && address.mayBe(entry.getKey())) {
        stale.put(entry.getKey(), entry.getValue());
      }
    }
    return stale;
  }

  private @Nullable Variable variableAt(Address address) {
    return address.isFixed() ? graph().cellsInVariables().get(address.first()) : null;
  }

  private Value index(Instruction old, Address address, int outside) {
    if (address.isFixed()) {
      return Constant.ofInt(address.first());
    }
    return emit(
        Op.CELL_INDEX,
        Type.INT,
        operand(old, 0),
        operand(old, 1),
        Constant.ofInt(memory.width()),
        Constant.ofInt(memory.height()),
        Constant.ofInt(outside));
  }
}
