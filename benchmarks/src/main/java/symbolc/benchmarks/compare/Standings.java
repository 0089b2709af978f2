package symbolc.benchmarks.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import symbolc.runtime.Fault;

/**
 * The results of a group.
 *
 * @param leastPeerTime in seconds; a program that the peer runs faster counts for neither the mean
 *     nor the worst
 */
record Standings(String title, boolean averaged, List<Result> results, double leastPeerTime) {
  List<Result.Timed> counted() {
    return results.stream()
        .filter(Result.Timed.class::isInstance)
        .map(Result.Timed.class::cast)
        .filter(this::counts)
        .toList();
  }

  /** Returns the geometric mean of the ratios that count, if this group has one. */
  OptionalDouble mean() {
    OptionalDouble log = counted().stream().mapToDouble(each -> Math.log(each.ratio())).average();
    return averaged && log.isPresent()
        ? OptionalDouble.of(Math.exp(log.getAsDouble()))
        : OptionalDouble.empty();
  }

  String table() {
    StringBuilder table = new StringBuilder(Fault.printable(title)).append('\n');
    table.append(row("", format("%9s %9s %7s %9s", "symbolc", "peer", "ratio", "speed-up")));
    for (Result result : results) {
      table.append(row(result.name(), describe(result)));
    }
    OptionalDouble mean = mean();
    if (mean.isPresent()) {
      List<Result.Timed> counted = counted();
      Result.Timed worst =
          counted.stream().max(Comparator.comparingDouble(Result.Timed::ratio)).orElseThrow();
      String noTimes = " ".repeat(20);
      table.append(
          row(
              "geometric mean",
              noTimes + ratios(mean.getAsDouble()) + "  of " + counted.size() + " programs"));
      table.append(row("worst", noTimes + ratios(worst.ratio()) + "  " + worst.name()));
    }
    return table.toString();
  }

  private boolean counts(Result.Timed result) {
    return result.peer() >= leastPeerTime;
  }

  private String describe(Result result) {
    if (result instanceof Result.Timed timed) {
      return format("%7.3f s %7.3f s ", timed.ours(), timed.peer())
          + ratios(timed.ratio())
          + (counts(timed) ? "" : "  too short to count");
    }
    return result instanceof Result.PeerFailed failed
        ? "left out, as the peer failed: " + failed.reason()
        : "FAILED: " + ((Result.Failed) result).reason();
  }

  private String row(String name, String rest) {
    int width = results.stream().mapToInt(each -> each.name().length()).reduce(16, Math::max);
    return Fault.printable("  " + name + " ".repeat(width - name.length() + 1) + rest) + "\n";
  }

  private static String ratios(double ratio) {
    return format("%7.3f %8.2fx", ratio, 1 / ratio);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
