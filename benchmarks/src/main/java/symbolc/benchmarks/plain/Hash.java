package symbolc.benchmarks.plain;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** {@code hash.sym}: prints a 32-bit hash of its input, last digit first. */
public final class Hash {
  private Hash() {}

  public static void main(String[] args) throws IOException {
    run(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
  }

  static void run(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int hash = 7;
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      for (int i = 0; i < length; i++) {
        hash = 31 * hash + (buffer[i] & 0xFF);
      }
    }
    // The program has multiplied once more by the time it sees the end of its input.
    int rest = Math.abs(31 * hash);
    int filled = 0;
    do {
      buffer[filled++] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest != 0);
    buffer[filled++] = '\n';
    out.write(buffer, 0, filled);
  }
}
