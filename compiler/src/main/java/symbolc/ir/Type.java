package symbolc.ir;

/** The type of a value. */
public enum Type {
  VOID,
  INT,
  LONG,
  /** An integer of any size, or a double. */
  NUMBER,
  /** Constant bytes. */
  TEXT
}
