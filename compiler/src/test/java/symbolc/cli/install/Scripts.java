package symbolc.cli.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Stand-ins for the programs that the launchers start. */
final class Scripts {
  private static final List<String> BASIC_TOOLS =
      List.of(
          "awk",
          "cat",
          "cksum",
          "find",
          "grep",
          "ln",
          "locale",
          "mkdir",
          "mv",
          "readlink",
          "rm",
          "sed",
          "sleep",
          "sort",
          "touch");

  private Scripts() {}

  static Path write(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  /** Makes a folder to use as PATH, with no java, mvn or flock in it. */
  static Path barePath(Path folder) throws IOException {
    for (String tool : BASIC_TOOLS) {
      for (String place : System.getenv("PATH").split(":", -1)) {
        Path real = Path.of(place, tool).toAbsolutePath();
        if (Files.isExecutable(real) && !Files.exists(folder.resolve(tool))) {
          write(folder.resolve(tool), "exec '" + real + "' \"$@\"");
        }
      }
    }
    return folder;
  }
}
