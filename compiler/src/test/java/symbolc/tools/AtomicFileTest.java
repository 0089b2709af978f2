package symbolc.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void replacesTheFileAndNeverChangesTheOldOne() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    try (InputStream reader = Files.newInputStream(file)) {
      AtomicFile.write(file, NEW);
      assertThat(reader).hasContent("old");
    }
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void givesThePermissionsOfAnyNewFile() throws IOException {
    AtomicFile.write(folder.resolve("a"), NEW);
    assertThat(Files.getPosixFilePermissions(folder.resolve("a")))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("b"))));
  }

  @Test
  void leavesNothingBehindWhenTheRenameFails() {
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(folder.resolve("x".repeat(300)), NEW));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void writesThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    assertThat(AtomicFile.isSameFile(link, folder.resolve("target"))).isTrue();
    assertThat(AtomicFile.isSameFile(link, folder.resolve("other"))).isFalse();
    AtomicFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("new");
  }

  @Test
  void refusesALinkToItself() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
    assertThatIOException().isThrownBy(() -> AtomicFile.write(link, NEW));
  }

  @Test
  void writesIntoAPipeAndDoesNotReplaceIt() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> received = new FutureTask<>(() -> Files.readString(pipe));
    Thread reader = new Thread(received);
    reader.setDaemon(true);
    reader.start();
    AtomicFile.write(pipe, NEW);
    assertThat(Files.isRegularFile(pipe)).isFalse();
    assertThat(received.get(60, TimeUnit.SECONDS)).isEqualTo("new");
  }
}
