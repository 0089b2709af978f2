package symbolc.benchmarks;

import java.util.Random;

/** Makes the text that the filters read: lines of ASCII words, the same each time. */
public final class Words {
  private static final int LONGEST_WORD = 10;
  private static final int WORDS_A_LINE = 12;
  private static final int WORDS_A_CAPITAL = 8;

  private Words() {}

  public static byte[] generate(int size) {
    Random random = new Random(1);
    byte[] text = new byte[size];
    int length = 0;
    while (length < size) {
      int end = Math.min(size - 1, length + 1 + random.nextInt(LONGEST_WORD));
      char alphabet = random.nextInt(WORDS_A_CAPITAL) == 0 ? 'A' : 'a';
      while (length < end) {
        text[length++] = (byte) (alphabet + random.nextInt(26));
        alphabet = 'a';
      }
      text[length++] = (byte) (random.nextInt(WORDS_A_LINE) == 0 ? '\n' : ' ');
    }
    return text;
  }
}
