package symbolc.lang.esy;

import java.math.BigInteger;
import symbolc.runtime.NumberText;
import symbolc.runtime.Words;

/**
 * One spelling of a token. A program has one object for each, so words are compared by identity.
 */
public final class Word {
  /** What a word does: always, if it is built in or a number; else while it is not defined. */
  public enum Meaning {
    ADD("+!"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    AND("&"),
    OR("|"),
    XOR("^"),
    DISCARD("♁"),
    SWAP("☍"),
    DUPLICATE("♊"),
    WRITE("☿"),
    FIRST_CHARACTER("♃"),
    DIGIT_VALUE("♅"),
    IF("☾"),
    ELSE("☉"),
    END_IF("☽"),
    DEFINE("☊"),
    END_DEFINITION("☋"),
    PUSH_AMOUNT(""),
    ADD_AMOUNT(""),
    MULTIPLY_BY_AMOUNT("");

    private final String spellings;

    Meaning(String spellings) {
      this.spellings = spellings;
    }

    boolean isStructural() {
      return this == IF
          || this == ELSE
          || this == END_IF
          || this == DEFINE
          || this == END_DEFINITION;
    }
  }

  private final int number;
  private final String text;
  private final Meaning meaning;
  private final BigInteger amount;
  private final boolean definable;

  private Word(int number, String text, Meaning meaning, BigInteger amount, boolean definable) {
    this.number = number;
    this.text = text;
    this.meaning = meaning;
    this.amount = amount;
    this.definable = definable;
  }

  static Word of(int number, String text) {
    for (Meaning builtIn : Meaning.values()) {
      if (text.length() == 1 && builtIn.spellings.contains(text)) {
        return new Word(number, text, builtIn, BigInteger.ZERO, false);
      }
    }
    if (Words.isDigits(text)) {
      return new Word(number, text, Meaning.PUSH_AMOUNT, NumberText.parseDigits(text), false);
    }
    int length = text.codePointCount(0, text.length());
    if (!hasLetter(text) && text.contains("⚶")) {
      return new Word(number, text, Meaning.ADD_AMOUNT, BigInteger.valueOf(length), true);
    }
    if (!hasLetter(text) && text.contains("⚵")) {
      BigInteger factor = BigInteger.ONE.shiftLeft(length);
      return new Word(number, text, Meaning.MULTIPLY_BY_AMOUNT, factor, true);
    }
    long sum = text.codePoints().asLongStream().sum();
    return new Word(number, text, Meaning.PUSH_AMOUNT, BigInteger.valueOf(sum / length / 2), true);
  }

  private static boolean hasLetter(String text) {
    return text.chars().anyMatch(c -> c == '\'' || (c < 0x80 && Character.isLetter(c)));
  }

  /** Returns the place among the program's distinct words. */
  public int number() {
    return number;
  }

  public String text() {
    return text;
  }

  public Meaning meaning() {
    return meaning;
  }

  public BigInteger amount() {
    return amount;
  }

  /** Tells whether a definition of this name takes effect: it is no built-in and no number. */
  public boolean isDefinable() {
    return definable;
  }

  /** Tells whether the word makes little sense unless it is defined. */
  boolean looksLikeName() {
    return definable && meaning == Meaning.PUSH_AMOUNT && !hasLetter(text);
  }
}
