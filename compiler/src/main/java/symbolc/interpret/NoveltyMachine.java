package symbolc.interpret;

import symbolc.lang.novelty.NoveltyProgram;
import symbolc.runtime.Fault;
import symbolc.runtime.LongStack;
import symbolc.runtime.Memory;
import symbolc.runtime.Output;
import symbolc.runtime.Run;
import symbolc.runtime.Tape;

/** Runs novelty, a token at a time. */
public final class NoveltyMachine extends TokenMachine<NoveltyProgram> {
  private final long[] cells;
  private final LongStack stack;
  private final Values values;
  private final Tape tape;
  private final Output output;
  private int index;

  /** Starts at an index, on the run's tape and stack as they are. */
  public NoveltyMachine(NoveltyProgram program, int index, Run run) {
    super(program);
    this.index = index;
    cells = Memory.of(run, Tape.LENGTH, 1).cells;
    stack = LongStack.of(run);
    values = new WordValues(stack);
    tape = Tape.of(run);
    output = Output.of(run);
  }

  @Override
  public void step() {
    long at = at();
    switch (program.token(token)) {
      case INCREASE -> cells[index] = Tape.increase(cells[index], 1, 1, at);
      case DECREASE -> cells[index] = Tape.decrease(cells[index], 1, 1, at);
      case CLEAR -> cells[index] = 0;
      case LEFT -> index = (int) Tape.left(index, 1, 1, at);
      case RIGHT -> index = (int) Tape.right(index, 1, 1, at);
      case SEEK -> index = (int) Tape.seek(cells[index], at);
      case PUSH -> stack.push(cells[index]);
      case POP -> cells[index] = stack.pop();
      case WRITE_NUMBER -> output.writeDecimal(cells[index]);
      case WRITE_CHARACTER -> output.writeCodePoint(cells[index], at);
      case READ_NUMBER -> cells[index] = tape.readNumber(at);
      case READ_TEXT -> tape.readText(index, at);
      case OPEN -> token = cells[index] == 0 ? match() : token;
      case BACK -> token = match();
      case CLOSE, MARK -> {}
    }
    token++;
  }

  private int match() {
    if (program.match(token) == NoveltyProgram.UNMATCHED) {
      throw new Fault(program.token(token).unmatched(), at());
    }
    return program.match(token);
  }

  @Override
  public String context() {
    return "tape[" + index + "]=" + cells[index];
  }

  @Override
  public boolean usesStreams() {
    return switch (program.token(token)) {
      case WRITE_NUMBER, WRITE_CHARACTER, READ_NUMBER, READ_TEXT -> true;
      default -> false;
    };
  }

  @Override
  public Values stack() {
    return values;
  }

  /** The tape is short enough to count as registers. */
  @Override
  public Registers registers() {
    long[] cellsThen = cells.clone();
    int indexThen = index;
    int tokenThen = token;
    return () -> {
      System.arraycopy(cellsThen, 0, cells, 0, cells.length);
      index = indexThen;
      token = tokenThen;
    };
  }

  public int index() {
    return index;
  }

  public long tapeCell(int cell) {
    return cells[cell];
  }
}
