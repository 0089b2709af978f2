package symbolc.cli.documents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import picocli.AutoComplete;
import symbolc.cli.Main;

/** Writes the completion and the manual page from the commands themselves, so none can drift. */
public final class Documents {
  /** The build puts this on the class path. Its lines that start with ## are comments. */
  private static final String APACHE_LICENSE = "/META-INF/LICENSE.vm";

  private Documents() {}

  /** Takes the folder to write into, which is laid out as the distribution is. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    write(
        folder.resolve("share/bash-completion/completions/symbolc"),
        AutoComplete.bash("symbolc", Main.commandLine()));
    write(folder.resolve("share/man/man1/symbolc.1"), ManualPage.of(Main.commandLine()));
    try (InputStream in = Documents.class.getResourceAsStream(APACHE_LICENSE)) {
      byte[] text = Objects.requireNonNull(in, APACHE_LICENSE).readAllBytes();
      String template = new String(text, StandardCharsets.UTF_8);
      write(folder.resolve("licenses/Apache-2.0.txt"), template.replaceAll("(?m)^##.*\\R", ""));
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
