package symbolc.interpret;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import symbolc.lang.esy.EsyProgram;
import symbolc.lang.esy.Word;
import symbolc.runtime.Arithmetic;
import symbolc.runtime.ExactNumbers;
import symbolc.runtime.Fault;
import symbolc.runtime.LongStack;
import symbolc.runtime.Output;
import symbolc.runtime.Run;
import symbolc.runtime.Words;

/** Runs ESY, a token at a time, and looks each name up as it runs. */
final class EsyMachine extends Machine {
  private static final int UNDEFINED = 0;

  private final EsyProgram program;
  private final List<BigInteger> stack = new ArrayList<>(List.of(BigInteger.ZERO));
  private final LongStack returns = new LongStack();
  private final int[] bodies;
  private final Output output;
  private int token;

  EsyMachine(EsyProgram program, Run run) {
    this.program = program;
    bodies = new int[program.vocabulary()];
    output = Output.of(run);
  }

  @Override
  public void step() {
    Word word = program.word(token);
    token = word.isDefinable() && bodies[word.number()] != UNDEFINED ? call(word) : execute(word);
  }

  private int call(Word word) {
    if (!program.isInTailPosition(token)) {
      returns.push(token + 1);
    }
    return bodies[word.number()];
  }

  /** Runs a word by its plain meaning, and returns the next token. */
  private int execute(Word word) {
    return switch (word.meaning()) {
      case IF -> pop().signum() != 0 ? token + 1 : program.after(token);
      case ELSE -> program.after(token);
      case END_IF -> token + 1;
      case DEFINE -> {
        bodies[program.word(token + 1).number()] = token + 2;
        yield program.after(token);
      }
      case END_DEFINITION -> (int) returns.pop();
      default -> {
        compute(word);
        yield token + 1;
      }
    };
  }

  private void compute(Word word) {
    switch (word.meaning()) {
      case PUSH_AMOUNT -> stack.add(word.amount());
      case ADD_AMOUNT -> stack.add(pop().add(word.amount()));
      case MULTIPLY_BY_AMOUNT -> stack.add(multiply(pop(), word.amount()));
      case DISCARD -> {
        if (!stack.isEmpty()) {
          pop();
        }
      }
      case DUPLICATE -> {
        BigInteger top = pop();
        stack.add(top);
        stack.add(top);
      }
      case WRITE -> output.writeByte(ExactNumbers.toByte(pop(), at()));
      case FIRST_CHARACTER -> stack.add(BigInteger.valueOf(pop().toString().charAt(0)));
      case DIGIT_VALUE ->
          stack.add(BigInteger.valueOf(Arithmetic.digitValue(ExactNumbers.toByte(pop(), at()))));
      default -> combine(word.meaning());
    }
  }

  private void combine(Word.Meaning meaning) {
    BigInteger a = pop();
    BigInteger b = pop();
    switch (meaning) {
      case ADD -> stack.add(b.add(a));
      case SUBTRACT -> stack.add(b.subtract(a));
      case MULTIPLY -> stack.add(multiply(b, a));
      case DIVIDE -> stack.add(ExactNumbers.floorDivide(b, a, at()));
      case AND -> stack.add(b.and(a));
      case OR -> stack.add(b.or(a));
      case XOR -> stack.add(b.xor(a));
      case SWAP -> {
        stack.add(a);
        stack.add(b);
      }
      default -> throw new IllegalStateException(meaning + " takes no two values");
    }
  }

  private BigInteger multiply(BigInteger b, BigInteger a) {
    return (BigInteger) ExactNumbers.multiply(b, a, at());
  }

  private BigInteger pop() {
    if (stack.isEmpty()) {
      throw Fault.emptyStack(at());
    }
    return stack.remove(stack.size() - 1);
  }

  @Override
  public boolean hasEnded() {
    return token == program.size();
  }

  @Override
  public long at() {
    return program.at(token);
  }

  @Override
  public String instruction() {
    return Words.quote(program.word(token).text());
  }

  @Override
  public String context() {
    return "calls=" + returns.depth();
  }

  @Override
  public long stackDepth() {
    return stack.size();
  }

  @Override
  public String stackValue(long above) {
    return stack.get(stack.size() - 1 - (int) above).toString();
  }
}
