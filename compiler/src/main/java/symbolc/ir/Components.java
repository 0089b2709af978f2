package symbolc.ir;

/** Strongly connected components, by Kosaraju's two searches. */
public final class Components {
  private Components() {}

  /**
   * Returns the component of each node. They count from 1 in topological order, so no edge goes to
   * a lower one. Every node must be reachable from node 0.
   */
  public static int[] of(Edges edges) {
    int[] postorder = new DepthFirstSearch(edges, 0).postorder();
    Edges predecessors = edges.reversed();
    int[] components = new int[edges.nodes()];
    int[] pending = new int[edges.nodes()];
    int count = 0;
    for (int i = postorder.length - 1; i >= 0; i--) {
      if (components[postorder[i]] != 0) {
        continue;
      }
      components[postorder[i]] = ++count;
      pending[0] = postorder[i];
      for (int size = 1; size > 0; ) {
        int node = pending[--size];
        for (int edge = 0; edge < predecessors.degree(node); edge++) {
          int before = predecessors.target(node, edge);
          if (components[before] == 0) {
            components[before] = count;
            pending[size++] = before;
          }
        }
      }
    }
    return components;
  }
}
