package symbolc.opt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import symbolc.ir.Block;
import symbolc.ir.Builder;
import symbolc.ir.Constant;
import symbolc.ir.Graph;
import symbolc.ir.Op;
import symbolc.ir.Terminator;
import symbolc.ir.Type;
import symbolc.ir.Value;
import symbolc.ir.Variable;

/** Turns a switch that is too large for a method into a binary search among smaller ones. */
final class SwitchSplitter {
  private final Builder builder;
  private @Nullable Variable key;

  private SwitchSplitter(Graph graph) {
    builder = new Builder(graph);
  }

  static void run(Graph graph) {
    SwitchSplitter pass = new SwitchSplitter(graph);
    for (Block block : List.copyOf(graph.blocks())) {
      if (block.terminator() instanceof Terminator.Switch choice
          && choice.cases().size() > Terminator.Switch.MOST_CASES) {
        pass.builder.enter(block);
        pass.builder.store(pass.key(), choice.selector());
        pass.search(block, choice.cases(), choice.otherwise());
      }
    }
    if (pass.key != null) {
      graph.sort();
    }
  }

  private Block search(Block block, List<Terminator.Case> cases, Block otherwise) {
    builder.enter(block);
    Value value = builder.load(key());
    if (cases.size() <= Terminator.Switch.MOST_CASES) {
      block.terminate(new Terminator.Switch(value, cases, otherwise));
      return block;
    }
    int half = cases.size() / 2;
    Value isLow = builder.binary(Op.GREATER, Constant.ofInt(cases.get(half).key()), value);
    Block low = search(builder.newBlock(), cases.subList(0, half), otherwise);
    Block high = search(builder.newBlock(), cases.subList(half, cases.size()), otherwise);
    block.terminate(new Terminator.Branch(isLow, low, high));
    return block;
  }

  private Variable key() {
    if (key == null) {
      key = builder.graph().newVariable("key", Type.INT);
    }
    return key;
  }
}
