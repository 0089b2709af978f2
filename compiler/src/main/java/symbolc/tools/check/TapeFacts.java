package symbolc.tools.check;

/** What is known of a tape: its index, and its first cells. Immutable, and compared by identity. */
final class TapeFacts {
  static final int UNKNOWN = -1;

  /** Every change copies the cells, so only a few are followed. */
  static final TapeFacts START = new TapeFacts(0, new int[16]);

  private static final int[] NO_CELLS = {};

  private final int index;
  private final int[] cells;

  private TapeFacts(int index, int[] cells) {
    this.index = index;
    this.cells = cells;
  }

  int index() {
    return index;
  }

  /** Returns the value at the index. */
  int cell() {
    return valueAt(index);
  }

  TapeFacts withIndex(int index) {
    return new TapeFacts(index, cells);
  }

  TapeFacts withCell(int value) {
    if (index == UNKNOWN) {
      return withoutCells();
    }
    if (index >= cells.length || cells[index] == value) {
      return this;
    }
    int[] changed = cells.clone();
    changed[index] = value;
    return new TapeFacts(index, changed);
  }

  TapeFacts withoutCells() {
    return new TapeFacts(index, NO_CELLS);
  }

  /** See {@link Flow#merge}. */
  TapeFacts merge(TapeFacts other, boolean widening) {
    int[] common = null;
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] != UNKNOWN && cells[i] != other.valueAt(i)) {
        common = common == null ? cells.clone() : common;
        common[i] = UNKNOWN;
      }
    }
    int commonIndex = index == other.index ? index : UNKNOWN;
    if (common == null) {
      return commonIndex == index ? this : withIndex(commonIndex);
    }
    return new TapeFacts(commonIndex, widening ? NO_CELLS : common);
  }

  private int valueAt(int place) {
    return place != UNKNOWN && place < cells.length ? cells[place] : UNKNOWN;
  }
}
