package symbolc.ir;

/**
 * A graph's memory: a rectangle of LONG cells.
 *
 * @param image what the cells hold at the start
 * @param code the cells that the graph was compiled from
 */
public record MemoryModel(int width, int height, Image image, CodeCells code) {
  /** The contents of memory as compiled code starts. */
  @FunctionalInterface
  public interface Image {
    long value(int x, int y);

    /** Tells whether compiled code has to load this. If so, each value is a byte. */
    default boolean needsLoading() {
      return false;
    }
  }

  /** Returns a row of zeros that holds no code. */
  public static MemoryModel row(int length) {
    return new MemoryModel(length, 1, (x, y) -> 0, CodeCells.NONE);
  }

  public int size() {
    return width * height;
  }
}
