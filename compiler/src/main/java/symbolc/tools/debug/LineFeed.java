package symbolc.tools.debug;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Supplier;

/** Input that asks for one more line only when the program has used up the last. */
public final class LineFeed extends InputStream {
  private final Supplier<byte[]> lines;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

  /** Takes lines with their line ends. An empty array is the end of input. */
  public LineFeed(Supplier<byte[]> lines) {
    this.lines = lines;
  }

  public void dropRestOfLine() {
    line = new ByteArrayInputStream(new byte[0]);
  }

  @Override
  public int read() {
    return unread().read();
  }

  @Override
  public int read(byte[] into, int offset, int most) {
    return unread().read(into, offset, most);
  }

  private ByteArrayInputStream unread() {
    if (line.available() == 0) {
      line = new ByteArrayInputStream(lines.get());
    }
    return line;
  }
}
