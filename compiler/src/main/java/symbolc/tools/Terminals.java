package symbolc.tools;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a person is at the other end of a standard stream. */
public final class Terminals {
  private Terminals() {}

  /** Takes 0 for standard input, 1 for standard output and 2 for standard error. */
  public static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  /** Tells whether a stream is a terminal that can move its cursor and erase. */
  public static boolean takesControls(int descriptor) {
    return isTerminal(descriptor) && !"dumb".equals(System.getenv("TERM"));
  }

  /** Tells whether a stream is such a terminal, and the user has not set {@code NO_COLOR}. */
  public static boolean takesColour(int descriptor) {
    String refusal = System.getenv("NO_COLOR");
    return (refusal == null || refusal.isEmpty()) && takesControls(descriptor);
  }

  /** Without /proc, Java can only say whether input and output are both a terminal. */
  @SuppressWarnings("SystemConsoleNull") // It can be null on Java 17.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // From Java 22 on there can be a console with no terminal behind it.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
