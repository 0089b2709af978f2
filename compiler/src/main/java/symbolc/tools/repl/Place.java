package symbolc.tools.repl;

import symbolc.source.Diagnostic;
import symbolc.source.Position;

/** A position in a loaded file, or in the lines that were typed. */
record Place(String file, Position position) {
  Diagnostic diagnostic(Diagnostic.Severity severity, String message) {
    return new Diagnostic(severity, file, position, message);
  }
}
