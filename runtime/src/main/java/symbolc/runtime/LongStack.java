package symbolc.runtime;

/** A stack of 64-bit values. In compiled code a pop is a drop and then {@link #get}. */
public class LongStack extends SegmentedStack<long[]> {
  private long[] values;

  public LongStack() {
    this(new long[FIRST_LENGTH]);
  }

  private LongStack(long[] first) {
    super(first);
    values = first;
  }

  public static LongStack of(Run run) {
    LongStack stack = run.find(LongStack.class);
    return stack != null ? stack : run.keep(new LongStack());
  }

  public final int push(int pointer, long value) {
    long[] segment = values;
    if (pointer >= segment.length) {
      return pushAbove(value);
    }
    segment[pointer] = value;
    return pointer + 1;
  }

  public final void push(long value) {
    pointer = push(pointer, value);
  }

  /** Returns the pointer to the top value, or faults if there is none. */
  public final int drop(int pointer, long at) {
    return pointer > 0 ? pointer - 1 : dropBelowOrFault(at);
  }

  /** Returns the pointer to the top value, or to a zero if there is none. */
  public final int drop(int pointer) {
    return pointer > 0 ? pointer - 1 : dropBelow();
  }

  public final long get(int pointer) {
    return values[pointer];
  }

  /** Returns the top segment, which is good until the next push or drop. */
  public final long[] segment() {
    return values;
  }

  /** Removes and returns the top value, or 0 if there is none. */
  public final long pop() {
    pointer = drop(pointer);
    return values[pointer];
  }

  /** Returns the value that has {@code above} others on it. It must exist. */
  public final long peek(long above) {
    long index = pointer - 1 - above;
    int down = 0;
    while (index < 0) {
      index += below(++down).length;
    }
    return below(down)[(int) index];
  }

  private int pushAbove(long value) {
    values = climb();
    return push(0, value);
  }

  private int dropBelowOrFault(long at) {
    if (isEmpty(0)) {
      throw Fault.emptyStack(at);
    }
    return dropBelow();
  }

  private int dropBelow() {
    if (isEmpty(0)) {
      values[0] = 0;
      return 0;
    }
    values = descend();
    return values.length - 1;
  }

  @Override
  final long[] allocate(int length) {
    return new long[length];
  }
}
