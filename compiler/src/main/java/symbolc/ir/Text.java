package symbolc.ir;

/** Constant bytes, one to a character, of any length. */
public record Text(String bytes) implements Value {
  @Override
  public Type type() {
    return Type.TEXT;
  }
}
