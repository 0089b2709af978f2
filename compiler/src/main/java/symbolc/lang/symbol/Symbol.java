package symbolc.lang.symbol;

import symbolc.lang.grid.Command;
import symbolc.lang.grid.Dialect;

/** The instruction table of symbol. */
public final class Symbol {
  public static final Dialect DIALECT =
      Dialect.of("symbol", Dialect.Shape.WALLED_BYTES, Dialect.Values.INT32, Command.FAULT)
          .with("+", Command.ADD)
          .with("-", Command.SUBTRACT)
          .with("*", Command.MULTIPLY)
          .with("/", Command.DIVIDE)
          .with("p", Command.DISCARD)
          .with("@", Command.DUPLICATE)
          .with("|", Command.UP_IF_ZERO)
          .with("_", Command.LEFT_IF_ZERO)
          .with("e", Command.IS_EMPTY)
          .with("!", Command.IS_ZERO)
          .with("g", Command.IS_POSITIVE)
          .with("l", Command.IS_NEGATIVE)
          .with("~", Command.NEGATE)
          .with(".", Command.WRITE_BYTE)
          .with("$", Command.READ_BYTE)
          .with(",", Command.NOTHING)
          .with(";", Command.END);

  private Symbol() {}
}
