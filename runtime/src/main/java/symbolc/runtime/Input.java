package symbolc.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Buffered input. Output is written out before any read that could wait. */
public final class Input {
  public static final int END = -1;

  private final InputStream in;
  private final Output output;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int limit;
  private long bufferOffset;
  private boolean ended;

  private Input(Run run) {
    in = run.in;
    output = run.output;
  }

  public static Input of(Run run) {
    Input input = run.find(Input.class);
    return input != null ? input : run.keep(new Input(run));
  }

  /** Returns the next byte, 0 to 255, or {@link #END}. */
  public int readByte() {
    if (next >= limit && !refill()) {
      return END;
    }
    return buffer[next++] & 0xFF;
  }

  /** Returns how many bytes the program has taken. */
  public long offset() {
    return bufferOffset + next;
  }

  /** Forgets what was read ahead, and the end: the stream's next byte is the one at an offset. */
  public void restartAt(long offset) {
    bufferOffset = offset;
    next = 0;
    limit = 0;
    ended = false;
  }

  /** Reads a decimal number as Befunge's {@code &} does: the nearest that fits, or -1 if none. */
  public long readInteger() {
    return readInteger(-1);
  }

  private long readInteger(long otherwise) {
    while (peek() == ' ' || (peek() >= '\t' && peek() <= '\r')) {
      next++;
    }
    boolean negative = peek() == '-';
    if (negative || peek() == '+') {
      next++;
    }
    if (!atDigit()) {
      return otherwise;
    }
    long negated = 0;
    while (atDigit()) {
      int digit = buffer[next++] - '0';
      boolean fits = negated >= (Long.MIN_VALUE + digit) / 10;
      negated = fits ? negated * 10 - digit : Long.MIN_VALUE;
    }
    return negative ? negated : -Math.max(negated, -Long.MAX_VALUE);
  }

  /** Divides as the reference Befunge-93 does: it asks the user what a division by zero gives. */
  public long divideOrAsk(long dividend, long divisor) {
    return divisor != 0 ? dividend / divisor : ask(dividend);
  }

  private long ask(long dividend) {
    output.writeText("What do you want ");
    output.writeDecimal(dividend);
    output.writeText("/0 to be? ");
    return readInteger(dividend);
  }

  /** Returns the next line without its line end, or null at the end of input. */
  public @Nullable String readLine(long at) {
    if (peek() == END) {
      return null;
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int last = END;
    int value = readByte();
    for (; value != END && value != '\n'; value = readByte()) {
      line.write(value);
      last = value;
    }
    int length = line.size() - (value == '\n' && last == '\r' ? 1 : 0);
    byte[] bytes = Arrays.copyOf(line.toByteArray(), length);
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (!Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
      throw new Fault("the input line is not valid UTF-8", at);
    }
    return text;
  }

  /** Returns the next line, or faults at the end of input. */
  String requireLine(long at) {
    String line = readLine(at);
    if (line == null) {
      throw new Fault("there is no input left to read", at);
    }
    return line;
  }

  private boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  private int peek() {
    return next < limit || refill() ? buffer[next] & 0xFF : END;
  }

  private boolean refill() {
    if (ended) {
      return false;
    }
    output.flush();
    bufferOffset += limit;
    next = 0;
    limit = 0;
    try {
      limit = Math.max(in.read(buffer), 0);
    } catch (IOException e) {
      throw new Fault("cannot read the input: " + e.getMessage(), Fault.NOWHERE, e);
    }
    ended = limit == 0;
    return !ended;
  }
}
