package symbolc.tools.check;

import static symbolc.tools.check.TapeFacts.UNKNOWN;

import org.jspecify.annotations.Nullable;
import symbolc.ir.Edges;
import symbolc.lang.novelty.NoveltyProgram;
import symbolc.lang.novelty.NoveltyToken;
import symbolc.runtime.Tape;
import symbolc.tools.check.Warnings.Kind;
import symbolc.tools.check.Warnings.Warning;

/**
 * The tokens of a novelty program, with one more step for its end, and what they do to the tape.
 */
final class TapeFlow implements Flow<TapeFacts> {
  private final NoveltyProgram program;
  private final Edges edges = new Edges();

  /** A jump goes to its match, which does nothing, so that a loop starts at its {@code =}. */
  TapeFlow(NoveltyProgram program) {
    this.program = program;
    for (int node = 0; node < program.size(); node++) {
      if (program.token(node) != NoveltyToken.BACK) {
        edges.add(node + 1);
      }
      if (program.match(node) != NoveltyProgram.UNMATCHED) {
        edges.add(program.match(node));
      }
      edges.endNode();
    }
    edges.endNode();
  }

  /** Warns of every jump that has no match: even one that is never taken is a slip. */
  void findUnmatchedJumps(Warnings warnings) {
    for (int node = 0; node < program.size(); node++) {
      NoveltyToken token = program.token(node);
      boolean jumps = token == NoveltyToken.OPEN || token == NoveltyToken.BACK;
      if (jumps && program.match(node) == NoveltyProgram.UNMATCHED) {
        String when = token == NoveltyToken.OPEN ? ", so it faults if the cell is 0" : "";
        warnings.add(Kind.JUMP, at(node), token.unmatched() + when);
      }
    }
  }

  @Override
  public Edges edges() {
    return edges;
  }

  @Override
  public TapeFacts start() {
    return TapeFacts.START;
  }

  @Override
  public TapeFacts merge(TapeFacts known, TapeFacts arriving, boolean widening) {
    return known.merge(arriving, widening);
  }

  @Override
  public long at(int node) {
    return program.at(node);
  }

  @Override
  public void step(int node, TapeFacts tape, Effects<TapeFacts> effects) {
    if (node == program.size() || edges.degree(node) == 0) {
      effects.show();
      return;
    }
    NoveltyToken token = program.token(node);
    String cause = certainFault(token, tape);
    if (cause != null) {
      String message = "this '" + token.text() + "' " + cause + " on every path here";
      effects.fault(new Warning(Kind.TAPE, at(node), message));
    } else if (token == NoveltyToken.OPEN) {
      branch(node, tape, effects);
    } else {
      effects.take(0, apply(token, tape, effects));
    }
  }

  private void branch(int node, TapeFacts tape, Effects<TapeFacts> effects) {
    if (tape.cell() != 0) {
      effects.take(0, tape);
    }
    if (tape.cell() == 0 || tape.cell() == UNKNOWN) {
      if (edges.degree(node) > 1) {
        effects.take(1, tape.withCell(0));
      } else {
        effects.show();
      }
    }
  }

  private static @Nullable String certainFault(NoveltyToken token, TapeFacts tape) {
    return switch (token) {
      case DECREASE -> tape.cell() == 0 ? "takes the cell below 0" : null;
      case LEFT -> tape.index() == 0 ? "takes the index below 0" : null;
      case RIGHT -> tape.index() == Tape.LENGTH - 1 ? "takes the index above 255" : null;
      case SEEK -> tape.cell() >= Tape.LENGTH ? "takes the index above 255" : null;
      default -> null;
    };
  }

  private static TapeFacts apply(NoveltyToken token, TapeFacts tape, Effects<TapeFacts> effects) {
    switch (token) {
      case WRITE_NUMBER, WRITE_CHARACTER, READ_NUMBER, READ_TEXT -> effects.show();
      default -> {}
    }
    return switch (token) {
      case INCREASE -> tape.withCell(add(tape.cell(), 1, effects));
      case DECREASE -> tape.withCell(add(tape.cell(), -1, effects));
      case RIGHT -> tape.withIndex(add(tape.index(), 1, effects));
      case LEFT -> tape.withIndex(add(tape.index(), -1, effects));
      case SEEK -> tape.withIndex(add(tape.cell(), 0, effects));
      case CLEAR -> tape.withCell(0);
      case POP, READ_NUMBER -> tape.withCell(UNKNOWN);
      case READ_TEXT -> tape.withoutCells();
      case PUSH, WRITE_NUMBER, WRITE_CHARACTER, OPEN, CLOSE, MARK, BACK -> tape;
    };
  }

  private static int add(int value, int amount, Effects<TapeFacts> effects) {
    if (value != UNKNOWN) {
      return value + amount;
    }
    effects.mayFault();
    return UNKNOWN;
  }
}
