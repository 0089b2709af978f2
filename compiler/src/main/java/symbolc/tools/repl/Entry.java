package symbolc.tools.repl;

import java.util.function.Consumer;
import symbolc.lang.Language;
import symbolc.lang.syntax.Syntax;
import symbolc.source.CompileException;
import symbolc.source.Diagnostic;
import symbolc.source.Position;
import symbolc.source.Source;

/**
 * Something to run: a line, or a whole file.
 *
 * @param firstLine the number that messages give to its first line
 */
record Entry(Source source, int firstLine, boolean isFile) {
  Place placeOf(long at) {
    Position own = Position.unpack(at);
    return new Place(source.name(), new Position(own.line() + firstLine - 1, own.column()));
  }

  Syntax parse(Language language, Consumer<Diagnostic> warnings) {
    try {
      return language.parse(source, warning -> warnings.accept(renumber(warning)));
    } catch (CompileException e) {
      Diagnostic error = renumber(e.diagnostic());
      throw new CompileException(error.file(), error.position(), error.message());
    }
  }

  Diagnostic renumber(Diagnostic diagnostic) {
    Position own = diagnostic.position();
    return own == null
        ? diagnostic
        : placeOf(own.packed()).diagnostic(diagnostic.severity(), diagnostic.message());
  }
}
