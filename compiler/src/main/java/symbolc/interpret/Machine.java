package symbolc.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import symbolc.lang.esy.EsyProgram;
import symbolc.lang.grid.GridProgram;
import symbolc.lang.novelty.NoveltyProgram;
import symbolc.lang.syntax.Syntax;
import symbolc.runtime.NumberText;
import symbolc.runtime.Run;

/**
 * A program in the middle of a run. Apart from the streams, its whole state is its {@link #stacks},
 * its {@link #registers} and its {@link #slots}.
 */
public abstract class Machine {
  /** No step looks deeper than this into a stack. */
  public static final int MOST_POPS = 3;

  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  private @Nullable StoreListener listener;

  /** The small part of a machine's state, as it once was. */
  public interface Registers {
    void restore();
  }

  /** Hears of each store to a slot, even of the value that it holds. */
  public interface StoreListener {
    void stored(int slot, long before, long after);
  }

  Machine() {}

  /** Returns a machine at the start of a program. */
  public static Machine start(Syntax syntax, Run run) {
    if (syntax instanceof GridProgram program) {
      return GridMachine.start(program, run);
    }
    if (syntax instanceof NoveltyProgram program) {
      return new NoveltyMachine(program, 0, run);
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

  /** Tells whether the instruction that runs next may read or write. */
  public abstract boolean usesStreams();

  public abstract Values stack();

  /** Returns the stack, and after it any other that the machine has. */
  public List<Values> stacks() {
    return List.of(stack());
  }

  public abstract Registers registers();

  /**
   * Returns what programs store into, by number: the cells of a torus, or the bodies of words.
   * Empty if there is nothing of the kind.
   */
  public long[] slots() {
    return new long[0];
  }

  public final void onStore(StoreListener listener) {
    this.listener = listener;
  }

  final void store(long[] slots, int slot, long value) {
    if (listener != null) {
      listener.stored(slot, slots[slot], value);
    }
    slots[slot] = value;
  }

  public final long stackDepth() {
    return stack().depth();
  }

  /** Returns, as text, the value on the stack that has {@code above} others on it. */
  public final String stackValue(long above) {
    return NumberText.format(stack().peek(above));
  }

  /** Takes at least one step, and about as many as asked unless the program ends. */
  void advance(int steps) {
    for (int i = 0; i < steps && !hasEnded(); i++) {
      step();
    }
  }

  /** Steps until the program ends, faults, or its thread is interrupted. */
  public final void runToEnd() {
    while (!hasEnded()) {
      advance(STEPS_BETWEEN_POLLS);
      Run.poll();
    }
  }
}
