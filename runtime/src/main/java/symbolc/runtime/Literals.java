package symbolc.runtime;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The integers in a program that are too large for a {@code long}, each decoded once. */
public final class Literals {
  private final Map<String, BigInteger> decoded = new HashMap<>();

  private Literals() {}

  public static Literals of(Run run) {
    return run.keep(new Literals());
  }

  /** Returns the text that stands for an integer: its two's complement, a character a byte. */
  public static String encode(BigInteger integer) {
    return new String(integer.toByteArray(), StandardCharsets.ISO_8859_1);
  }

  public Object integer(String text) {
    BigInteger integer = decoded.get(text);
    if (integer == null) {
      integer = new BigInteger(text.getBytes(StandardCharsets.ISO_8859_1));
      decoded.put(text, integer);
    }
    return integer;
  }

  public long integerBits(String text) {
    return ((BigInteger) integer(text)).longValue();
  }
}
