package symbolc.benchmarks.plain;

/** Does nothing, so its time is that of starting and stopping a JVM. */
public final class Empty {
  private Empty() {}

  public static void main(String[] args) {}
}
