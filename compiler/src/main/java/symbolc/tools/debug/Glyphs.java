package symbolc.tools.debug;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;
import symbolc.runtime.Fault;

/** Turns a user's text into characters that a terminal shows rather than obeys. */
final class Glyphs {
  /** Stands for a cell that has no picture. */
  static final int UNSEEN = '·';

  private static final int CONTROL_PICTURES = 0x2400;
  private static final int TAB_STOP = 8;

  private Glyphs() {}

  /** Returns a character that takes one or two columns on its own. */
  static int ofCell(int codePoint) {
    boolean joinsItsNeighbour =
        WCWidth.isRegionalIndicator(codePoint) || (codePoint >= 0x1F3FB && codePoint <= 0x1F3FF);
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.COMBINING_SPACING_MARK,
          Character.UNASSIGNED ->
          UNSEEN;
      default -> joinsItsNeighbour || width(codePoint) == 0 ? UNSEEN : codePoint;
    };
  }

  static int width(int codePoint) {
    return Math.max(0, WCWidth.wcwidth(codePoint));
  }

  static int width(String text) {
    return text.codePoints().map(Glyphs::width).sum();
  }

  /** Keeps line feeds and tabs, and gives the other controls of ASCII their pictures. */
  static String visible(CharSequence text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\t' || (c >= ' ' && c < 0x7F)) {
        shown.append(c);
      } else if (c < ' ') {
        shown.append((char) (CONTROL_PICTURES + c));
      } else {
        shown.append(Fault.printable(String.valueOf(c)));
      }
    }
    return shown.toString();
  }

  /** Breaks text into visible rows of at most a width. There is always a last row. */
  static List<String> wrap(String text, int width) {
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    int used = 0;
    for (int c : visible(text).codePoints().toArray()) {
      int columns = c == '\t' ? 1 : width(c);
      if (c == '\n' || (used > 0 && used + columns > width)) {
        rows.add(row.toString());
        row.setLength(0);
        used = 0;
      }
      if (c == '\t') {
        columns = Math.max(1, Math.min(TAB_STOP - used % TAB_STOP, width - used));
        row.append(" ".repeat(columns));
      } else if (c != '\n') {
        row.appendCodePoint(c);
      }
      used += columns;
    }
    rows.add(row.toString());
    return rows;
  }

  /** Cuts one line short, or fills it with spaces, to take exactly a width. */
  static String fit(String line, int width) {
    if (width <= 0) {
      return "";
    }
    String shown = Fault.printable(line);
    if (width(shown) > width) {
      shown = (width > 2 ? wrap(shown, width - 1).get(0) : "") + "…";
    }
    return shown + " ".repeat(width - width(shown));
  }
}
