package symbolc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import symbolc.source.Source;

/** A program's text and its name. The name shows in diagnostics, and tells the language. */
public final class SourceFile {
  private final String name;
  private final byte[] saved;

  private SourceFile(String name, byte[] saved) {
    this.name = Objects.requireNonNull(name);
    this.saved = saved;
  }

  /** Takes a text as if it were saved in UTF-8. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Takes a copy of a file's bytes, in any encoding that the command line takes. */
  public static SourceFile of(String name, byte[] saved) {
    return new SourceFile(name, saved.clone());
  }

  /** Reads a file. One that is too large is not read whole, and fails when it is compiled. */
  public static SourceFile read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new SourceFile(file.toString(), in.readNBytes(Source.LARGEST + 1));
    }
  }

  public String name() {
    return name;
  }

  Source decode() {
    return Source.of(name, saved);
  }
}
