package symbolc.interpret;

/** A machine's stack, as a tool sees and changes it. */
public interface Values {
  /** Tells whether a value can be of any size. */
  boolean isUnbounded();

  long depth();

  /** Returns the value that has {@code above} others on it. It must exist. */
  Number peek(long above);

  /** Pushes a value that {@link #peek} gave. */
  void push(Number value);

  /** Removes the top value. It must exist. */
  void drop();
}
