package symbolc.ir;

import java.util.List;

/** Checks what every pass may assume of a graph, and names the block and the value at fault. */
public final class Verifier {
  private final Graph graph;
  private final Block block;
  private final String stage;

  private Verifier(Graph graph, Block block, String stage) {
    this.graph = graph;
    this.block = block;
    this.stage = stage;
  }

  /**
   * Checks a graph after the named stage.
   *
   * @throws IllegalStateException at the first thing wrong
   */
  public static void verify(Graph graph, String stage) {
    for (Block block : graph.blocks()) {
      new Verifier(graph, block, stage).checkBlock();
    }
  }

  private void checkBlock() {
    require(isInGraph(block), "has the wrong id");
    List<Instruction> instructions = block.instructions();
    for (int index = 0; index < instructions.size(); index++) {
      Instruction instruction = instructions.get(index);
      require(instruction.index() == index, instruction, "has the wrong index");
      for (Value operand : instruction.operands()) {
        require(isAvailable(operand, index), instruction, "uses a value that is not at hand");
      }
      require(isWellTyped(instruction), instruction, "has the wrong types");
      require(
          instruction.op().effect() != Op.Effect.FAULTS || instruction.at() != 0,
          instruction,
          "can fault, and has no position");
    }
    checkTerminator(block.terminator());
  }

  private void checkTerminator(Terminator terminator) {
    for (Block successor : terminator.successors()) {
      require(isInGraph(successor), "goes to a block that is not in the graph");
    }
    Value selector = terminator.selector();
    if (selector != null) {
      require(isAvailable(selector, block.instructions().size()), "chooses by a foreign value");
      require(isMachineInteger(selector.type()), "chooses by a value of the wrong type");
    }
    if (terminator instanceof Terminator.Switch choice) {
      require(choice.selector().type() == Type.INT, "switches on what is no INT");
      for (int i = 1; i < choice.cases().size(); i++) {
        require(choice.cases().get(i - 1).key() < choice.cases().get(i).key(), "has unsorted keys");
      }
    }
  }

  private boolean isWellTyped(Instruction instruction) {
    Type type = instruction.type();
    Type slot = graph.stack().type();
    return switch (instruction.op()) {
      case LOAD -> hasOwnVariable(instruction) && type == instruction.variable().type();
      case STORE ->
          hasOwnVariable(instruction) && takes(instruction, instruction.variable().type());
      case PUSH -> takes(instruction, slot);
      case POP -> type == slot && takes(instruction);
      case ADD, SUBTRACT, MULTIPLY, AND, DIVIDE, REMAINDER, CHECKED_DIVIDE, EQUAL, GREATER ->
          isMachineInteger(type) && takes(instruction, type, type);
      case GET -> graph.hasMemory() && takes(instruction, Type.LONG, Type.LONG);
      case SET -> graph.hasMemory() && takes(instruction, Type.LONG, Type.LONG, Type.LONG);
      case PUT ->
          takes(instruction, Type.LONG, Type.LONG, Type.LONG, Type.INT)
              && instruction.equals(block.terminator().selector());
      case CELL_LOAD -> graph.hasMemory() && takes(instruction, Type.INT);
      case CELL_STORE -> graph.hasMemory() && takes(instruction, Type.INT, Type.LONG);
      // The JVM checks the rest, against the signature of the runtime method.
      default -> !instruction.hasVariable();
    };
  }

  private boolean hasOwnVariable(Instruction instruction) {
    return instruction.hasVariable() && graph.variables().contains(instruction.variable());
  }

  private static boolean takes(Instruction instruction, Type... types) {
    return instruction.operands().stream().map(Value::type).toList().equals(List.of(types));
  }

  private static boolean isMachineInteger(Type type) {
    return type == Type.INT || type == Type.LONG;
  }

  private boolean isAvailable(Value value, int before) {
    if (value instanceof Instruction made) {
      return made.type() != Type.VOID
          && made.index() < before
          && block.instructions().get(made.index()).equals(made);
    }
    return !(value instanceof Constant constant)
        || constant.type() != Type.INT
        || constant.value() == (int) constant.value();
  }

  private boolean isInGraph(Block other) {
    return other.id() < graph.blocks().size() && graph.blocks().get(other.id()).equals(other);
  }

  private void require(boolean holds, Instruction instruction, String complaint) {
    if (!holds) {
      require(false, "'" + Printer.print(instruction) + "' " + complaint);
    }
  }

  private void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalStateException(
          "after " + stage + ", " + Printer.name(block) + ": " + complaint);
    }
  }
}
