package symbolc.tools.debug;

import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * While this is open, Ctrl-C asks a run to stop instead of ending the process. A single step cannot
 * be stopped, and on huge integers can take minutes, so asking again a while later does end it.
 */
public final class Interrupts implements AutoCloseable {
  private static final long PATIENCE_NANOS = 2_000_000_000;
  private static final int STATUS = 130;

  private final @Nullable Object previous;
  private volatile boolean pending;
  private volatile long since;

  public Interrupts() {
    previous = Signals.register("INT", this::raise);
  }

  @SuppressWarnings("SystemExitOutsideMain") // As the signal would have, had it not been caught.
  private void raise() {
    if (!pending) {
      since = System.nanoTime();
      pending = true;
    } else if (System.nanoTime() - since > PATIENCE_NANOS) {
      System.exit(STATUS);
    }
  }

  /** Takes the signal back from a line reader, which claims it while it reads. */
  public void renew() {
    Signals.register("INT", this::raise);
  }

  /** Tells whether Ctrl-C was pressed since the last call. */
  public boolean take() {
    if (!pending) {
      return false;
    }
    pending = false;
    return true;
  }

  @Override
  public void close() {
    Signals.unregister("INT", previous);
  }
}
