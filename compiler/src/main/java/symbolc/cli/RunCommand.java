package symbolc.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import symbolc.interpret.Interpreted;
import symbolc.lang.syntax.Syntax;
import symbolc.pipeline.Options;
import symbolc.pipeline.Pipeline;
import symbolc.runtime.Launcher;
import symbolc.runtime.Program;
import symbolc.source.CompileException;

/** Runs a file, compiled in memory or interpreted. */
@Command(name = "run", mixinStandardHelpOptions = true)
final class RunCommand implements Callable<Integer> {
  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Option(names = "--interpret")
  private boolean interpret;

  @Option(names = "--seed", paramLabel = "N")
  private long seed = System.nanoTime();

  @Override
  public Integer call() {
    try {
      Syntax syntax = sources.load(file, System.err::println);
      Program program =
          interpret ? new Interpreted(syntax) : Pipeline.compile(syntax, Options.DEFAULT).load();
      return Launcher.launch(program, file, seed);
    } catch (CompileException e) {
      System.err.println(e.diagnostic());
      return 1;
    }
  }
}
