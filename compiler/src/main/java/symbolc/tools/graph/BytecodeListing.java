package symbolc.tools.graph;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.Printer;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceClassVisitor;
import org.objectweb.asm.util.TraceMethodVisitor;
import symbolc.jvm.Classes;
import symbolc.runtime.Fault;

/** The bytecode of a compiled program as text, without stack map frames. */
public final class BytecodeListing {
  /** A grid is a string constant of up to 64 KB, which is of no use to a reader. */
  private static final int LONGEST_CONSTANT_LINE = 160;

  private final Classes classes;
  private final Map<String, byte[]> filesByMethod = new HashMap<>();

  private BytecodeListing(Classes classes) {
    this.classes = classes;
  }

  public static BytecodeListing of(Classes classes) {
    return new BytecodeListing(classes);
  }

  /** Returns every class, the main one first. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (byte[] file : classes.files().values()) {
      text.append(text.isEmpty() ? "" : "\n").append(text(file));
    }
    return text.toString();
  }

  static String text(byte[] file) {
    Textifier printer = new Textifier();
    new ClassReader(file)
        .accept(new TraceClassVisitor(null, printer, null), ClassReader.SKIP_FRAMES);
    return tidy(printer);
  }

  /** Returns the instructions of the method with a number in {@link Classes#methods}. */
  public String method(int number) {
    if (filesByMethod.isEmpty()) {
      classes.files().values().forEach(this::index);
    }
    String wanted = Classes.methodName(number);
    Textifier printer = new Textifier();
    new ClassReader(Objects.requireNonNull(filesByMethod.get(wanted), wanted))
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public @Nullable MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] thrown) {
                return name.equals(wanted) ? new TraceMethodVisitor(printer) : null;
              }
            },
            ClassReader.SKIP_FRAMES);
    return tidy(printer);
  }

  private void index(byte[] file) {
    new ClassReader(file)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public @Nullable MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] thrown) {
                filesByMethod.put(name, file);
                return null;
              }
            },
            ClassReader.SKIP_CODE);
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
