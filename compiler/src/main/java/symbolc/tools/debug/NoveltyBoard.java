package symbolc.tools.debug;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import symbolc.interpret.NoveltyMachine;
import symbolc.lang.Language;
import symbolc.lang.novelty.NoveltyProgram;
import symbolc.runtime.Tape;
import symbolc.source.Position;

/** A novelty program. What changes there is the tape, so a watch is on one of its cells. */
final class NoveltyBoard extends TokenBoard {
  private static final Pattern CELL = Pattern.compile("(?:tape\\[)?([0-9]{1,3})\\]?");

  private final NoveltyMachine machine;

  NoveltyBoard(NoveltyProgram program, NoveltyMachine machine) {
    super(program);
    this.machine = machine;
  }

  @Override
  public String language() {
    return Language.NOVELTY.id();
  }

  @Override
  public Watch watch(String target) {
    Matcher named = CELL.matcher(target);
    int cell = named.matches() ? Integer.parseInt(named.group(1)) : Tape.LENGTH;
    if (cell >= Tape.LENGTH) {
      throw new Refusal("in novelty a watch is on a tape cell from 0 to 255, as in: watch 3");
    }
    return new Watch("tape[" + cell + "]", () -> machine.tapeCell(cell), Watch::describeCell);
  }

  @Override
  public String watchTarget(Position cursor) {
    return Integer.toString(machine.index());
  }
}
