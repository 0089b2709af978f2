package symbolc.ir;

import java.util.BitSet;

/** The numbers of the blocks that an analysis has yet to visit. It gives the lowest first. */
public final class Worklist {
  private final BitSet pending = new BitSet();
  private int lowest = Integer.MAX_VALUE;
  private int count;

  public void add(int number) {
    if (!pending.get(number)) {
      pending.set(number);
      lowest = Math.min(lowest, number);
      count++;
    }
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public int remove() {
    lowest = pending.nextSetBit(lowest);
    pending.clear(lowest);
    count--;
    return lowest;
  }
}
