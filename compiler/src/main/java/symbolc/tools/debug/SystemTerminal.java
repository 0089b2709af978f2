package symbolc.tools.debug;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import symbolc.tools.Terminals;

/** The terminal that the user sits at, for the debugger and the REPL. */
public final class SystemTerminal {
  private SystemTerminal() {}

  /** Tells whether input and output are both a terminal that can move its cursor. */
  public static boolean isPresent() {
    return Terminals.isTerminal(0)
        && Terminals.isTerminal(1)
        && !System.getenv().getOrDefault("TERM", "").startsWith(Terminal.TYPE_DUMB);
  }

  public static Terminal open() throws IOException {
    return TerminalBuilder.builder()
        .system(true)
        .dumb(true)
        .type(System.getenv().getOrDefault("TERM", "").isEmpty() ? "ansi" : null)
        .encoding(StandardCharsets.UTF_8)
        .stdinEncoding(StandardCharsets.UTF_8)
        .stdoutEncoding(StandardCharsets.UTF_8)
        // Asking the terminal about clusters would take keys that were typed ahead.
        .graphemeCluster(false)
        .build();
  }
}
