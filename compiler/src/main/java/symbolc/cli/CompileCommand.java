package symbolc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import symbolc.lang.syntax.Syntax;
import symbolc.pipeline.Compilation;
import symbolc.pipeline.Options;
import symbolc.pipeline.Pipeline;
import symbolc.source.CompileException;

/** Compiles each file to a jar. */
@Command(name = "symbolc", mixinStandardHelpOptions = true)
final class CompileCommand implements Callable<Integer> {
  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(paramLabel = "FILE")
  private List<String> files = new ArrayList<>();

  @Option(names = "-o", paramLabel = "OUT.jar")
  private @Nullable Path output;

  @Option(names = "-d", paramLabel = "DIR")
  private Path folder = Path.of("");

  @Option(names = "-O0")
  private boolean unoptimized;

  @Option(names = "--verbose")
  private boolean verbose;

  @Override
  public Integer call() throws IOException {
    int status = 0;
    for (String file : files) {
      try {
        Syntax syntax = sources.load(file, System.err::println);
        Compilation compilation =
            Pipeline.compile(syntax, Options.DEFAULT.withOptimizing(!unoptimized));
        if (verbose) {
          compilation.decisions().forEach(System.err::println);
        }
        String name = Path.of(file).getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Files.write(output != null ? output : folder.resolve(name + ".jar"), compilation.jar());
      } catch (CompileException e) {
        System.err.println(e.diagnostic());
        status = 1;
      }
    }
    return status;
  }
}
