package symbolc.lang.esy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides what each use of a name means when it runs.
 *
 * <p>Code outside definitions runs once, from first to last, so a token's number is also a time. A
 * use out there runs at its own time. A use in a body runs at or after the first time that a call
 * can reach that body. The use is bound early if its name cannot change in that span.
 */
final class Bindings {
  /** The name is not defined, so it has its plain meaning. */
  static final int UNDEFINED = -1;

  /** Only the run can tell. */
  static final int LATE = -2;

  private static final int NEVER = Integer.MAX_VALUE;

  private final EsyProgram program;
  private final Map<Word, List<Integer>> definitions = new HashMap<>();
  private final BitSet conditional = new BitSet();
  private final int[] firstCalled;
  private final int[] bindings;
  private final BitSet lateWords = new BitSet();

  Bindings(EsyProgram program) {
    this.program = program;
    firstCalled = new int[program.vocabulary()];
    bindings = new int[program.size()];
    Arrays.fill(firstCalled, NEVER);
    Arrays.fill(bindings, UNDEFINED);
    findDefinitions();
    for (int token = 0; token < program.size(); token = nextOutside(token)) {
      bind(token, token, token);
      if (bindings[token] != UNDEFINED) {
        reach(program.token(token), token);
      }
    }
  }

  /** Returns the DEFINE token that a use calls, or {@link #UNDEFINED} or {@link #LATE}. */
  int of(int use) {
    return bindings[use];
  }

  /** Returns the DEFINE tokens of a name, in order. */
  List<Integer> definitions(Word name) {
    return definitions.getOrDefault(name, List.of());
  }

  /** Tells whether any use of a name is bound late, so that the run must keep track of it. */
  boolean isLate(Word name) {
    return lateWords.get(name.number());
  }

  boolean hasLateNames() {
    return !lateWords.isEmpty();
  }

  private void findDefinitions() {
    int depth = 0;
    for (int token = 0; token < program.size(); token = nextOutside(token)) {
      Word.Meaning meaning = program.token(token).meaning();
      depth += meaning == Word.Meaning.IF ? 1 : meaning == Word.Meaning.END_IF ? -1 : 0;
      if (meaning == Word.Meaning.DEFINE && program.token(token + 1).isDefinable()) {
        definitions.computeIfAbsent(program.token(token + 1), name -> new ArrayList<>()).add(token);
        conditional.set(token, depth > 0);
      }
    }
  }

  private int nextOutside(int token) {
    return program.token(token).meaning() == Word.Meaning.DEFINE ? program.after(token) : token + 1;
  }

  /** Binds the uses in every body that a call at this time is the first to reach. */
  private void reach(Word called, int time) {
    Deque<Word> pending = new ArrayDeque<>(List.of(called));
    while (!pending.isEmpty()) {
      Word name = pending.remove();
      if (firstCalled[name.number()] != NEVER) {
        continue;
      }
      firstCalled[name.number()] = time;
      for (int definition : definitions(name)) {
        for (int use = definition + 2; use < program.after(definition); use++) {
          bind(use, Math.max(time, definition + 1), NEVER);
          if (bindings[use] != UNDEFINED) {
            pending.add(program.token(use));
          }
        }
      }
    }
  }

  private void bind(int use, int earliest, int latest) {
    List<Integer> all = definitions(program.token(use));
    int before = -Collections.binarySearch(all, earliest) - 1;
    boolean changes = before < all.size() && all.get(before) < latest;
    if (!changes && before == 0) {
      return;
    }
    int last = before == 0 ? UNDEFINED : all.get(before - 1);
    // A body that calls its own name runs only once that definition has been made.
    boolean inside = last != UNDEFINED && use < program.after(last) && use > last;
    if (changes || (conditional.get(last) && !inside)) {
      bindings[use] = LATE;
      lateWords.set(program.token(use).number());
    } else {
      bindings[use] = last;
    }
  }
}
