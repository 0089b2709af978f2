package symbolc.ir;

/** An integer that is known at compile time. */
public record Constant(Type type, long value) implements Value {
  public static Constant ofInt(int value) {
    return new Constant(Type.INT, value);
  }

  public static Constant ofLong(long value) {
    return new Constant(Type.LONG, value);
  }
}
