package symbolc.cli;

import java.util.List;
import picocli.CommandLine;

/** The {@code symbolc} command. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of("run", "check", "graph", "report", "debug", "repl");

  private Main() {}

  public static void main(String[] args) throws ClassNotFoundException {
    CommandLine commandLine = new CommandLine(new CompileCommand());
    if (args.length > 0 && COMMANDS.contains(args[0])) {
      String name = Character.toUpperCase(args[0].charAt(0)) + args[0].substring(1);
      commandLine.addSubcommand(Class.forName("symbolc.cli." + name + "Command"));
    }
    System.exit(commandLine.execute(args));
  }
}
