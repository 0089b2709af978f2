package symbolc.lang.syntax;

/** How finely a front end cuts a program into blocks. */
public enum Granularity {
  /** A block for each state or token, and nothing folded. */
  STEPS,
  /** A block for each straight run of them. */
  RUNS
}
