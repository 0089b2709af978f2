package symbolc.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A process to start, with no shell before it, and what it adds to the environment. */
record Invocation(List<String> words, Map<String, String> environment) {
  /** The process did not start, did not end in time, or ended with a status other than 0. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String reason) {
      super(reason);
    }
  }

  static Invocation of(String... words) {
    return new Invocation(List.of(words), Map.of());
  }

  /**
   * Runs the process, and returns the seconds from its start to its end. Its streams are files, so
   * that no thread of ours competes with it.
   */
  double time(@Nullable Path input, Path output, Duration timeout)
      throws Failure, IOException, InterruptedException {
    Path errors = output.resolveSibling("errors");
    // Truncating a large file takes time, which would count against this process.
    Files.deleteIfExists(output);
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().putAll(environment);
    if (input != null) {
      builder.redirectInput(input.toFile());
    }
    long start = System.nanoTime();
    Process process = start(builder);
    try {
      process.getOutputStream().close();
      if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Failure("still running after " + timeout.toMillis() / 1000.0 + " s");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new Failure("exit status " + process.exitValue() + firstLine(errors));
      }
      return seconds;
    } finally {
      if (process.isAlive()) {
        kill(process.toHandle());
        process.waitFor();
      }
    }
  }

  /** Ends a process with all that it started, which would otherwise disturb later timings. */
  static void kill(ProcessHandle process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private static Process start(ProcessBuilder builder) throws Failure {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new Failure(String.valueOf(e.getMessage()));
    }
  }

  private static String firstLine(Path file) throws IOException {
    try (var in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(200), StandardCharsets.UTF_8);
      return text.strip().lines().findFirst().map(line -> ": " + line).orElse("");
    }
  }
}
