package symbolc.tools.debug;

import java.util.function.LongFunction;
import java.util.function.LongSupplier;

/** A value whose change stops the run. */
final class Watch {
  private final String name;
  private final LongSupplier value;
  private final LongFunction<String> describer;
  private long seen;

  Watch(String name, LongSupplier value, LongFunction<String> describer) {
    this.name = name;
    this.value = value;
    this.describer = describer;
    seen = value.getAsLong();
  }

  /** Describes a cell: as a number, and as a character if it is a visible one of ASCII. */
  static String describeCell(long value) {
    return value >= ' ' && value < 0x7F ? value + " '" + (char) value + "'" : Long.toString(value);
  }

  String name() {
    return name;
  }

  boolean hasChanged() {
    return value.getAsLong() != seen;
  }

  void refresh() {
    seen = value.getAsLong();
  }

  String change() {
    return name + " changed from " + describer.apply(seen) + " to " + now();
  }

  String state() {
    return name + " is " + now();
  }

  private String now() {
    return describer.apply(value.getAsLong());
  }
}
