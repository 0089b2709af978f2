package symbolc.lang.grid;

import java.util.Arrays;
import java.util.BitSet;
import symbolc.source.Characters;

/** A 2D language: its shape, its values, and the command of each cell. Immutable. */
public final class Dialect {
  /** The table covers ASCII. */
  public static final int TABLE_SIZE = 128;

  /** What lies beyond the source, and what a cell is. */
  public enum Shape {
    /** Leaving the text ends the run. A cell is a byte. */
    WALLED_BYTES,
    /** Leaving the text ends the run. A cell is a code point. */
    WALLED_TEXT,
    /** A torus of at least 80x25 that fits the source. The stack is bottomless. */
    TORUS,
    /** A torus of 80x25 signed bytes. The stack is bottomless. */
    SMALL_TORUS
  }

  /** The numbers on the stack. */
  public enum Values {
    INT32,
    INT64,
    /** Integers of any size, and doubles. */
    UNBOUNDED
  }

  private final String id;
  private final Shape shape;
  private final Values values;
  private final Command otherwise;
  private final Command[] table;

  private Dialect(String id, Shape shape, Values values, Command otherwise, Command[] table) {
    this.id = id;
    this.shape = shape;
    this.values = values;
    this.otherwise = otherwise;
    this.table = table;
  }

  /** Returns a dialect with the arrows, the digits and the space, which all dialects share. */
  public static Dialect of(String id, Shape shape, Values values, Command otherwise) {
    Command[] table = new Command[TABLE_SIZE];
    Arrays.fill(table, otherwise);
    return new Dialect(id, shape, values, otherwise, table)
        .with(">", Command.GO_RIGHT)
        .with("<", Command.GO_LEFT)
        .with("^", Command.GO_UP)
        .with("v", Command.GO_DOWN)
        .with("0123456789", Command.DIGIT)
        .with(" ", Command.NOTHING);
  }

  /** Returns this dialect with a command for each of some cells. */
  public Dialect with(String cells, Command command) {
    Command[] changed = table.clone();
    for (int i = 0; i < cells.length(); i++) {
      changed[cells.charAt(i)] = command;
    }
    return new Dialect(id, shape, values, otherwise, changed);
  }

  /** Returns the same table under another name. */
  public Dialect variant(String id, Shape shape) {
    return new Dialect(id, shape, values, otherwise, table);
  }

  public String id() {
    return id;
  }

  public Shape shape() {
    return shape;
  }

  public Values values() {
    return values;
  }

  public boolean wraps() {
    return shape == Shape.TORUS || shape == Shape.SMALL_TORUS;
  }

  /** Tells whether cells, and bytes of input, are signed 8-bit values. */
  public boolean hasSignedBytes() {
    return shape == Shape.SMALL_TORUS;
  }

  public Command command(long cell, boolean inString) {
    Command command = cell >= 0 && cell < TABLE_SIZE ? table[(int) cell] : otherwise;
    return inString && command != Command.QUOTE ? Command.CHARACTER : command;
  }

  /** Returns the cells that mean something else than a space does. */
  BitSet instructions(boolean inString) {
    BitSet cells = new BitSet();
    for (int cell = 0; cell < TABLE_SIZE; cell++) {
      cells.set(cell, command(cell, inString) != command(' ', inString));
    }
    return cells;
  }

  /** Names a cell in a message. */
  public String describe(long cell) {
    if (shape == Shape.WALLED_TEXT) {
      return Characters.describe((int) cell);
    }
    return cell >= 0 && cell <= 0xFF ? Characters.describeByte((int) cell) : "the value " + cell;
  }

  /** Returns the cause of the fault at a cell whose command is {@link Command#FAULT}. */
  public String notAnInstruction(long cell) {
    return describe(cell) + " is not an instruction";
  }
}
