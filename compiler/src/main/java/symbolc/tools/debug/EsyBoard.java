package symbolc.tools.debug;

import java.util.stream.IntStream;
import symbolc.interpret.Machine;
import symbolc.lang.Language;
import symbolc.lang.esy.EsyProgram;
import symbolc.lang.esy.Word;
import symbolc.source.Position;

/** An ESY program. What changes there is the meaning of words, so a watch is on a word. */
final class EsyBoard extends TokenBoard {
  private final EsyProgram program;
  private final long[] bodies;

  EsyBoard(EsyProgram program, Machine machine) {
    super(program);
    this.program = program;
    bodies = machine.slots();
  }

  @Override
  public String language() {
    return Language.ESY.id();
  }

  @Override
  public Watch watch(String target) {
    int token = Board.place(target).map(this::tokenAt).orElseGet(() -> tokenNamed(target));
    if (token == NONE || !program.token(token).isDefinable()) {
      throw new Refusal(
          "in esy a watch stops when a word is defined; give the word's name or its LINE:COL");
    }
    Word word = program.token(token);
    return new Watch(word.text(), () -> bodies[word.number()], this::describe);
  }

  private int tokenNamed(String name) {
    String plain = name.replace("\uFE0E", "").replace("\uFE0F", "");
    return IntStream.range(0, program.size())
        .filter(token -> program.text(token).equals(plain))
        .findFirst()
        .orElse(NONE);
  }

  /** A body starts two tokens after the one that opens its definition. */
  private String describe(long body) {
    return body == 0 ? "undefined" : "defined at " + Position.unpack(program.at((int) body - 2));
  }
}
