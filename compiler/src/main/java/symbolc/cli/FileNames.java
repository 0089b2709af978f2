package symbolc.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import symbolc.source.CompileException;

/** Files as the user names them, and what went wrong with one, in words. */
final class FileNames {
  /** The FILE that stands for standard input. */
  static final String STANDARD_INPUT = "-";

  private FileNames() {}

  /** Returns what messages call a FILE. */
  static String shown(String file) {
    return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
  }

  /**
   * Returns where a FILE is.
   *
   * @throws CompileException if Java cannot spell the name, as in an ASCII locale
   */
  static Path path(String file) {
    try {
      return Path.of(file.equals(STANDARD_INPUT) ? "/dev/stdin" : file);
    } catch (InvalidPathException e) {
      throw new CompileException(
          file, null, "Java cannot use this file name here; try a UTF-8 locale, such as C.UTF-8");
    }
  }

  /** Returns a FILE's name without its folder and its last extension. */
  static String stem(String file) {
    String name = String.valueOf(path(file).getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Returns the cause alone, without the file names that Java's own messages repeat. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String text = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    if (text == null || text.isEmpty()) {
      return "input/output error";
    }
    // The streams of java.io say "NAME (Cause)".
    int cause = text.lastIndexOf(" (");
    if (cause >= 0 && text.endsWith(")") && cause + 3 < text.length()) {
      text = text.substring(cause + 2, text.length() - 1);
    }
    return Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }
}
