package symbolc.lang.esy;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import symbolc.source.CompileException;

/** Matches the tokens that open a part of an ESY program with those that end it. */
final class Nesting {
  private static final int NONE = -1;

  private final EsyProgram program;
  private final int[] ends;
  private final Deque<Integer> open = new ArrayDeque<>();
  private int definition = NONE;

  private Nesting(EsyProgram program) {
    this.program = program;
    ends = new int[program.size()];
  }

  /** Returns, for each IF, ELSE and DEFINE, the token that ends its part. */
  static int[] match(EsyProgram program) {
    Nesting nesting = new Nesting(program);
    for (int token = 0; token < program.size(); token++) {
      nesting.take(token);
    }
    if (nesting.definition != NONE) {
      throw nesting.error(nesting.definition, "this ☊ has no ☋ to end its definition");
    }
    for (int unclosed : nesting.open) {
      nesting.ends[unclosed] = program.size();
    }
    return nesting.ends;
  }

  private void take(int token) {
    switch (program.token(token).meaning()) {
      case IF -> open.push(token);
      case ELSE -> {
        if (innermost() != Word.Meaning.IF) {
          boolean second = innermost() == Word.Meaning.ELSE;
          throw error(token, second ? "this is a second ☉ for one ☾" : "this ☉ has no ☾ before it");
        }
        ends[open.pop()] = token;
        open.push(token);
      }
      case END_IF -> {
        if (innermost() != Word.Meaning.IF && innermost() != Word.Meaning.ELSE) {
          throw error(token, "this ☽ has no ☾ before it");
        }
        ends[open.pop()] = token;
      }
      case DEFINE -> {
        if (definition != NONE) {
          throw error(token, "a definition cannot stand inside a definition");
        }
        if (token + 1 == program.size() || program.token(token + 1).meaning().isStructural()) {
          throw error(token, "this definition has no name");
        }
        definition = token;
        open.push(token);
      }
      case END_DEFINITION -> {
        if (definition == NONE) {
          throw error(token, "this ☋ has no ☊ before it");
        }
        if (innermost() != Word.Meaning.DEFINE) {
          throw error(open.element(), "this conditional has no ☽ before its definition ends");
        }
        ends[open.pop()] = token;
        definition = NONE;
      }
      default -> {}
    }
  }

  private Word.@Nullable Meaning innermost() {
    return open.isEmpty() ? null : program.token(open.element()).meaning();
  }

  private CompileException error(int token, String message) {
    return program.source().error(program.at(token), message);
  }
}
