package symbolc.ir;

/** Holds a value from block to block. It starts at zero, and becomes a JVM local. */
public record Variable(int index, String name, Type type) {
  /** A graph has at most this many, so that a set of them is the bits of a {@code long}. */
  public static final int MOST = Long.SIZE;

  public long bit() {
    return 1L << index;
  }
}
