package symbolc;

import java.util.Optional;

/**
 * How a run ended.
 *
 * @param fault what stopped the program, if it did not reach its end: one of its instructions, a
 *     full heap or a stream that failed
 * @param seed the seed that repeats this run's random choices
 */
public record RunResult(Optional<Diagnostic> fault, long seed) {
  public boolean succeeded() {
    return fault.isEmpty();
  }
}
