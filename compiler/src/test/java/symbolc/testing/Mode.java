package symbolc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.CheckClassAdapter;
import symbolc.interpret.Interpreted;
import symbolc.jvm.Target;
import symbolc.lang.Language;
import symbolc.lang.syntax.Syntax;
import symbolc.pipeline.Compilation;
import symbolc.pipeline.Options;
import symbolc.pipeline.Pipeline;
import symbolc.runtime.Program;
import symbolc.source.Source;

/** The ways to run a program in this JVM. Compiled ones verify the IR and check every class. */
public enum Mode {
  INTERPRETED(false, 0, 0),
  UNOPTIMIZED(false, Target.HUGE_METHOD, 10_000),
  OPTIMIZED(true, Target.HUGE_METHOD, 10_000),
  UNOPTIMIZED_TINY_LIMITS(false, 200, 1),
  OPTIMIZED_TINY_LIMITS(true, 200, 1);

  private final boolean optimizing;
  private final int methodLimit;
  private final long warmUpSteps;

  Mode(boolean optimizing, int methodLimit, long warmUpSteps) {
    this.optimizing = optimizing;
    this.methodLimit = methodLimit;
    this.warmUpSteps = warmUpSteps;
  }

  public static Syntax parse(Language language, String source) {
    return language.parse(Source.of("test", source), unused -> {});
  }

  public Options options() {
    return new Options(optimizing, false, true, methodLimit, warmUpSteps);
  }

  public Compilation compile(Syntax syntax) {
    return checked(Pipeline.compile(syntax, options()));
  }

  public Program prepare(Syntax syntax) {
    return this == INTERPRETED ? new Interpreted(syntax) : compile(syntax).load();
  }

  public Outcome run(Language language, String source, String input) {
    return Outcome.of(prepare(parse(language, source)), input);
  }

  /** Checks that every class is well formed, and that HotSpot would compile each of its methods. */
  public static Compilation checked(Compilation compilation) {
    for (byte[] file : compilation.classes().files().values()) {
      ClassNode parsed = new ClassNode();
      new ClassReader(file).accept(new CheckClassAdapter(parsed, true), 0);
      for (MethodNode method : parsed.methods) {
        assertThat(sizeOf(method)).as(method.name).isLessThan(Target.HUGE_METHOD);
      }
    }
    return compilation;
  }

  private static int sizeOf(MethodNode method) {
    // A writer gives labels their offsets, and may only find shorter forms of constants than the
    // real class has, so each of those is counted as the longer.
    int[] narrowConstants = {0};
    MethodVisitor writer = new ClassWriter(0).visitMethod(0, "m", method.desc, null, null);
    method.instructions.accept(
        new MethodVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visitLdcInsn(Object value) {
            narrowConstants[0] += value instanceof Long ? 0 : 1;
            super.visitLdcInsn(value instanceof Long ? value : "");
          }

          @Override
          public void visitFrame(
              int type, int locals, Object[] local, int stacks, Object[] stack) {}
        });
    Label end = new Label();
    writer.visitLabel(end);
    return end.getOffset() + narrowConstants[0];
  }
}
