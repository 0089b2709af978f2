package symbolc.tools.graph;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.Printer;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceClassVisitor;
import symbolc.jvm.Classes;
import symbolc.runtime.Fault;

/** The bytecode of a compiled program as text, without stack map frames. */
public final class BytecodeListing {
  /** A grid is a string constant of up to 64 KB, which is of no use to a reader. */
  private static final int LONGEST_CONSTANT_LINE = 160;

  private BytecodeListing() {}

  /** Returns every class, the main one first. */
  public static String of(Classes classes) {
    StringBuilder text = new StringBuilder();
    for (byte[] file : classes.files().values()) {
      text.append(text.isEmpty() ? "" : "\n").append(text(file));
    }
    return text.toString();
  }

  private static String text(byte[] file) {
    Textifier printer = new Textifier();
    new ClassReader(file)
        .accept(new TraceClassVisitor(null, printer, null), ClassReader.SKIP_FRAMES);
    return tidy(printer);
  }

  private static String tidy(Printer printer) {
    StringWriter raw = new StringWriter();
    printer.print(new PrintWriter(raw));
    StringBuilder text = new StringBuilder();
    raw.toString().lines().forEach(line -> text.append(Fault.printable(clip(line))).append('\n'));
    return text.toString();
  }

  private static String clip(String line) {
    return line.length() > LONGEST_CONSTANT_LINE && line.endsWith("\"")
        ? line.substring(0, LONGEST_CONSTANT_LINE) + "\"..."
        : line;
  }
}
