package symbolc.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;

/** The {@code symbolc} command. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of("run", "check", "graph", "report", "debug", "repl");

  private Main() {}

  public static void main(String[] args) {
    System.setOut(utf8(FileDescriptor.out));
    System.setErr(utf8(FileDescriptor.err));
    int status = execute(args);
    System.out.flush();
    System.exit(status);
  }

  /** Returns every command, for help, shell completion and the manual page. */
  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  /** Runs a command on {@link System#out} and {@link System#err}, and returns its exit status. */
  static int execute(String... args) {
    try {
      boolean named = args.length > 0 && COMMANDS.contains(args[0]);
      return commandLine(named ? List.of(args[0]) : List.of())
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
          .execute(args);
    } catch (RuntimeException | Error failure) {
      return report(failure);
    }
  }

  private static int report(Throwable failure) {
    System.err.println(Failures.explain(failure, "symbolc"));
    return 1;
  }

  private static CommandLine commandLine(List<String> commands) {
    CommandLine commandLine = new CommandLine(new CompileCommand());
    for (String command : commands) {
      String name = Character.toUpperCase(command.charAt(0)) + command.substring(1);
      try {
        commandLine.addSubcommand(Class.forName("symbolc.cli." + name + "Command"));
      } catch (ClassNotFoundException e) {
        // This build does not have that tool.
      }
    }
    return commandLine.setExpandAtFiles(false);
  }

  private static PrintStream utf8(FileDescriptor descriptor) {
    return new PrintStream(
        new BufferedOutputStream(new FileOutputStream(descriptor)), true, StandardCharsets.UTF_8);
  }
}
