package symbolc.benchmarks.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder. If the comparison is interrupted, it goes too, as does a running process. */
final class Workspace implements AutoCloseable {
  private final Path folder;
  private final Thread onInterrupt = new Thread(this::abandon);

  Workspace() throws IOException {
    folder = Files.createTempDirectory("symbolc-compare");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    delete();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }

  private void abandon() {
    // Once the folder is gone no further process can start, since its output would go there.
    delete();
    ProcessHandle.current().children().forEach(Invocation::kill);
  }

  private void delete() {
    File[] files = folder.toFile().listFiles();
    if (files != null) {
      for (File file : files) {
        file.delete();
      }
    }
    folder.toFile().delete();
  }
}
