package symbolc;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * What came of compiling a source.
 *
 * @param <T> {@link Jar} or {@link Executable}
 * @param output what was made, which is empty if and only if there is an error
 * @param diagnostics the notes and warnings, and last the error if there is one
 */
public record Compiled<T>(Optional<T> output, List<Diagnostic> diagnostics) {
  public Compiled {
    diagnostics = List.copyOf(diagnostics);
  }

  /**
   * Returns the output, for a caller that expects no error.
   *
   * @throws NoSuchElementException with the diagnostics as its message, if there is none
   */
  public T orElseThrow() {
    return output.orElseThrow(() -> new NoSuchElementException(diagnostics.toString()));
  }
}
