package symbolc.benchmarks.plain;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** {@code reverse.sym}: pushes all of its input on a stack, and prints it backwards. */
public final class Reverse {
  private Reverse() {}

  public static void main(String[] args) throws IOException {
    run(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
  }

  static void run(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int[] stack = new int[1024];
    int depth = 0;
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      for (int i = 0; i < length; i++) {
        if (depth == stack.length) {
          stack = Arrays.copyOf(stack, 2 * depth);
        }
        stack[depth++] = buffer[i] & 0xFF;
      }
    }
    int filled = 0;
    while (depth > 0) {
      if (filled == buffer.length) {
        out.write(buffer);
        filled = 0;
      }
      buffer[filled++] = (byte) stack[--depth];
    }
    out.write(buffer, 0, filled);
  }
}
