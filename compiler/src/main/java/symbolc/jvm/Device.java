package symbolc.jvm;

import java.util.Locale;
import symbolc.ir.Type;

/** The runtime's objects that compiled code calls. Each is a field of the frame, and a local. */
enum Device {
  OUTPUT("Output"),
  INPUT("Input"),
  DICE("Dice"),
  INT_STACK("IntStack"),
  LONG_STACK("LongStack"),
  NUMBER_STACK("NumberStack"),
  NUMBER_STREAMS("NumberStreams"),
  LITERALS("Literals"),
  TAPE("Tape"),
  MEMORY("Memory");

  static final String RUNTIME = "symbolc/runtime/";

  private final String className;

  Device(String simpleName) {
    className = RUNTIME + simpleName;
  }

  static Device withClassName(String className) {
    for (Device device : values()) {
      if (device.className.equals(className)) {
        return device;
      }
    }
    throw new IllegalArgumentException(className + " is no device");
  }

  static Device stackOf(Type type) {
    return type == Type.INT ? INT_STACK : type == Type.LONG ? LONG_STACK : NUMBER_STACK;
  }

  String className() {
    return className;
  }

  String descriptor() {
    return "L" + className + ";";
  }

  String field() {
    return name().toLowerCase(Locale.ROOT);
  }
}
