package symbolc.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * A stack that grows by adding arrays and never copies one. All segments below the top one are
 * full.
 *
 * <p>Compiled code keeps the pointer into the top segment in a local: it passes the pointer to each
 * operation and takes the new one back.
 *
 * @param <A> the type of a segment, a primitive array
 */
public abstract class SegmentedStack<A> {
  static final int FIRST_LENGTH = 1 << 13;

  /** Just under a power of two, so that a segment with its header fills whole heap regions. */
  private static final int FULL_LENGTH = (1 << 20) - 16;

  private static final int DOUBLINGS = 7;

  /** The number of values in the top segment, whenever compiled code does not hold it. */
  public int pointer;

  private final List<A> segments = new ArrayList<>();
  private int top;

  SegmentedStack(A first) {
    segments.add(first);
  }

  abstract A allocate(int length);

  public final boolean isEmpty(int pointer) {
    return (pointer | top) == 0;
  }

  /** Moves to the segment above and returns it. */
  final A climb() {
    if (top + 1 == segments.size()) {
      segments.add(allocate(lengthOf(top + 1)));
    }
    return segments.get(++top);
  }

  /** Moves to the segment below and returns it. */
  final A descend() {
    return segments.get(--top);
  }

  /** Returns the number of values, going by {@link #pointer}. */
  public final long depth() {
    long depth = pointer;
    for (int segment = 0; segment < top; segment++) {
      depth += lengthOf(segment);
    }
    return depth;
  }

  /** Returns a segment, counting down from the top one. */
  final A below(int count) {
    return segments.get(top - count);
  }

  private static int lengthOf(int segment) {
    return segment < DOUBLINGS ? FIRST_LENGTH << segment : FULL_LENGTH;
  }
}
