package symbolc.tools.report;

import symbolc.ir.Edges;

/**
 * Where control can go, before any optimizing. A site has a node for each way to pass through it,
 * so paths that cross on a grid stay apart.
 */
interface Flow {
  Edges edges();

  /** Returns a node's packed position. */
  long at(int node);

  /** Returns how control moves at a node, in the words of {@link symbolc.ir.Block#heading}. */
  String heading(int node);
}
