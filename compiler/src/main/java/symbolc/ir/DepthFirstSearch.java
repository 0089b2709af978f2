package symbolc.ir;

import java.util.Arrays;

/** The order in which a search from one node meets and leaves the others. It does not recurse. */
final class DepthFirstSearch {
  private final int[] preorder;
  private final int[] postorder;
  private final int[] entered;
  private final int[] lastDescendant;

  DepthFirstSearch(Edges edges, int root) {
    int nodes = edges.nodes();
    int[] met = new int[nodes];
    int[] left = new int[nodes];
    int[] path = new int[nodes];
    int[] edgesTried = new int[nodes];
    entered = new int[nodes];
    lastDescendant = new int[nodes];
    int metCount = 1;
    int leftCount = 0;
    met[0] = root;
    path[0] = root;
    entered[root] = 1;
    for (int top = 0; top >= 0; ) {
      int node = path[top];
      if (edgesTried[node] == edges.degree(node)) {
        left[leftCount++] = node;
        lastDescendant[node] = metCount;
        top--;
        continue;
      }
      int next = edges.target(node, edgesTried[node]++);
      if (entered[next] == 0) {
        met[metCount++] = next;
        entered[next] = metCount;
        path[++top] = next;
      }
    }
    preorder = Arrays.copyOf(met, metCount);
    postorder = Arrays.copyOf(left, leftCount);
  }

  int[] preorder() {
    return preorder;
  }

  int[] postorder() {
    return postorder;
  }

  /** Tells whether the search reached a node by way of another, or they are the same. */
  boolean isAncestor(int ancestor, int node) {
    return entered[ancestor] <= entered[node] && entered[node] <= lastDescendant[ancestor];
  }
}
