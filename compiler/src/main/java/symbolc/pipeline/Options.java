package symbolc.pipeline;

import symbolc.jvm.Target;
import symbolc.lang.syntax.Granularity;

/**
 * How to compile.
 *
 * @param optimizing false for {@code -O0}
 * @param interruptible whether loops look at their thread's interrupt flag
 * @param verifying whether to check the IR after every pass
 * @param methodLimit the size in bytes that methods stay below
 * @param warmUpSteps how long a program that has changed its code is interpreted, at the least,
 *     before it is compiled again
 */
public record Options(
    boolean optimizing,
    boolean interruptible,
    boolean verifying,
    int methodLimit,
    long warmUpSteps) {

  /**
   * About as many steps as can be interpreted in a tenth of the time that a first compile takes.
   */
  private static final long WARM_UP_STEPS = 1_000_000;

  public static final Options DEFAULT =
      new Options(true, false, false, Target.HUGE_METHOD, WARM_UP_STEPS);

  public Options withOptimizing(boolean optimizing) {
    return new Options(optimizing, interruptible, verifying, methodLimit, warmUpSteps);
  }

  public Options withInterruptible(boolean interruptible) {
    return new Options(optimizing, interruptible, verifying, methodLimit, warmUpSteps);
  }

  Granularity granularity() {
    return optimizing ? Granularity.INLINED_RUNS : Granularity.STEPS;
  }
}
