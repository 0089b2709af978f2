package symbolc.tools;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import symbolc.runtime.Fault;

/**
 * A line on standard error that says what is being done, and for how long. It shows only on a
 * terminal and only once the work has taken a second, and closing it leaves no trace.
 */
public final class Progress implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 125;
  private static final String SPINNER = "|/-\\";
  private static final String ERASE = "\r\033[K";

  /** A line that wrapped could not be erased, so the terminal is told to cut it at its edge. */
  private static final String WRAP_OFF = "\033[?7l";

  private static final String WRAP_ON = "\033[?7h";

  /** With the spinner and the seconds, this fits 80 columns. */
  private static final int LONGEST_WORK = 68;

  private static final int KEPT_START = 12;

  private final PrintStream terminal;
  private volatile String work;
  private boolean shown;
  private boolean closed;
  private boolean hooked;

  Progress(String work, PrintStream terminal) {
    this.work = work;
    this.terminal = terminal;
  }

  /** Returns one that never shows, for work that may be waiting for the user to type. */
  public static Progress hidden() {
    return new Progress("", System.err);
  }

  public static Progress start(String work) {
    Progress progress = new Progress(work, System.err);
    if (Terminals.takesControls(2)) {
      progress.showAfter(PATIENCE_MILLIS);
    }
    return progress;
  }

  /** Replaces the text. This is cheap: the line is drawn a few times a second, by a thread. */
  public void update(String work) {
    this.work = work;
  }

  /** Takes the line away while something else is printed. */
  public synchronized void aside(Runnable printing) {
    erase();
    printing.run();
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
    notifyAll();
  }

  void showAfter(long patienceMillis) {
    long start = System.nanoTime();
    Thread painter =
        new Thread("symbolc-progress") {
          @Override
          public void run() {
            paint(start, patienceMillis);
          }
        };
    painter.setDaemon(true);
    painter.start();
  }

  private synchronized void paint(long start, long patienceMillis) {
    try {
      for (int frame = 0; !closed; frame++) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        if (millis >= patienceMillis) {
          closeOnSignal();
        }
        if (millis >= patienceMillis && !closed) {
          char spoke = SPINNER.charAt(frame % SPINNER.length());
          String line = spoke + " " + Fault.printable(shorten(work)) + " (" + millis / 1000 + " s)";
          shown = true;
          terminal.print(ERASE + WRAP_OFF + line + WRAP_ON);
          terminal.flush();
        }
        wait(REDRAW_MILLIS);
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // The work goes on unannounced, and reports a full heap itself.
    }
  }

  /** Ctrl-C would otherwise leave the line in front of the shell's prompt. */
  private void closeOnSignal() {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
      } catch (IllegalStateException e) {
        closed = true;
      }
    }
  }

  /** Cuts from near the start, since the end holds the file's name and the count that moves. */
  private static String shorten(String work) {
    return work.length() <= LONGEST_WORK
        ? work
        : work.substring(0, KEPT_START)
            + "..."
            + work.substring(work.length() - (LONGEST_WORK - KEPT_START - 3));
  }

  private void erase() {
    if (shown) {
      shown = false;
      terminal.print(ERASE);
      terminal.flush();
    }
  }
}
