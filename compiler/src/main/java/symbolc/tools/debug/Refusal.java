package symbolc.tools.debug;

/** A command that cannot be carried out. The message says why. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message, null, false, false);
  }
}
