package symbolc;

import java.io.IOException;
import java.nio.file.Path;
import symbolc.tools.AtomicFile;

/** A program that stands alone, and runs with {@code java -jar} on Java 17 or later. */
public final class Jar {
  private final byte[] bytes;

  Jar(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns a copy of the jar's bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Writes the jar in one step, so that a failure leaves an older file whole. */
  public void writeTo(Path file) throws IOException {
    AtomicFile.write(file, bytes);
  }
}
