package symbolc.pipeline;

import java.io.InputStream;
import java.io.OutputStream;
import symbolc.interpret.WordMachine;
import symbolc.ir.Block;
import symbolc.ir.Constant;
import symbolc.ir.Graph;
import symbolc.ir.Instruction;
import symbolc.ir.Op;
import symbolc.lang.grid.Dialect;
import symbolc.lang.grid.GridLowering;
import symbolc.lang.grid.GridProgram;
import symbolc.lang.grid.Rewrites;
import symbolc.lang.grid.State;
import symbolc.lang.grid.StateGraph;
import symbolc.lang.grid.Surface;
import symbolc.opt.Passes;
import symbolc.runtime.Run;

/**
 * Finds out which cells of code a program rewrites, so that they are compiled as switches. A trial
 * run shows some, and writes whose address folds to a constant show more. None of this has to be
 * complete: any other change meets a guard, and goes to the engine.
 */
final class SelfModification {
  private static final int TRIAL_STEPS = 100_000;

  /** A rewritten cell can open new paths, with new writes on them. The search stops after these. */
  private static final int MOST_ROUNDS = 4;

  private SelfModification() {}

  /** Runs the start of a program, up to its first read, and throws its output away. */
  static CellHistory trial(GridProgram program) {
    CellHistory history = new CellHistory(program.dialect());
    Run run = new Run(InputStream.nullInputStream(), OutputStream.nullOutputStream(), 0);
    WordMachine machine = WordMachine.start(program, run);
    for (int i = 0; i < TRIAL_STEPS && !machine.hasEnded() && !machine.command().reads(); i++) {
      history.step(machine);
    }
    return history;
  }

  /** Returns the graph of the code from a state on, optimized if the options say so. */
  static Graph lower(
      Dialect dialect, Surface surface, State start, CellHistory history, Options options) {
    StateGraph states = StateGraph.walk(dialect, surface, start, history.rewrites());
    if (history.addWritesToLiveCode(states)) {
      states = StateGraph.walk(dialect, surface, start, history.rewrites());
    }
    for (int round = 1; ; round++) {
      Graph graph = GridLowering.lower(states, options.granularity());
      if (options.optimizing()) {
        new Passes(options.verifying()).optimize(graph);
      }
      if (round == MOST_ROUNDS || !addFixedWrites(graph, dialect, history.rewrites())) {
        return graph;
      }
      states = StateGraph.walk(dialect, surface, start, history.rewrites());
    }
  }

  /** Notes the writes to code at fixed addresses, and returns whether any was news. */
  private static boolean addFixedWrites(Graph graph, Dialect dialect, Rewrites rewrites) {
    boolean news = false;
    for (Block block : graph.blocks()) {
      for (Instruction write : block.instructions()) {
        boolean watched = write.op() == Op.CELL_STORE_WATCHED;
        if ((watched || write.op() == Op.CELL_STORE)
            && write.operand(0) instanceof Constant index) {
          int cell = (int) index.value();
          if (watched && graph.memory().code().lastPhase(cell) >= write.constant(2)) {
            news |= rewrites.add(cell, write.at());
          }
          if (rewrites.contains(cell) && write.operand(1) instanceof Constant value) {
            news |= rewrites.addValue(cell, value.value(), dialect);
          }
        }
      }
    }
    return news;
  }
}
