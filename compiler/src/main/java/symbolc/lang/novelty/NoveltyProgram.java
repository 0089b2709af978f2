package symbolc.lang.novelty;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import symbolc.ir.Graph;
import symbolc.lang.syntax.Granularity;
import symbolc.lang.syntax.Syntax;
import symbolc.runtime.Words;
import symbolc.source.Characters;
import symbolc.source.Diagnostic;
import symbolc.source.Grid;
import symbolc.source.Source;
import symbolc.source.TextCursor;

/** A novelty source as tokens, numbered from 0, with their jumps resolved. */
public final class NoveltyProgram implements Syntax {
  /** The match of a jump that has none. */
  public static final int UNMATCHED = -1;

  private static final NoveltyToken[] TOKENS = NoveltyToken.values();

  private final Source source;
  private final String text;
  private final List<NoveltyToken> tokens = new ArrayList<>();
  private long[] positions = new long[64];
  private int[] matches = {};

  private NoveltyProgram(Source source, String text) {
    this.source = source;
    this.text = text;
  }

  /**
   * Reads the tokens.
   *
   * @throws CompileException at the first character that starts none
   */
  public static NoveltyProgram parse(Source source, Consumer<Diagnostic> diagnostics) {
    NoveltyProgram program = new NoveltyProgram(source, source.decode(diagnostics));
    program.lex(new TextCursor(program.text));
    program.matchJumps();
    return program;
  }

  private void lex(TextCursor cursor) {
    while (cursor.peek() != TextCursor.END) {
      long at = cursor.at();
      int first = cursor.advance();
      if (first == '/' && cursor.peek() == '/') {
        while (cursor.peek() != '\n' && cursor.peek() != TextCursor.END) {
          cursor.advance();
        }
      } else if (!Words.isSpace(first)) {
        if (tokens.size() == positions.length) {
          positions = Arrays.copyOf(positions, 2 * positions.length);
        }
        positions[tokens.size()] = at;
        tokens.add(readToken(first, cursor, at));
      }
    }
  }

  private NoveltyToken readToken(int first, TextCursor cursor, long at) {
    for (NoveltyToken token : TOKENS) {
      String spelling = token.text();
      if (spelling.charAt(0) == first && spelling.length() == 1) {
        return token;
      }
      if (spelling.charAt(0) == first && spelling.charAt(1) == cursor.peek()) {
        cursor.advance();
        return token;
      }
    }
    String advice =
        switch (first) {
          case '&', '?' -> " must be followed at once by '0' or 'a'";
          case '/' -> " is not an instruction; a comment starts with '//'";
          default -> " is not an instruction";
        };
    throw source.error(at, Characters.describe(first) + advice);
  }

  private void matchJumps() {
    matches = new int[size()];
    Arrays.fill(matches, UNMATCHED);
    Deque<Integer> opens = new ArrayDeque<>();
    Deque<Integer> marks = new ArrayDeque<>();
    for (int index = 0; index < size(); index++) {
      NoveltyToken token = token(index);
      if (token == NoveltyToken.OPEN) {
        opens.push(index);
      } else if (token == NoveltyToken.MARK) {
        marks.push(index);
      } else if (token == NoveltyToken.CLOSE && !opens.isEmpty()) {
        matches[opens.pop()] = index;
      } else if (token == NoveltyToken.BACK && !marks.isEmpty()) {
        matches[index] = marks.pop();
      }
    }
  }

  public int size() {
    return tokens.size();
  }

  public NoveltyToken token(int index) {
    return tokens.get(index);
  }

  /** Returns a token's packed position. */
  public long at(int index) {
    return positions[index];
  }

  /** Returns the token after which a jump goes on, or {@link #UNMATCHED}. */
  public int match(int index) {
    return matches[index];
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
    return NoveltyLowering.lower(this, granularity);
  }
}
