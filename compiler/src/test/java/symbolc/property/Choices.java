package symbolc.property;

import java.math.BigInteger;
import java.util.Random;

/** Seeded choices. */
final class Choices {
  private static final int[] EDGE_POWERS = {31, 32, 53, 63, 64};

  private final Random random;

  Choices(long seed) {
    // Neighbouring seeds would start with nearly the same numbers.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean oneIn(int times) {
    return below(times) == 0;
  }

  String among(String... options) {
    return options[below(options.length)];
  }

  char among(String characters) {
    return characters.charAt(below(characters.length()));
  }

  /** Returns an integer near a power of two at which some type of number runs out. */
  BigInteger edgeValue() {
    BigInteger power = BigInteger.ONE.shiftLeft(EDGE_POWERS[below(EDGE_POWERS.length)]);
    return power.add(BigInteger.valueOf(between(-2, 2)));
  }
}
