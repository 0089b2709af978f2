package symbolc.lang.esy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import symbolc.ir.Graph;
import symbolc.lang.syntax.Granularity;
import symbolc.lang.syntax.Syntax;
import symbolc.runtime.Words;
import symbolc.source.Diagnostic;
import symbolc.source.Grid;
import symbolc.source.Source;
import symbolc.source.TextCursor;

/** An ESY source as tokens, numbered from 0, with its conditionals and definitions matched. */
public final class EsyProgram implements Syntax {
  private final Source source;
  private final String text;
  private final Map<String, Word> words = new HashMap<>();
  private final List<Word> tokens = new ArrayList<>();
  private long[] positions = new long[64];
  private int[] ends = {};
  private final BitSet returnsAt = new BitSet();

  private EsyProgram(Source source, String text) {
    this.source = source;
    this.text = text;
  }

  /**
   * Reads the tokens.
   *
   * @throws CompileException if conditionals and definitions do not nest
   */
  public static EsyProgram parse(Source source, Consumer<Diagnostic> diagnostics) {
    EsyProgram program = new EsyProgram(source, source.decode(diagnostics));
    program.lex(new TextCursor(program.text));
    program.ends = Nesting.match(program);
    program.findReturns();
    program.warnOfUnknownNames(diagnostics);
    return program;
  }

  private void lex(TextCursor cursor) {
    StringBuilder spelling = new StringBuilder();
    long start = 0;
    for (boolean more = true; more; ) {
      long at = cursor.at();
      int codePoint = cursor.advance();
      more = codePoint != TextCursor.END;
      if (!more || Words.isSpace(codePoint)) {
        if (!spelling.isEmpty()) {
          add(spelling.toString(), start);
          spelling.setLength(0);
        }
      } else if (codePoint != 0xFE0E && codePoint != 0xFE0F) {
        start = spelling.isEmpty() ? at : start;
        spelling.appendCodePoint(codePoint);
      }
    }
  }

  private void add(String spelling, long at) {
    if (size() == positions.length) {
      positions = Arrays.copyOf(positions, 2 * size());
    }
    positions[size()] = at;
    Word word = words.get(spelling);
    if (word == null) {
      word = Word.of(words.size(), spelling);
      words.put(spelling, word);
    }
    tokens.add(word);
  }

  private void findReturns() {
    for (int token = size() - 1; token >= 0; token--) {
      boolean returns =
          switch (word(token).meaning()) {
            case END_DEFINITION -> true;
            case END_IF -> returnsAt.get(token + 1);
            case ELSE -> returnsAt.get(after(token));
            default -> false;
          };
      returnsAt.set(token, returns);
    }
  }

  private void warnOfUnknownNames(Consumer<Diagnostic> diagnostics) {
    BitSet known = new BitSet();
    for (int token = 0; token < size(); token++) {
      if (word(token).meaning() == Word.Meaning.DEFINE) {
        known.set(word(token + 1).number());
      }
    }
    for (int token = 0; token < size(); token++) {
      Word word = word(token);
      if (!known.get(word.number())) {
        known.set(word.number());
        if (word.looksLikeName()) {
          String message = Words.quote(word.text()) + " is never defined, so it pushes ";
          diagnostics.accept(source.warning(at(token), message + word.amount()));
        }
      }
    }
  }

  public int size() {
    return tokens.size();
  }

  /** Returns the number of distinct words. */
  public int vocabulary() {
    return words.size();
  }

  public Word word(int token) {
    return tokens.get(token);
  }

  /** Returns a token's packed position. */
  public long at(int token) {
    return positions[token];
  }

  /**
   * Returns where control goes on when it skips what an IF, an ELSE or a DEFINE opens. That may be
   * {@link #size}, the end of the program.
   */
  public int after(int token) {
    return Math.min(ends[token] + 1, size());
  }

  /** Tells whether nothing is left to do in its definition after this token. */
  public boolean isInTailPosition(int token) {
    return returnsAt.get(token + 1);
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public Grid grid() {
    return new Grid(text);
  }

  @Override
  public Graph lower(Granularity granularity) {
    return EsyLowering.lower(this, granularity);
  }
}
