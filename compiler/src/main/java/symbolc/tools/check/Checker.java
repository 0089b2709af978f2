package symbolc.tools.check;

import java.util.function.Consumer;
import symbolc.lang.novelty.NoveltyProgram;
import symbolc.lang.novelty.NoveltyToken;
import symbolc.lang.syntax.Syntax;
import symbolc.source.Diagnostic;

/** Finds faults without running the program. */
public final class Checker {
  private Checker() {}

  /** Gives the warnings about a program, in reading order. */
  public static void check(Syntax syntax, Consumer<Diagnostic> diagnostics) {
    Warnings warnings = new Warnings();
    if (syntax instanceof NoveltyProgram program) {
      for (int index = 0; index < program.size(); index++) {
        NoveltyToken token = program.token(index);
        boolean jumps = token == NoveltyToken.OPEN || token == NoveltyToken.BACK;
        if (jumps && program.match(index) == NoveltyProgram.UNMATCHED) {
          warnings.add(Warnings.Kind.JUMP, program.at(index), token.unmatched());
        }
      }
    }
    warnings.report(syntax.source(), diagnostics);
  }
}
