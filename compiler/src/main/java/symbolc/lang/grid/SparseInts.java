package symbolc.lang.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of ints that start at 0, which takes room only for the pages that are written. */
public final class SparseInts {
  private static final int PAGE_BITS = 8;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private int[] @Nullable [] pages = new int[1][];

  public int get(int index) {
    int number = index >> PAGE_BITS;
    int[] page = number < pages.length ? pages[number] : null;
    return page == null ? 0 : page[index & PAGE_MASK];
  }

  public void set(int index, int value) {
    int number = index >> PAGE_BITS;
    if (number >= pages.length) {
      pages = Arrays.copyOf(pages, Math.max(number + 1, 2 * pages.length));
    }
    int[] page = pages[number];
    if (page == null) {
      page = new int[PAGE_MASK + 1];
      pages[number] = page;
    }
    page[index & PAGE_MASK] = value;
  }
}
