package symbolc.tools.check;

import symbolc.ir.Edges;
import symbolc.tools.check.Warnings.Warning;

/**
 * A program as steps, numbered from 0 where it starts, and what each does to what is known.
 *
 * @param <F> the facts that hold on every path to a step; immutable
 */
interface Flow<F> {
  /** Returns every way from step to step, whether or not it can be taken. */
  Edges edges();

  F start();

  /**
   * Returns what holds on both of two paths: {@code known} itself, if all of that still does.
   *
   * @param widening whether to give up entirely on whatever changes, so that a loop settles
   */
  F merge(F known, F arriving, boolean widening);

  /** Says what a step can do. With fewer facts, it must say that it can do at least as much. */
  void step(int node, F facts, Effects<F> effects);

  /** Returns the packed position of a step. */
  long at(int node);

  /** Rates a step as the place for a warning about the loop that it is in; higher is better. */
  default int prominence(int node) {
    return 0;
  }

  /** What one step can do. */
  interface Effects<F> {
    /** Control can go on by one of the step's edges. */
    void take(int edge, F facts);

    /** The step can end the run, read or print. */
    void show();

    void mayFault();

    /** The step faults on every path. */
    void fault(Warning warning);
  }
}
