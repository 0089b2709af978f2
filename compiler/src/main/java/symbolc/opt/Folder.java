package symbolc.opt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import symbolc.ir.Block;
import symbolc.ir.Constant;
import symbolc.ir.Graph;
import symbolc.ir.Instruction;
import symbolc.ir.Op;
import symbolc.ir.Terminator;
import symbolc.ir.Text;
import symbolc.ir.Type;
import symbolc.ir.Value;
import symbolc.ir.Variable;

/**
 * Folds each block with what the ranges say: constants and constant branches, loads of variables
 * whose value is at hand, values computed twice, and constant output, which becomes text. {@link
 * Identities} and {@link CheckRemoval} hold the rules for single operations.
 */
final class Folder extends BlockRewriter {
  /** The longest text that surely fits one constant of a class file. */
  static final int LONGEST_TEXT = 30_000;

  private final BlockRanges ranges;
  private final @Nullable Value[] held;
  private final StringBuilder text = new StringBuilder();
  private long textAt;

  private Folder(Graph graph, BlockRanges ranges) {
    super(graph);
    this.ranges = ranges;
    held = new Value[graph.variables().size()];
  }

  static void run(Graph graph) {
    RangeAnalysis analysis = RangeAnalysis.of(graph);
    for (Block block : graph.blocks()) {
      if (analysis.reaches(block)) {
        // Folding may lose a fact that ruled an edge out, so the choice is taken beforehand.
        Block only = analysis.through(block).onlySuccessor(block.terminator());
        new Folder(graph, analysis.before(block)).fold(block, only);
      }
    }
  }

  private void fold(Block block, @Nullable Block only) {
    rewrite(block);
    writeText();
    if (only != null) {
      jump(only);
    } else if (block.terminator() instanceof Terminator.Branch branch) {
      block.terminate(new Identities(this).branch(branch));
    }
  }

  Range range(Value value) {
    return ranges.of(value);
  }

  @Override
  public Value load(Variable variable) {
    Value value = held[variable.index()];
    if (value == null) {
      Range range = ranges.of(variable);
      value =
          range.isConstant()
              ? new Constant(variable.type(), range.low())
              : noted(super.load(variable));
      held[variable.index()] = value;
    }
    return value;
  }

  @Override
  public Value store(Variable variable, Value value) {
    Value before = held[variable.index()];
    held[variable.index()] = value;
    // A constant is stored even if it is there already: the earlier store may then be dead.
    return value instanceof Instruction && value.equals(before)
        ? value
        : noted(super.store(variable, value));
  }

  @Override
  public Value emit(Op op, Type type, List<Value> operands) {
    if (op.effect() == Op.Effect.PURE) {
      return emitPure(op, type, operands);
    }
    String constantOutput = constantOutput(op, operands);
    if (constantOutput != null) {
      if (text.length() + constantOutput.length() > LONGEST_TEXT) {
        writeText();
      }
      textAt = text.isEmpty() ? at() : textAt;
      text.append(constantOutput);
      return operands.get(0);
    }
    Range range = ranges.predict(op, type, operands);
    Value unchecked = new CheckRemoval(this).apply(op, operands, range);
    if (unchecked != null) {
      return unchecked;
    }
    if (op.mustRun() && op != Op.PUSH && op != Op.CELL_STORE) {
      writeText();
    }
    return noted(super.emit(op, type, operands));
  }

  private Value emitPure(Op op, Type type, List<Value> operands) {
    Range range = ranges.predict(op, type, operands);
    if (range.isConstant()) {
      return new Constant(type, range.low());
    }
    Value simpler = new Identities(this).apply(op, type, operands);
    simpler = simpler != null ? simpler : new CheckRemoval(this).apply(op, operands, range);
    simpler = simpler != null ? simpler : earlier(op, type, operands);
    return simpler != null ? simpler : noted(super.emit(op, type, operands));
  }

  /** Finds the same pure operation in the block. It can only stand after its operands. */
  private @Nullable Value earlier(Op op, Type type, List<Value> operands) {
    List<Instruction> instructions = block().instructions();
    int first = operands.get(0) instanceof Instruction made ? made.index() : 0;
    for (Instruction candidate : instructions.subList(first, instructions.size())) {
      boolean same = candidate.op() == op && candidate.type() == type;
      for (int i = 0; same && i < operands.size(); i++) {
        same = Identities.same(candidate.operand(i), operands.get(i));
      }
      if (same) {
        return candidate;
      }
    }
    return null;
  }

  private static @Nullable String constantOutput(Op op, List<Value> operands) {
    if (op == Op.WRITE_TEXT) {
      return ((Text) operands.get(0)).bytes();
    }
    if (op == Op.WRITE_BYTE && operands.get(0) instanceof Constant constant) {
      return String.valueOf((char) (constant.value() & 0xFF));
    }
    if (op == Op.WRITE_DECIMAL && operands.get(0) instanceof Constant constant) {
      return Long.toString(constant.value());
    }
    return null;
  }

  private void writeText() {
    if (text.isEmpty()) {
      return;
    }
    long present = at();
    moveTo(textAt);
    noted(
        text.length() == 1
            ? super.emit(Op.WRITE_BYTE, Type.VOID, List.of(Constant.ofInt(text.charAt(0))))
            : super.emit(Op.WRITE_TEXT, Type.VOID, List.of(new Text(text.toString()))));
    moveTo(present);
    text.setLength(0);
  }

  private Value noted(Value appended) {
    ranges.add((Instruction) appended);
    return appended;
  }
}
