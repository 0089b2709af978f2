package symbolc;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Makes a caller's streams fail only with {@link IOException}, which a run turns into a fault.
 * Anything else could be thrown on the thread that writes output, where no caller would see it.
 */
final class CheckedStreams {
  private CheckedStreams() {}

  static InputStream of(InputStream stream) {
    return new FilterInputStream(Objects.requireNonNull(stream)) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
          return in.read(bytes, offset, length);
        } catch (RuntimeException e) {
          throw new IOException(e);
        }
      }
    };
  }

  static OutputStream of(OutputStream stream) {
    return new FilterOutputStream(Objects.requireNonNull(stream)) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          out.write(bytes, offset, length);
        } catch (RuntimeException e) {
          throw new IOException(e);
        }
      }

      @Override
      public void flush() throws IOException {
        try {
          out.flush();
        } catch (RuntimeException e) {
          throw new IOException(e);
        }
      }
    };
  }
}
