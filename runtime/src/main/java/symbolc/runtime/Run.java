package symbolc.runtime;

import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of one program: its streams, its seed, and the devices that it has asked for. */
public final class Run {
  final InputStream in;
  final Output output;
  final long seed;
  private final List<Object> devices = new ArrayList<>();

  public Run(InputStream in, OutputStream out, long seed) {
    this.in = in;
    this.output = new Output(out);
    this.seed = seed;
  }

  /** Returns this run's device of exactly that class, if it has one yet. */
  public <T> @Nullable T find(Class<T> type) {
    for (int i = 0; i < devices.size(); i++) {
      if (devices.get(i).getClass() == type) {
        return type.cast(devices.get(i));
      }
    }
    return null;
  }

  /** Keeps a device, so that compiled code and an interpreter that take turns share it. */
  public <T> T keep(T device) {
    devices.add(device);
    return device;
  }

  /** Lets go of all that the program stored, to make room for reporting a full heap. */
  void release() {
    devices.clear();
  }

  /** Ends the run if its thread was interrupted. The thread stays interrupted. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Fault("the run was interrupted", Fault.NOWHERE, new InterruptedIOException());
    }
  }
}
