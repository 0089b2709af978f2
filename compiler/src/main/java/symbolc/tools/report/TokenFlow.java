package symbolc.tools.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import symbolc.ir.Block;
import symbolc.ir.Edges;
import symbolc.ir.Terminator;
import symbolc.lang.esy.EsyProgram;
import symbolc.lang.esy.Word;
import symbolc.lang.novelty.NoveltyProgram;
import symbolc.lang.syntax.Granularity;
import symbolc.lang.syntax.Syntax;
import symbolc.runtime.Words;
import symbolc.source.Grid;
import symbolc.source.Position;

/**
 * The tokens of a one-dimensional program, with the jumps and calls between them. They are read off
 * the unoptimized graph, where the front end has matched each jump and bound each name.
 */
final class TokenFlow implements Flow {
  private final Sites sites;
  private final long[] positions;
  private final BitSet names = new BitSet();
  private final BitSet returns = new BitSet();
  private final Edges edges = new Edges();

  /** Adds every token of a program to {@code sites}, and the exits of those that can run. */
  TokenFlow(Syntax syntax, Grid text, Sites sites) {
    this.sites = sites;
    positions =
        syntax instanceof EsyProgram program
            ? addWords(program, text)
            : addTokens((NoveltyProgram) syntax);
    for (Block block : syntax.lower(Granularity.STEPS).blocks()) {
      int token = tokenAt(block.at());
      if (token >= 0 && !isDispatch(block)) {
        sites.at(block.at()).foreseen = true;
        for (Block next : returns.get(token) ? List.<Block>of() : block.successors()) {
          if (names.get(token) && isDispatch(next)) {
            next.successors().forEach(body -> link(token, body));
          } else if (next.at() != block.at() || next.id() <= block.id()) {
            // Any other block at this place is a later part of the same token.
            link(token, next);
          }
        }
      }
    }
    for (long at : positions) {
      Site site = sites.find(at);
      for (Site.Exit exit : site == null ? List.<Site.Exit>of() : site.exits) {
        if (exit.target != null) {
          edges.add(tokenAt(Position.pack(exit.target.y + 1, exit.target.x + 1)));
        }
      }
      edges.endNode();
    }
  }

  private long[] addTokens(NoveltyProgram program) {
    long[] found = new long[program.size()];
    for (int token = 0; token < found.length; token++) {
      found[token] = program.at(token);
      sites.at(found[token]).width = program.token(token).text().length();
    }
    return found;
  }

  /** The name in a definition never runs, so it is shown as a part of the sign before it. */
  private long[] addWords(EsyProgram program, Grid text) {
    long[] found = new long[program.size()];
    for (int token = 0; token < found.length; token++) {
      found[token] = program.at(token);
      names.set(token, program.token(token).isDefinable());
      returns.set(token, program.token(token).meaning() == Word.Meaning.END_DEFINITION);
      boolean defined = token > 0 && program.token(token - 1).meaning() == Word.Meaning.DEFINE;
      Site site = sites.at(found[defined ? token - 1 : token]);
      Position start = Position.unpack(found[token]);
      if (start.line() - 1 == site.y) {
        int end = start.column();
        while (end < text.rowLength(site.y) && !Words.isSpace(text.at(end, site.y))) {
          end++;
        }
        site.width = end - site.x;
      }
    }
    return found;
  }

  /** Tells whether a block chooses a body or a return site, on behalf of several tokens. */
  private static boolean isDispatch(Block block) {
    return block.terminator() instanceof Terminator.Switch;
  }

  private void link(int token, Block block) {
    int target = tokenAt(block.at());
    if (target >= 0) {
      int leap = names.get(token) ? Site.Exit.CALL : Site.Exit.JUMP;
      sites
          .at(positions[token])
          .link(target == token + 1 ? Site.Exit.NEXT : leap, sites.at(block.at()));
    }
  }

  private int tokenAt(long at) {
    return Arrays.binarySearch(positions, at);
  }

  @Override
  public Edges edges() {
    return edges;
  }

  @Override
  public long at(int node) {
    return positions[node];
  }

  @Override
  public String heading(int node) {
    return "";
  }
}
