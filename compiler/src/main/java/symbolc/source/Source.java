package symbolc.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/** A program's bytes, with no byte-order mark, and in UTF-8 if they were saved as UTF-16. */
public final class Source {
  public static final int LARGEST = 64 << 20;

  private final String name;
  private final byte[] bytes;

  private Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /**
   * Takes a file as it was saved. The array is not copied, and must not change.
   *
   * @param name what diagnostics and faults call the file
   * @throws CompileException if the file is too large, or is broken UTF-16
   */
  public static Source of(String name, byte[] saved) {
    checkSize(name, saved.length);
    if (startsWith(saved, 0xEF, 0xBB, 0xBF)) {
      return new Source(name, Arrays.copyOfRange(saved, 3, saved.length));
    }
    if (startsWith(saved, 0xFF, 0xFE) || startsWith(saved, 0xFE, 0xFF)) {
      try {
        String text =
            StandardCharsets.UTF_16.newDecoder().decode(ByteBuffer.wrap(saved)).toString();
        return new Source(name, text.getBytes(StandardCharsets.UTF_8));
      } catch (CharacterCodingException e) {
        throw new CompileException(
            name, null, "the file starts as UTF-16, but is not valid UTF-16; save it as UTF-8");
      }
    }
    return new Source(name, saved);
  }

  public static Source of(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Refuses a file by its size, so that it need not be read. */
  public static void checkSize(String name, long size) {
    if (size > LARGEST) {
      throw new CompileException(name, null, "the source is larger than the limit of 64 MiB");
    }
  }

  public String name() {
    return name;
  }

  /** Returns the bytes themselves, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the source with a character for each byte. */
  public String bytesAsText() {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Decodes UTF-8, or Windows-1252, with a warning, if the source is not valid UTF-8. */
  public String decode(Consumer<Diagnostic> diagnostics) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    if (!StandardCharsets.UTF_8.newDecoder().decode(input, text, true).isError()) {
      return text.flip().toString();
    }
    String legacy = new String(bytes, Charset.forName("windows-1252"));
    TextCursor cursor = new TextCursor(legacy);
    while (cursor.offset() < input.position()) {
      cursor.advance();
    }
    diagnostics.accept(
        warning(cursor.at(), "this is not valid UTF-8, so the file is read as Windows-1252"));
    return legacy;
  }

  public Diagnostic warning(long at, String message) {
    return new Diagnostic(Diagnostic.Severity.WARNING, name, Position.unpack(at), message);
  }

  public CompileException error(long at, String message) {
    return new CompileException(name, Position.unpack(at), message);
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
