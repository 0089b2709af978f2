package symbolc.source;

import org.jspecify.annotations.Nullable;

/** A source that cannot be compiled or run. */
public final class CompileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public CompileException(String file, @Nullable Position position, String message) {
    this(new Diagnostic(Diagnostic.Severity.ERROR, file, position, message));
  }

  private CompileException(Diagnostic diagnostic) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
