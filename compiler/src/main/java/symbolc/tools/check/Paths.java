package symbolc.tools.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import symbolc.ir.Edges;
import symbolc.tools.check.Warnings.Warning;

/**
 * The paths through a {@link Flow} that can run. A path stops at a certain fault, and takes only
 * one side of a branch on a constant.
 *
 * <p>Facts are kept only where paths join. They weaken until they settle, and what follows a join
 * is walked again each time, so the last walk of a step gives its verdict. Widening bounds the
 * number of walks, which makes the whole linear.
 */
final class Paths<F> implements Flow.Effects<F> {
  private static final int WALKS_BEFORE_WIDENING = 3;

  private record Visit<F>(int node, F facts) {}

  private final Flow<F> flow;
  private final Edges edges;
  private final int[] firstEdges;
  private final BitSet joins = new BitSet();
  private final List<@Nullable F> factsAtJoins;
  private final byte[] walks;
  private final Queue<Integer> changedJoins = new PriorityQueue<>();
  private final BitSet queued = new BitSet();
  private final Deque<Visit<F>> visits = new ArrayDeque<>();

  private final BitSet reached = new BitSet();
  private final BitSet taken = new BitSet();
  private final BitSet showing = new BitSet();
  private final BitSet risky = new BitSet();
  private final BitSet onceFaulted = new BitSet();
  private final Map<Integer, Warning> faults = new HashMap<>();
  private int node;

  Paths(Flow<F> flow) {
    this.flow = flow;
    edges = flow.edges();
    firstEdges = new int[edges.nodes() + 1];
    factsAtJoins = new ArrayList<>(Collections.nCopies(edges.nodes(), null));
    walks = new byte[edges.nodes()];
    findJoins();
    if (edges.nodes() > 0) {
      arrive(0, flow.start());
      settle();
    }
  }

  private void findJoins() {
    BitSet entered = new BitSet();
    joins.set(0);
    for (int from = 0; from < edges.nodes(); from++) {
      firstEdges[from + 1] = firstEdges[from] + edges.degree(from);
      for (int edge = 0; edge < edges.degree(from); edge++) {
        int to = edges.target(from, edge);
        (entered.get(to) ? joins : entered).set(to);
      }
    }
  }

  private void settle() {
    // Clearing a BitSet's highest bit searches for the next, so one stays set above them all.
    queued.set(edges.nodes());
    while (!changedJoins.isEmpty()) {
      int join = changedJoins.remove();
      queued.clear(join);
      walks[join]++;
      visits.push(new Visit<>(join, Objects.requireNonNull(factsAtJoins.get(join))));
      while (!visits.isEmpty()) {
        Visit<F> visit = visits.pop();
        node = visit.node();
        reached.set(node);
        if (onceFaulted.get(node)) {
          faults.remove(node);
        }
        flow.step(node, visit.facts(), this);
      }
    }
  }

  private void arrive(int to, F facts) {
    if (!joins.get(to)) {
      visits.push(new Visit<>(to, facts));
      return;
    }
    F known = factsAtJoins.get(to);
    F merged = known == null ? facts : flow.merge(known, facts, walks[to] >= WALKS_BEFORE_WIDENING);
    if (!merged.equals(known)) {
      factsAtJoins.set(to, merged);
      if (!queued.get(to)) {
        queued.set(to);
        changedJoins.add(to);
      }
    }
  }

  @Override
  public void take(int edge, F facts) {
    taken.set(firstEdges[node] + edge);
    arrive(edges.target(node, edge), facts);
  }

  @Override
  public void show() {
    showing.set(node);
  }

  @Override
  public void mayFault() {
    risky.set(node);
  }

  @Override
  public void fault(Warning warning) {
    onceFaulted.set(node);
    faults.put(node, warning);
  }

  /** Returns the steps that can run. */
  BitSet reached() {
    return reached;
  }

  /** Returns the certain faults, by step. */
  Map<Integer, Warning> faults() {
    return faults;
  }

  /** Tells whether a step can end the run, read or print, or has a warning of its own. */
  boolean shows(int step) {
    return showing.get(step) || (onceFaulted.get(step) && faults.containsKey(step));
  }

  boolean canFault(int step) {
    return risky.get(step);
  }

  /** Returns the edges that can be taken. */
  Edges takenEdges() {
    Edges result = new Edges();
    for (int from = 0; from < edges.nodes(); from++) {
      for (int edge = 0; edge < edges.degree(from); edge++) {
        if (taken.get(firstEdges[from] + edge)) {
          result.add(edges.target(from, edge));
        }
      }
      result.endNode();
    }
    return result;
  }
}
