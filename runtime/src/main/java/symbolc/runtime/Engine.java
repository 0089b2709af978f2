package symbolc.runtime;

/** Goes on with a program that has changed its own code. */
public interface Engine {
  /** Runs to the program's end from a state, on the stack and the memory that the run holds. */
  void resume(Run run, int state);
}
