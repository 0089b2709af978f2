package symbolc.tools.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import symbolc.interpret.Machine;

/**
 * A machine's state, to go back to. It costs only what changes after it is taken: its owner calls
 * {@link #cover} ahead of the steps, and passes on the machine's stores.
 */
public final class Snapshot {
  /** How many steps one call of {@link #cover} makes safe. */
  public static final int COVERED_STEPS = 32;

  private static final int BYTES_OF_A_SLOT = 80;

  private final Machine machine;
  private final Machine.Registers registers;
  private final List<StackMark> stacks;
  private final Map<Integer, Long> slots = new HashMap<>();

  public Snapshot(Machine machine) {
    this.machine = machine;
    registers = machine.registers();
    stacks = machine.stacks().stream().map(StackMark::new).toList();
  }

  public void cover() {
    for (int i = 0; i < stacks.size(); i++) {
      stacks.get(i).cover((long) COVERED_STEPS * Machine.MOST_POPS);
    }
  }

  void noteStore(int slot, long before) {
    slots.putIfAbsent(slot, before);
  }

  /** Takes over from the snapshot that was taken next, so that it can be dropped. */
  void absorb(Snapshot newer) {
    for (int i = 0; i < stacks.size(); i++) {
      stacks.get(i).absorb(newer.stacks.get(i));
    }
    newer.slots.forEach(slots::putIfAbsent);
  }

  /** Goes back. Any newer snapshot must have been restored first. */
  public void restore() {
    registers.restore();
    stacks.forEach(StackMark::restore);
    long[] now = machine.slots();
    slots.forEach((slot, value) -> now[slot] = value);
  }

  /** Estimates the memory that this holds. */
  long bytes() {
    long bytes = (long) BYTES_OF_A_SLOT * slots.size();
    for (StackMark stack : stacks) {
      bytes += stack.bytes();
    }
    return bytes;
  }
}
