package symbolc.jvm;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import symbolc.ir.Block;
import symbolc.ir.Graph;

/** Upper bounds on bytecode, found by emitting it with the whole program's locals. */
final class CodeSizes extends CodeSizeEvaluator {
  /** A method's last instructions, and the fixed part of the switch that it starts with. */
  private static final int FIXED_OVERHEAD = 32;

  private final int[] blocks;
  private final int overhead;

  CodeSizes(Graph graph, Locals locals) {
    super(Opcodes.ASM9, null);
    Code code = new Code(this);
    locals.load(code);
    locals.save(code, -1L);
    overhead = getMaxSize() + FIXED_OVERHEAD;
    Label anywhere = new Label();
    BlockEmitter emitter = new BlockEmitter(code, locals, graph.stack(), to -> anywhere, anywhere);
    blocks = new int[graph.blocks().size()];
    for (Block block : graph.blocks()) {
      int before = getMaxSize();
      emitter.emit(block, null);
      blocks[block.id()] = getMaxSize() - before;
    }
  }

  int of(Block block) {
    return blocks[block.id()];
  }

  /** Returns what any method may need besides its blocks and their ways in and out. */
  int overhead() {
    return overhead;
  }

  /** Counts three bytes, where the evaluator allows for a wide jump that no small method needs. */
  @Override
  public void visitJumpInsn(int opcode, Label label) {
    visitIntInsn(Opcodes.SIPUSH, 0);
  }
}
