package symbolc.tools.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import symbolc.ir.Components;
import symbolc.ir.Edges;

/** Finds the cycles that no path leaves, and in which nothing ends the run, reads or prints. */
final class EndlessLoops {
  private EndlessLoops() {}

  /**
   * Adds a warning for each, at the first of its most prominent steps.
   *
   * @param noun what the language calls a cycle
   * @param doubtful the steps that may not do what the source says
   */
  static <F> void find(
      Flow<F> flow, Paths<F> paths, String noun, BitSet doubtful, Warnings warnings) {
    BitSet reached = paths.reached();
    if (reached.isEmpty()) {
      return;
    }
    Edges edges = paths.takenEdges();
    int[] components = Components.of(edges);
    BitSet open = new BitSet();
    BitSet risky = new BitSet();
    for (int node = 0; node >= 0; node = reached.nextSetBit(node + 1)) {
      int component = components[node];
      boolean leaves = paths.shows(node) || doubtful.get(node);
      for (int edge = 0; edge < edges.degree(node); edge++) {
        leaves |= components[edges.target(node, edge)] != component;
      }
      if (leaves) {
        open.set(component);
      }
      if (paths.canFault(node)) {
        risky.set(component);
      }
    }
    Map<Integer, Integer> places = new HashMap<>();
    for (int node = 0; node >= 0; node = reached.nextSetBit(node + 1)) {
      if (!open.get(components[node])) {
        places.merge(components[node], node, (one, other) -> betterPlace(flow, one, other));
      }
    }
    for (Map.Entry<Integer, Integer> place : places.entrySet()) {
      String cause =
          risky.get(place.getKey())
              ? " can end only by a fault, and neither reads nor prints"
              : " can neither end, read nor print";
      warnings.add(Warnings.Kind.LOOP, flow.at(place.getValue()), "this " + noun + cause);
    }
  }

  private static int betterPlace(Flow<?> flow, int one, int other) {
    int lead = flow.prominence(one) - flow.prominence(other);
    return lead > 0 || (lead == 0 && flow.at(one) <= flow.at(other)) ? one : other;
  }
}
