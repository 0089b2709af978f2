package symbolc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import symbolc.lang.Language;
import symbolc.lang.syntax.Syntax;
import symbolc.source.CompileException;
import symbolc.source.Diagnostic;
import symbolc.source.Source;

/** The options that say how to read a source, which every command has. */
final class SourceOptions {
  @Option(names = "--lang", paramLabel = "L", description = "The source's language.")
  private @Nullable String lang;

  /**
   * Reads and parses a file, or standard input for {@code -}.
   *
   * @throws CompileException if it cannot be read, or is no program
   */
  Syntax load(String file, Consumer<Diagnostic> diagnostics) {
    try {
      byte[] bytes =
          file.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(file));
      return language(file).parse(Source.of(file, bytes), diagnostics);
    } catch (IOException e) {
      throw new CompileException(file, null, "cannot read the file: " + e.getMessage());
    }
  }

  private Language language(String file) {
    String extension = file.substring(file.lastIndexOf('.') + 1);
    for (Language language : Language.values()) {
      if (lang == null ? language.extensions().contains(extension) : language.id().equals(lang)) {
        return language;
      }
    }
    throw new CompileException(file, null, "the language is not known; name it with --lang");
  }
}
