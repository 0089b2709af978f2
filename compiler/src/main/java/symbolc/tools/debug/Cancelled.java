package symbolc.tools.debug;

/** The user gave up typing the input that a step was waiting for. */
public final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Cancelled() {
    super(null, null, false, false);
  }
}
