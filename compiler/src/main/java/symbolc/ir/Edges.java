package symbolc.ir;

import java.util.Arrays;

/** The edges of a directed graph whose nodes are numbers from 0, in two flat arrays. */
public final class Edges {
  private int[] starts = new int[16];
  private int[] targets = new int[16];
  private int nodes;
  private int count;

  /** Adds an edge from the first node that has not been ended. */
  public void add(int target) {
    if (count == targets.length) {
      targets = Arrays.copyOf(targets, 2 * count);
    }
    targets[count++] = target;
  }

  public void endNode() {
    if (++nodes == starts.length) {
      starts = Arrays.copyOf(starts, 2 * nodes);
    }
    starts[nodes] = count;
  }

  public int nodes() {
    return nodes;
  }

  public int count() {
    return count;
  }

  /** Returns the number of edges that leave a node. */
  public int degree(int node) {
    return starts[node + 1] - starts[node];
  }

  public int target(int node, int edge) {
    return targets[starts[node] + edge];
  }

  public Edges reversed() {
    Edges reversed = new Edges();
    reversed.nodes = nodes;
    reversed.count = count;
    reversed.starts = new int[nodes + 1];
    reversed.targets = new int[count];
    for (int edge = 0; edge < count; edge++) {
      reversed.starts[targets[edge] + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      reversed.starts[node + 1] += reversed.starts[node];
    }
    int[] free = reversed.starts.clone();
    for (int node = 0; node < nodes; node++) {
      for (int edge = 0; edge < degree(node); edge++) {
        reversed.targets[free[target(node, edge)]++] = node;
      }
    }
    return reversed;
  }
}
