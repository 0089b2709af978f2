package symbolc.tools.debug;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Shows a program's output as text, and a tool's own lines in between, each on a line of its own.
 */
public final class TextPrinter extends OutputStream {
  private final PrintStream out;
  private final PrintStream errors;
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** The start of a character whose other bytes have not come yet. */
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  private boolean inLine;

  public TextPrinter(PrintStream out, PrintStream errors) {
    this.out = out;
    this.errors = errors;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    ByteBuffer all = ByteBuffer.allocate(unfinished.remaining() + count);
    unfinished = all.put(unfinished).put(bytes, offset, count).flip();
    CharBuffer text = CharBuffer.allocate(all.remaining());
    decoder.decode(unfinished, text, false);
    print(text.flip());
  }

  private void print(CharSequence text) {
    if (!text.isEmpty()) {
      send(out, text);
      inLine = text.charAt(text.length() - 1) != '\n';
    }
  }

  private static void send(PrintStream stream, CharSequence text) {
    stream.writeBytes(Glyphs.visible(text).getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  /** Ends the program's last line, if it left one open. */
  public void endLine() {
    if (unfinished.hasRemaining()) {
      unfinished = ByteBuffer.allocate(0);
      print("\uFFFD");
    }
    print(inLine ? "\n" : "");
  }

  public void say(String line) {
    endLine();
    print(line + "\n");
  }

  public void complain(String line) {
    endLine();
    send(errors, line + "\n");
  }

  /** Tells whether nobody reads the output any more. */
  public boolean isBroken() {
    return out.checkError();
  }
}
