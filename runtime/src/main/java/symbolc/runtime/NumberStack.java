package symbolc.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stack of {@link Numbers}. A small integer takes one slot. Any other number leaves a marker in
 * its slot and goes on a second stack, so the common path stores no reference.
 */
public final class NumberStack extends LongStack {
  private static final long MARKER = Long.MIN_VALUE;

  private final LongStack markedBits = new LongStack();
  private final List<@Nullable Object> markedTags = new ArrayList<>();

  private NumberStack() {}

  public static NumberStack of(Run run) {
    NumberStack stack = run.find(NumberStack.class);
    return stack != null ? stack : run.keep(new NumberStack());
  }

  public int push(int pointer, long bits, @Nullable Object tag) {
    return push(pointer, tag == null && bits != MARKER ? bits : mark(bits, tag));
  }

  /** Returns the tag of the value that was just dropped. Call it once for each drop. */
  public @Nullable Object take(int pointer) {
    return get(pointer) != MARKER ? null : markedTags.remove(markedTags.size() - 1);
  }

  /** Returns the bits of the value that was just dropped. Call it once for each drop. */
  public long takeBits(int pointer) {
    long bits = get(pointer);
    return bits != MARKER ? bits : markedBits.pop();
  }

  private long mark(long bits, @Nullable Object tag) {
    markedBits.push(bits);
    markedTags.add(tag);
    return MARKER;
  }
}
