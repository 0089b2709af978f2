package symbolc.lang.grid;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The cells of code that are known to change, and the instructions that each has been seen to hold.
 * Such a cell is compiled as a switch on its value, so writing it needs no guard.
 */
public final class Rewrites {
  /** Stands for every value that is no instruction. */
  static final int NO_INSTRUCTION = ' ';

  private final Map<Integer, BitSet> instructions = new HashMap<>();
  private final Map<Integer, Long> writers = new HashMap<>();

  /** Notes that a cell changes, by the instruction at a position. Returns whether that is news. */
  public boolean add(int cell, long writerAt) {
    return writers.putIfAbsent(cell, writerAt) == null;
  }

  /** Notes a value that a changing cell takes. Returns whether that is news. */
  public boolean addValue(int cell, long value, Dialect dialect) {
    BitSet seen = instructions.computeIfAbsent(cell, unused -> new BitSet());
    int instruction = instruction(value, dialect);
    boolean news = !seen.get(instruction);
    seen.set(instruction);
    return news;
  }

  public boolean contains(int cell) {
    return !writers.isEmpty() && writers.containsKey(cell);
  }

  public int count() {
    return writers.size();
  }

  long writerAt(int cell) {
    return Objects.requireNonNull(writers.get(cell));
  }

  /** Returns the instructions to compile for a changing cell that now holds a value. */
  BitSet instructions(int cell, long value, Dialect dialect) {
    BitSet all = (BitSet) instructions.getOrDefault(cell, new BitSet()).clone();
    all.set(instruction(value, dialect));
    return all;
  }

  static int instruction(long value, Dialect dialect) {
    return dialect.command(value, false) == Command.NOTHING ? NO_INSTRUCTION : (int) value;
  }
}
