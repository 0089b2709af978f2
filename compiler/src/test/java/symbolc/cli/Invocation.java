package symbolc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** What a command did in this JVM. Running a program takes a process, so this is not for that. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... arguments) {
    return reading(new ByteArrayInputStream(new byte[0]), arguments);
  }

  static Invocation reading(InputStream input, Object... arguments) {
    InputStream realIn = System.in;
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      System.setIn(input);
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int status =
          Main.execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
      return new Invocation(status, withoutColour(out), withoutColour(err));
    } finally {
      System.setIn(realIn);
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** An IDE may run the tests on a terminal. */
  private static String withoutColour(ByteArrayOutputStream bytes) {
    return bytes.toString(UTF_8).replaceAll("\033\\[[0-9;]*m", "");
  }
}
