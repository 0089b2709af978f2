package symbolc.benchmarks.compare;

import java.util.Arrays;

/** How a contest went. */
sealed interface Result {
  String name();

  /** Both sides ran and agreed. The times are medians, in seconds. */
  record Timed(String name, double ours, double peer) implements Result {
    static Timed of(String name, double[] ours, double[] peer) {
      return new Timed(name, median(ours), median(peer));
    }

    /** Returns our time over the peer's: less is better. */
    double ratio() {
      return ours / peer;
    }

    private static double median(double[] times) {
      double[] sorted = Arrays.stream(times).sorted().toArray();
      return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
  }

  /** The peer gave nothing to compare with, which is no failure of ours. */
  record PeerFailed(String name, String reason) implements Result {}

  /** Our side did not run, or the outputs differ. */
  record Failed(String name, String reason) implements Result {}
}
