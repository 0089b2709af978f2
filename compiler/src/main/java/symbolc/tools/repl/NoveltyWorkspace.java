package symbolc.tools.repl;

import java.util.function.Consumer;
import symbolc.interpret.Machine;
import symbolc.interpret.NoveltyMachine;
import symbolc.lang.Language;
import symbolc.lang.novelty.NoveltyProgram;
import symbolc.runtime.Run;
import symbolc.source.Diagnostic;

/** Keeps novelty's index. The tape belongs to the run. */
final class NoveltyWorkspace implements Workspace {
  private final Run run;
  private int index;

  NoveltyWorkspace(Run run) {
    this.run = run;
  }

  @Override
  public Job prepare(Entry entry, Consumer<Diagnostic> warnings) {
    NoveltyProgram program = (NoveltyProgram) entry.parse(Language.NOVELTY, warnings);
    NoveltyMachine machine = new NoveltyMachine(program, index, run);
    return new Job() {
      @Override
      public Machine machine() {
        return machine;
      }

      @Override
      public void keep() {
        index = machine.index();
      }

      @Override
      public Place placeOf(long at) {
        return entry.placeOf(at);
      }
    };
  }
}
