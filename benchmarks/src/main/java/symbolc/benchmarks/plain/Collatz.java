package symbolc.benchmarks.plain;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** {@code collatz.sym}: follows each number up to 100,000 down to 1, five times over. */
public final class Collatz {
  private Collatz() {}

  public static void main(String[] args) throws IOException {
    run(new FileOutputStream(FileDescriptor.out));
  }

  static void run(OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int length = 0;
    for (int row = 0; row < 5; row++) {
      for (int start = 100_000; start != 0; start--) {
        int n = start;
        while (n != 1) {
          if (n % 2 == 0) {
            n /= 2;
          } else {
            n = 3 * n + 1;
          }
        }
        if (start % 1000 == 0) {
          buffer[length++] = '.';
        }
      }
      buffer[length++] = '\n';
    }
    out.write(buffer, 0, length);
  }
}
