package symbolc.tools.repl;

import java.util.function.Consumer;
import symbolc.interpret.Machine;
import symbolc.lang.Language;
import symbolc.runtime.Run;
import symbolc.source.Diagnostic;

/** What lasts from line to line in one language, besides the run's stack. */
interface Workspace {
  /** A machine that is ready to run an entry. */
  interface Job {
    Machine machine();

    default boolean isDone() {
      return machine().hasEnded();
    }

    /** Keeps what the entry did. Is called only if it ran to its end. */
    default void keep() {}

    /** Says where in the user's text a position of the machine is. */
    Place placeOf(long at);
  }

  static Workspace of(Language language, Run run) {
    return switch (language) {
      case NOVELTY -> new NoveltyWorkspace(run);
      case ESY -> new EsyWorkspace(run);
      default ->
          language.dialect().orElseThrow().wraps()
              ? new TorusWorkspace(language.dialect().orElseThrow(), run)
              : (entry, warnings) ->
                  new PlainJob(entry, Machine.start(entry.parse(language, warnings), run));
    };
  }

  /**
   * Prepares an entry.
   *
   * @throws symbolc.source.CompileException if it is no program
   */
  Job prepare(Entry entry, Consumer<Diagnostic> warnings);

  /** A job that leaves nothing but its stack. */
  record PlainJob(Entry entry, Machine machine) implements Job {
    @Override
    public Place placeOf(long at) {
      return entry.placeOf(at);
    }
  }
}
