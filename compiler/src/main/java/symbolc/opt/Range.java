package symbolc.opt;

import symbolc.ir.Type;

/**
 * The integers from {@code low} to {@code high}. For a NUMBER, any range short of {@link #ANY} also
 * says that it is an integer that fits a {@code long}.
 */
record Range(long low, long high) {
  static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Range INT = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
  static final Range TRUTH = new Range(0, 1);
  static final Range BYTE = new Range(0, 255);

  /** Where a growing upper bound stops on its way to the top. */
  private static final long[] CEILINGS = {255, Integer.MAX_VALUE, 0xFFFF_FFFFL};

  static Range of(long value) {
    return new Range(value, value);
  }

  static Range all(Type type) {
    return type == Type.INT ? INT : ANY;
  }

  boolean isConstant() {
    return low == high;
  }

  boolean isBounded() {
    return !covers(ANY);
  }

  boolean contains(long value) {
    return low <= value && value <= high;
  }

  boolean covers(Range other) {
    return low <= other.low && other.high <= high;
  }

  boolean isWithin(long least, long most) {
    return least <= low && high <= most;
  }

  Range union(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns the part inside some bounds. If there is none, the value is never used. */
  Range clamp(long least, long most) {
    return new Range(Math.min(Math.max(low, least), most), Math.max(Math.min(high, most), least));
  }

  /** Returns a union that overshoots, so that a bound can move only a few times. */
  Range widen(Range other, Type type) {
    long newLow = other.low >= low ? low : other.low >= 0 ? 0 : all(type).low;
    long newHigh = other.high <= high ? high : all(type).high;
    for (int i = CEILINGS.length - 1; i >= 0 && other.high > high; i--) {
      newHigh = other.high <= CEILINGS[i] ? Math.min(newHigh, CEILINGS[i]) : newHigh;
    }
    return new Range(newLow, newHigh);
  }

  // The next three give ANY if a long could overflow.

  Range plus(Range other) {
    long least = low + other.low;
    long most = high + other.high;
    boolean overflows =
        ((low ^ least) & (other.low ^ least)) < 0 || ((high ^ most) & (other.high ^ most)) < 0;
    return overflows ? ANY : new Range(least, most);
  }

  Range minus(Range other) {
    return other.low == Long.MIN_VALUE ? ANY : plus(new Range(-other.high, -other.low));
  }

  Range times(Range other) {
    return product(low, other.low)
        .union(product(low, other.high))
        .union(product(high, other.low))
        .union(product(high, other.high));
  }

  private static Range product(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> 63 ? of(a * b) : ANY;
  }
}
