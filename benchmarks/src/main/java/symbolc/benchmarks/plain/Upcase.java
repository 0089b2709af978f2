package symbolc.benchmarks.plain;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** {@code upcase.sym}: copies its input in upper case. */
public final class Upcase {
  private Upcase() {}

  public static void main(String[] args) throws IOException {
    run(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
  }

  static void run(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      for (int i = 0; i < length; i++) {
        if (buffer[i] >= 'a' && buffer[i] <= 'z') {
          buffer[i] = (byte) (buffer[i] - 32);
        }
      }
      out.write(buffer, 0, length);
    }
  }
}
