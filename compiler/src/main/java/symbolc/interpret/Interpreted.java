package symbolc.interpret;

import symbolc.lang.syntax.Syntax;
import symbolc.runtime.Program;
import symbolc.runtime.Run;

/** A program that runs on a {@link Machine}. */
public final class Interpreted extends Program {
  private final Syntax syntax;

  public Interpreted(Syntax syntax) {
    this.syntax = syntax;
  }

  @Override
  public int execute(Run run) {
    Machine.start(syntax, run).runToEnd();
    return ENDED;
  }
}
