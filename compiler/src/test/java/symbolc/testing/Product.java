package symbolc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A process of the built product, for tests named {@code *IT}, which run after packaging.
 *
 * <pre>{@code
 * Product.Result result = Product.symbolc("run", "echo.sym").in(folder).input("abc").run();
 * }</pre>
 */
public final class Product {
  /** The root of the checkout. Maven runs tests in their module's folder. */
  public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  /** The name of the archives, and of the folder in them. */
  public static final String NAME = "symbolc-" + System.getProperty("symbolc.version");

  /** An unpacked copy of the distribution. */
  public static final Path HOME = Path.of("target", NAME, NAME).toAbsolutePath();

  public static final Path LAUNCHER = HOME.resolve("bin/symbolc");
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private static final int PATIENCE_SECONDS = 180;

  private final ProcessBuilder builder;
  private byte[] input = {};

  /** How a process ended. Both streams are read as UTF-8. */
  public record Result(int status, String out, String err) {}

  private Product(List<String> command) {
    builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS|SYMBOLC_.*"));
    env("JAVA_HOME", System.getProperty("java.home"));
    env("XDG_CACHE_HOME", Path.of("target", "cache").toAbsolutePath());
  }

  /** Prepares the distribution's {@code bin/symbolc}. Arguments are strings or paths. */
  public static Product symbolc(Object... arguments) {
    return command(LAUNCHER, arguments);
  }

  /** Prepares the Java that runs the tests, as in {@code java("-jar", jar)}. */
  public static Product java(Object... arguments) {
    return command(JAVA, arguments);
  }

  /** Prepares a shell script, in which {@code $SYMBOLC} and {@code $JAVA} are those two. */
  public static Product shell(String script) {
    return command("/bin/sh", "-c", script).env("SYMBOLC", LAUNCHER).env("JAVA", JAVA);
  }

  public static Product command(Object program, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return new Product(command);
  }

  public Product in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  public Product env(String name, Object value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  public Product input(String text) {
    return input(text.getBytes(UTF_8));
  }

  public Product input(byte[] bytes) {
    input = bytes.clone();
    return this;
  }

  /** Starts the process on pipes, for a test that talks to it. The test must end it. */
  public Process start() throws IOException {
    return builder.start();
  }

  /** Runs the process to its end. */
  public Result run() {
    try {
      Path in = Files.write(Files.createTempFile("symbolc", ".in"), input);
      Path out = Files.createTempFile("symbolc", ".out");
      Path err = Files.createTempFile("symbolc", ".err");
      try {
        builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        return new Result(await(builder.start()), text(out), text(err));
      } finally {
        Files.delete(in);
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the exit status, and ends a process that takes far too long. */
  public static int await(Process process) {
    try {
      if (process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return process.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    throw new AssertionError("the process did not end");
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
