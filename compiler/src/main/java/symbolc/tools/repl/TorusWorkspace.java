package symbolc.tools.repl;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import symbolc.interpret.Machine;
import symbolc.interpret.WordMachine;
import symbolc.lang.grid.Dialect;
import symbolc.lang.grid.GridProgram;
import symbolc.lang.grid.State;
import symbolc.lang.grid.Surface;
import symbolc.runtime.Memory;
import symbolc.runtime.Run;
import symbolc.source.Diagnostic;

/**
 * Keeps Befunge's cells. A line stands in the first row, which is also where people store things,
 * so there are two copies of it: the line runs as it was typed, and {@code g} sees it only where no
 * {@code p} has stored. A store to the line changes both.
 */
final class TorusWorkspace implements Workspace {
  /** Control leaves a line by at most this many cells, so it cannot wrap round unseen. */
  private static final int MOAT = 2;

  private final Dialect dialect;
  private final Run run;
  private Memory kept = new Memory(0, 0);
  private BitSet keptInFirstRow = new BitSet();

  TorusWorkspace(Dialect dialect, Run run) {
    this.dialect = dialect;
    this.run = run;
  }

  @Override
  public Job prepare(Entry entry, Consumer<Diagnostic> warnings) {
    GridProgram program =
        GridProgram.parse(
            dialect, entry.source(), warning -> warnings.accept(entry.renumber(warning)));
    return entry.isFile() ? file(entry, program.surface()) : line(entry, program);
  }

  /** A file expects its own cells, so it replaces those that were kept. */
  private Job file(Entry entry, Surface source) {
    Memory cells = new Memory(source.width(), source.height());
    for (int y = 0; y < source.height(); y++) {
      for (int x = 0; x < source.width(); x++) {
        cells.set(x, y, source.value(x, y));
      }
    }
    return new Storing(entry, cells, cells, new BitSet(), 0);
  }

  private Job line(Entry entry, GridProgram program) {
    Surface source = program.surface();
    int length = Math.min(program.grid().width(), source.width());
    Memory code = blank(length + MOAT, MOAT);
    Memory data =
        blank(Math.max(source.width(), kept.width), Math.max(source.height(), kept.height));
    for (int y = 1; y < kept.height; y++) {
      System.arraycopy(kept.cells, y * kept.width, data.cells, y * data.width, kept.width);
    }
    for (int x = 0; x < length; x++) {
      code.cells[x] = source.value(x, 0);
      data.cells[x] = source.value(x, 0);
    }
    keptInFirstRow.stream().forEach(x -> data.cells[x] = kept.cells[x]);
    return new Storing(entry, code, data, (BitSet) keptInFirstRow.clone(), length);
  }

  private static Memory blank(int width, int height) {
    Memory memory = new Memory(width, height);
    Arrays.fill(memory.cells, 0, width * height, ' ');
    return memory;
  }

  private final class Storing implements Job {
    private final Entry entry;
    private final Memory data;
    private final BitSet storedInFirstRow;
    private final int lineLength;
    private final WordMachine machine;

    Storing(Entry entry, Memory code, Memory data, BitSet storedInFirstRow, int lineLength) {
      this.entry = entry;
      this.data = data;
      this.storedInFirstRow = storedInFirstRow;
      this.lineLength = lineLength;
      machine = WordMachine.apart(dialect, code, data, run);
      machine.onStore(
          (cell, before, after) -> {
            if (cell < data.width) {
              storedInFirstRow.set(cell);
            }
            if (cell < lineLength) {
              code.cells[cell] = after;
            }
          });
    }

    @Override
    public Machine machine() {
      return machine;
    }

    @Override
    public boolean isDone() {
      State state = machine.state();
      return machine.hasEnded() || (!entry.isFile() && (state.y() != 0 || state.x() >= lineLength));
    }

    @Override
    public void keep() {
      kept = data;
      keptInFirstRow = storedInFirstRow;
    }

    @Override
    public Place placeOf(long at) {
      return entry.placeOf(at);
    }
  }
}
