package symbolc.interpret;

import symbolc.lang.esy.EsyProgram;
import symbolc.lang.grid.GridProgram;
import symbolc.lang.novelty.NoveltyProgram;
import symbolc.lang.syntax.Syntax;
import symbolc.runtime.Run;

/** A program in the middle of a run. */
public abstract class Machine {
  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  Machine() {}

  /** Returns a machine at the start of a program. */
  public static Machine start(Syntax syntax, Run run) {
    if (syntax instanceof GridProgram program) {
      return GridMachine.start(program, run);
    }
    if (syntax instanceof NoveltyProgram program) {
      return new NoveltyMachine(program, run);
    }
    return new EsyMachine((EsyProgram) syntax, run);
  }

  public abstract boolean hasEnded();

  /**
   * Runs one instruction. The program must not have ended.
   *
   * @throws Fault if the instruction faults
   */
  public abstract void step();

  /** Returns the packed position of the instruction that runs next. */
  public abstract long at();

  /** Returns the instruction that runs next, for a person to read. */
  public abstract String instruction();

  /** Returns what else says where the run is: a direction, a tape index, or the depth of calls. */
  public abstract String context();

  public abstract long stackDepth();

  /** Returns, as text, the value on the stack that has {@code above} others on it. */
  public abstract String stackValue(long above);

  /** Steps until the program ends, faults, or its thread is interrupted. */
  public final void runToEnd() {
    while (!hasEnded()) {
      for (int i = 0; i < STEPS_BETWEEN_POLLS && !hasEnded(); i++) {
        step();
      }
      Run.poll();
    }
  }
}
