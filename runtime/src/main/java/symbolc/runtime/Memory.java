package symbolc.runtime;

import java.util.Arrays;

/**
 * A rectangle of 64-bit cells, row after row. Two spare cells follow the last row, so that an
 * access outside needs no branch of its own: reads go to the first, which stays 0, and writes to
 * the second.
 *
 * <p>Compiled code depends on the cells that it was compiled from, and on those that it keeps in
 * locals. Code is numbered in <em>phases</em>, which never decrease as a program runs; for each
 * such cell a table gives the last phase that depends on it.
 */
public final class Memory {
  /** In an encoded image, this is followed by a count and by the value to repeat. */
  public static final char REPEAT = 0x7F;

  /** An encoded count is a row of digits in this base, with the base added to all but the last. */
  public static final int COUNT_BASE = 64;

  private static final int PAGE_BITS = 9;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int[][] NONE = {};

  public final long[] cells;
  public final int width;
  public final int height;

  /**
   * The table, in pages: first each cell's last watched phase, then each one's last phase as code.
   * Pages with nothing to watch are all the same half page, so a large grid's table stays in the
   * cache.
   */
  private int[][] watched = NONE;

  private int changedCode = -1;
  private int loaded;
  private int cursor;

  /** Makes a memory of zeros. */
  public Memory(int width, int height) {
    this.width = width;
    this.height = height;
    this.cells = new long[width * height + 2];
  }

  public static Memory of(Run run, int width, int height) {
    Memory memory = run.find(Memory.class);
    return memory != null ? memory : run.keep(new Memory(width, height));
  }

  /** Returns the index of a cell, or {@code outside} if there is no such cell. */
  public static int index(long x, long y, int width, int height, int outside) {
    return x >= 0 && x < width && y >= 0 && y < height ? (int) y * width + (int) x : outside;
  }

  /**
   * Returns the {@link #index} of {@code (n % divisor + left, n / divisor + top)}. A row of {@code
   * likely} cells from {@code left} on must fit the width, and {@code top} must be a row.
   */
  public static int foldedIndex(
      long n, long divisor, int likely, int left, int top, int width, int height, int outside) {
    if (divisor == likely && n >= 0 && n < (long) (height - top) * likely) {
      return top * width + left + (int) n + (int) n / likely * (width - likely);
    }
    long x = Arithmetic.remainder(n, divisor) + left;
    return index(x, Arithmetic.divide(n, divisor) + top, width, height, outside);
  }

  public long get(long x, long y) {
    return cells[index(x, y, width, height, cells.length - 2)];
  }

  public void set(long x, long y, long value) {
    cells[index(x, y, width, height, cells.length - 1)] = value;
  }

  /** Stores a value, and returns 1 if that changes code of this phase or a later one. */
  public int put(long x, long y, long value, int phase) {
    int index = index(x, y, width, height, cells.length - 1);
    return storeWatched(index, value, phase) == 0 ? 0 : codeChanged();
  }

  /** Stores a value, and returns 1 if this phase or a later one depends on the cell. */
  public int storeWatched(int index, long value, int phase) {
    int[][] pages = watched;
    int page = index >>> PAGE_BITS;
    if (page < pages.length && pages[page][index & (PAGE_SIZE - 1)] >= phase) {
      storeHit(index, value, phase);
      return 1;
    }
    cells[index] = value;
    return 0;
  }

  private void storeHit(int index, long value, int phase) {
    int lastRun = watched[index >>> PAGE_BITS][PAGE_SIZE + index % PAGE_SIZE];
    if (lastRun >= phase && cells[index] != value) {
      changedCode = index;
    }
    cells[index] = value;
  }

  /** Returns 1 if a store has changed code that can still run. */
  public int codeChanged() {
    return changedCode < 0 ? 0 : 1;
  }

  /** Returns the index of the code that changed, or -1, and forgets it and all that is watched. */
  public int stopWatching() {
    int changed = changedCode;
    changedCode = -1;
    watched = NONE;
    return changed;
  }

  /** Makes room to watch the cells below an index. */
  public void watchBelow(int limit) {
    watched = new int[(limit + PAGE_SIZE - 1) >>> PAGE_BITS][];
    Arrays.fill(watched, new int[PAGE_SIZE]);
  }

  /** Watches cells. Each is three counts: its index, its last phase as code, and as a local. */
  public void watch(String encoded) {
    cursor = 0;
    while (cursor < encoded.length()) {
      int index = readCount(encoded);
      int page = index >>> PAGE_BITS;
      if (watched[page].length == PAGE_SIZE) {
        watched[page] = new int[2 * PAGE_SIZE];
      }
      int lastRun = readCount(encoded);
      watched[page][PAGE_SIZE + index % PAGE_SIZE] = lastRun;
      watched[page][index % PAGE_SIZE] = Math.max(lastRun, readCount(encoded));
    }
  }

  /** Appends to the cells loaded so far. A character is a cell; {@code signed} makes it a byte. */
  public void load(String encoded, int signed) {
    cursor = 0;
    while (cursor < encoded.length()) {
      char code = encoded.charAt(cursor++);
      int count = 1;
      if (code == REPEAT) {
        count = readCount(encoded);
        code = encoded.charAt(cursor++);
      }
      cells[loaded] = signed == 0 ? code : (byte) code;
      // This runs once, before the JIT has seen it, and arraycopy is native from the start.
      for (int done = 1; done < count; done *= 2) {
        System.arraycopy(cells, loaded, cells, loaded + done, Math.min(done, count - done));
      }
      loaded += count;
    }
  }

  private int readCount(String encoded) {
    int count = 0;
    int digit;
    do {
      digit = encoded.charAt(cursor++);
      count = count * COUNT_BASE + digit % COUNT_BASE;
    } while (digit >= COUNT_BASE);
    return count;
  }
}
