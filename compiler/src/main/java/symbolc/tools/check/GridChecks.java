package symbolc.tools.check;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import symbolc.ir.Edges;
import symbolc.lang.grid.Direction;
import symbolc.lang.grid.GridProgram;
import symbolc.lang.grid.State;
import symbolc.lang.grid.StateGraph;
import symbolc.tools.check.Warnings.Warning;

/** The checks of a 2D program. */
final class GridChecks {
  private final StateGraph states;
  private final GridFlow flow;
  private final Paths<StackFacts> paths;

  private GridChecks(StateGraph states) {
    this.states = states;
    flow = new GridFlow(states);
    paths = new Paths<>(flow);
  }

  /** A sign of another language explains all else that is odd, so it is the only warning. */
  static void run(GridProgram program, Warnings warnings) {
    if (Brainfuck.warn(program, warnings)) {
      return;
    }
    GridChecks checks = new GridChecks(program.states());
    Paths<StackFacts> paths = checks.paths;
    Misalignments.find(program, paths.reached(), checks.flow.dataCells(), warnings);
    BitSet doubtful = checks.statesAfterChanges();
    if (program.dialect().wraps()
        && warnings.isEmpty()
        && Funge98.warn(program, paths.reached(), checks.flow.dataCells(), doubtful, warnings)) {
      return;
    }
    checks.addFaults(warnings);
    EndlessLoops.find(checks.flow, paths, "loop", doubtful, warnings);
  }

  private void addFaults(Warnings warnings) {
    for (Map.Entry<Integer, Warning> entry : new TreeMap<>(paths.faults()).entrySet()) {
      State state = states.state(entry.getKey());
      Warning fault = entry.getValue();
      String when = isHarmlessOtherwise(state) ? " moving " + state.direction().label() : "";
      warnings.add(fault.kind(), fault.at(), fault.message() + when);
    }
  }

  /** Tells whether control can also cross a state's cell in some way that need not fault. */
  private boolean isHarmlessOtherwise(State state) {
    for (Direction direction : Direction.values()) {
      if (runsOn(new State(state.x(), state.y(), direction, false))
          || runsOn(new State(state.x(), state.y(), direction, true))) {
        return true;
      }
    }
    return false;
  }

  private boolean runsOn(State state) {
    int number = states.number(state);
    return number != StateGraph.OUTSIDE
        && paths.reached().get(number)
        && !paths.faults().containsKey(number);
  }

  /** Returns the states that can follow a write that may change code. Of those, nothing is sure. */
  private BitSet statesAfterChanges() {
    BitSet after = new BitSet();
    if (flow.writes().isEmpty()) {
      return after;
    }
    BitSet code = new BitSet();
    BitSet reached = paths.reached();
    for (int node = 0; node >= 0; node = reached.nextSetBit(node + 1)) {
      code.set(states.cell(states.state(node)));
    }
    int[] pending = new int[states.size()];
    int count = 0;
    for (Map.Entry<Integer, Integer> write : flow.writes().entrySet()) {
      int cell = write.getValue();
      if (cell == GridFlow.ANY_CELL || (cell >= 0 && code.get(cell))) {
        after.set(write.getKey());
        pending[count++] = write.getKey();
      }
    }
    Edges edges = states.edges();
    while (count > 0) {
      int node = pending[--count];
      for (int edge = 0; edge < edges.degree(node); edge++) {
        int next = edges.target(node, edge);
        if (!after.get(next)) {
          after.set(next);
          pending[count++] = next;
        }
      }
    }
    return after;
  }
}
