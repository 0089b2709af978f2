package symbolc.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a comparison. It is prepared only if it is chosen, since that may take seconds. */
record Contest(String name, Preparation preparation) {
  /** Builds the jars and the input. */
  interface Preparation {
    Sides prepare() throws IOException, InterruptedException, Invocation.Failure;
  }

  /**
   * The two processes.
   *
   * @param expected what ours must print if the peer does other work; null if it is the peer's
   *     output
   */
  record Sides(Invocation ours, Invocation peer, @Nullable Path input, @Nullable String expected) {}

  /**
   * Contests that are reported together.
   *
   * @param averaged whether they are alike enough for a mean to say something
   */
  record Group(String title, boolean averaged, List<Contest> contests) {
    Group only(List<String> names) {
      return new Group(
          title, averaged, contests.stream().filter(each -> names.contains(each.name())).toList());
    }
  }
}
