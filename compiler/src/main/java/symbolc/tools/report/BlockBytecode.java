package symbolc.tools.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceMethodVisitor;
import symbolc.ir.Block;
import symbolc.ir.Printer;
import symbolc.jvm.Classes;
import symbolc.runtime.Fault;

/** The bytecode of single blocks, made short enough for a narrow column. Jumps name blocks. */
final class BlockBytecode {
  private static final int LONGEST_CONSTANT = 60;

  private final Classes classes;

  private final Map<Integer, NavigableMap<Integer, String>> methods = new HashMap<>();

  BlockBytecode(Classes classes) {
    this.classes = classes;
  }

  /** Returns a block's instructions by their offsets in its method. */
  Map<Integer, String> of(Block block) {
    Classes.Span span = classes.spans().get(block.id());
    return methods.computeIfAbsent(span.method(), this::list).subMap(span.start(), span.end());
  }

  private NavigableMap<Integer, String> list(int method) {
    Map<Integer, String> blockNames = new HashMap<>();
    for (Block block : classes.methods().get(method)) {
      blockNames.put(classes.spans().get(block.id()).start(), Printer.name(block));
    }
    String wanted = Classes.methodName(method);
    List<Integer> offsets = new ArrayList<>();
    Lines lines = new Lines();
    ClassReader reader =
        new ClassReader(classes.fileOf(method)) {
          @Override
          protected void readBytecodeInstructionOffset(int offset) {
            offsets.add(offset);
          }

          @Override
          protected Label readLabel(int offset, Label[] labels) {
            Label label = super.readLabel(offset, labels);
            lines.name(label, blockNames.getOrDefault(offset, Integer.toString(offset)));
            return label;
          }
        };
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            return name.equals(wanted) ? new TraceMethodVisitor(lines) : null;
          }
        },
        ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    NavigableMap<Integer, String> listing = new TreeMap<>();
    for (int i = 0; i < offsets.size(); i++) {
      listing.put(offsets.get(i), tidy(lines.getText().get(i).toString().strip()));
    }
    return listing;
  }

  /** Puts the mnemonic in lower case, as the JVM's specification has it. */
  private static String tidy(String instruction) {
    String[] parts = instruction.split("\\s+", 2);
    String mnemonic = parts[0].toLowerCase(Locale.ROOT);
    if (parts.length == 1) {
      return mnemonic;
    }
    return mnemonic + " " + Fault.printable(parts[1].replaceAll("\n +", ", "));
  }

  /** Prints one piece of text for each instruction, without packages and descriptors. */
  private static final class Lines extends Textifier {
    Lines() {
      super(Opcodes.ASM9);
      labelNames = new HashMap<>();
    }

    void name(Label label, String name) {
      labelNames.put(label, name);
    }

    @Override
    public void visitLabel(Label label) {}

    @Override
    public void visitLdcInsn(Object value) {
      super.visitLdcInsn(
          value instanceof String string && string.length() > LONGEST_CONSTANT
              ? string.substring(0, LONGEST_CONSTANT) + "..."
              : value);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
      text.add(OPCODES[opcode] + " " + owner.substring(owner.lastIndexOf('/') + 1) + "." + name);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean isInterface) {
      visitFieldInsn(opcode, owner, name, type);
    }
  }
}
