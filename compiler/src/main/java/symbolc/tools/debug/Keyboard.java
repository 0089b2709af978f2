package symbolc.tools.debug;

import java.io.IOException;
import org.jline.utils.NonBlockingReader;

/** Reads keys: a character as its code point, and the others as the negative numbers here. */
final class Keyboard {
  static final int CLOSED = NonBlockingReader.EOF;
  static final int NONE = NonBlockingReader.READ_EXPIRED;
  static final int UP = -3;
  static final int DOWN = -4;
  static final int RIGHT = -5;
  static final int LEFT = -6;
  static final int PAGE_UP = -7;
  static final int PAGE_DOWN = -8;
  static final int HOME = -9;
  static final int END = -10;
  static final int OTHER = -11;
  static final int CONTROL_C = 3;
  static final int CONTROL_D = 4;
  static final int CONTROL_L = 12;
  static final int CONTROL_U = 21;
  static final int ESCAPE = 27;
  static final int DELETE = 127;

  /** The characters of one key come together; a longer gap makes an escape a key of its own. */
  private static final long GAP_MILLIS = 50;

  private final NonBlockingReader reader;

  Keyboard(NonBlockingReader reader) {
    this.reader = reader;
  }

  /** Returns the next key, or {@link #NONE} if none comes in time. */
  int read(long millis) {
    try {
      int first = reader.read(millis);
      if (first >= 0 && Character.isHighSurrogate((char) first)) {
        return Character.toCodePoint((char) first, (char) reader.read());
      }
      int second = first == ESCAPE ? reader.peek(GAP_MILLIS) : NONE;
      return second == '[' || second == 'O' ? readSequence() : first;
    } catch (IOException e) {
      return CLOSED;
    }
  }

  /** Takes a whole sequence, known or not, so that none of it is mistaken for a command. */
  private int readSequence() throws IOException {
    reader.read();
    StringBuilder sequence = new StringBuilder();
    int c;
    do {
      c = reader.read(GAP_MILLIS);
      sequence.append((char) c);
    } while (c >= ' ' && c < '@');
    return switch (sequence.toString()) {
      case "A" -> UP;
      case "B" -> DOWN;
      case "C" -> RIGHT;
      case "D" -> LEFT;
      case "5~" -> PAGE_UP;
      case "6~" -> PAGE_DOWN;
      case "H", "1~", "7~" -> HOME;
      case "F", "4~", "8~" -> END;
      default -> OTHER;
    };
  }
}
