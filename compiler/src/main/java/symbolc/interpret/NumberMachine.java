package symbolc.interpret;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import symbolc.lang.grid.Command;
import symbolc.lang.grid.GridProgram;
import symbolc.lang.grid.State;
import symbolc.runtime.ExactNumbers;
import symbolc.runtime.Fault;
import symbolc.runtime.NumberStreams;
import symbolc.runtime.NumberText;
import symbolc.runtime.Output;
import symbolc.runtime.Run;

/** Runs a 2D program whose values are integers of any size and doubles. */
final class NumberMachine extends GridMachine {
  private final List<Number> stack = new ArrayList<>();
  private final Output output;

  NumberMachine(GridProgram program, Run run) {
    super(program.dialect(), program.surface(), State.START, run);
    output = Output.of(run);
  }

  @Override
  void compute(Command command) {
    Number a = command.pops() > 0 ? pop() : BigInteger.ZERO;
    Number b = command.pops() > 1 ? pop() : BigInteger.ZERO;
    switch (command) {
      case DUPLICATE -> {
        stack.add(a);
        stack.add(a);
      }
      case SWAP -> {
        stack.add(a);
        stack.add(b);
      }
      case ADD -> stack.add(ExactNumbers.add(b, a, at()));
      case SUBTRACT -> stack.add(ExactNumbers.subtract(b, a, at()));
      case SUBTRACT_REVERSED -> stack.add(ExactNumbers.subtract(a, b, at()));
      case MULTIPLY -> stack.add(ExactNumbers.multiply(b, a, at()));
      case DIVIDE -> stack.add(ExactNumbers.divide(b, a, at()));
      case DIVIDE_REVERSED -> stack.add(ExactNumbers.divide(a, b, at()));
      case MODULO -> stack.add(ExactNumbers.modulo(b, a, at()));
      case IS_ZERO -> push(ExactNumbers.isZero(a) ? 1 : 0);
      case GREATER -> push(ExactNumbers.greater(b, a) ? 1 : 0);
      case READ_LINE -> stack.add(NumberStreams.of(run).readInteger(at()));
      case WRITE_CODE_POINT -> output.writeCodePoint(ExactNumbers.toCode(a, at()), at());
      case WRITE_NUMBER_AND_NEWLINE -> output.writeText(NumberText.format(a) + "\n");
      default -> throw new IllegalStateException(command + " is not defined on these numbers");
    }
  }

  @Override
  void push(long value) {
    stack.add(BigInteger.valueOf(value));
  }

  private Number pop() {
    if (stack.isEmpty()) {
      throw Fault.emptyStack(at());
    }
    return stack.remove(stack.size() - 1);
  }

  @Override
  boolean popIsZero() {
    return ExactNumbers.isZero(pop());
  }

  @Override
  public long stackDepth() {
    return stack.size();
  }

  @Override
  public String stackValue(long above) {
    return NumberText.format(stack.get(stack.size() - 1 - (int) above));
  }
}
