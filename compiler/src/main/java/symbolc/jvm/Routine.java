package symbolc.jvm;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import symbolc.ir.Op;

/**
 * The runtime method behind an operation.
 *
 * @param device what it is called on, or null if it is static
 */
record Routine(String owner, String name, @Nullable Device device) {
  private static final Map<Op, Routine> BY_OP = parseAll();

  static @Nullable Routine of(Op op) {
    return BY_OP.get(op);
  }

  private static Map<Op, Routine> parseAll() {
    Map<Op, Routine> routines = new EnumMap<>(Op.class);
    for (Op op : Op.values()) {
      String text = op.routine();
      int split = Math.max(text.indexOf('.'), text.indexOf('#'));
      if (split >= 0) {
        String owner = Device.RUNTIME + text.substring(0, split);
        Device device = text.charAt(split) == '#' ? Device.withClassName(owner) : null;
        routines.put(op, new Routine(owner, text.substring(split + 1), device));
      }
    }
    return routines;
  }
}
