package symbolc.lang.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import symbolc.ir.Edges;
import symbolc.source.Grid;

/**
 * Every state that control can reach, found with a work list, and the steps between them. States
 * are numbers from 0 in the order found, and are kept in flat arrays, since there can be millions.
 */
public final class StateGraph {
  /** The number of a state beyond a wall. */
  public static final int OUTSIDE = -1;

  private final Dialect dialect;
  private final Surface surface;
  private final Rewrites rewrites;
  private final SparseInts numbersPlusOne = new SparseInts();
  private final Edges edges = new Edges();
  private final Set<Command> reached = EnumSet.noneOf(Command.class);
  private int[] columns = new int[64];
  private int[] rows = new int[64];
  private byte[] modes = new byte[64];
  private int size;
  private @Nullable Phases phases;

  private StateGraph(Dialect dialect, Surface surface, Rewrites rewrites) {
    this.dialect = dialect;
    this.surface = surface;
    this.rewrites = rewrites;
  }

  /** Walks from a state. A cell that is rewritten leads wherever any of its instructions does. */
  public static StateGraph walk(Dialect dialect, Surface surface, State start, Rewrites rewrites) {
    StateGraph graph = new StateGraph(dialect, surface, rewrites);
    graph.discover(start);
    for (int number = 0; number < graph.size; number++) {
      graph.visit(graph.state(number));
    }
    return graph;
  }

  private void visit(State state) {
    if (!isRewritten(state)) {
      follow(state, command(state));
    } else {
      BitSet seen = instructions(state);
      seen.stream().forEach(cell -> follow(state, dialect.command(cell, state.inString())));
    }
    edges.endNode();
  }

  private void follow(State state, Command command) {
    reached.add(command);
    for (State next : successors(state, command)) {
      int number = discover(next);
      if (number != OUTSIDE) {
        edges.add(number);
      }
    }
  }

  private int discover(State state) {
    int number = number(state);
    if (number != OUTSIDE || surface.index(state.x(), state.y()) == Grid.NOTHING) {
      return number;
    }
    if (size == modes.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
      modes = Arrays.copyOf(modes, 2 * size);
    }
    columns[size] = state.x();
    rows[size] = state.y();
    modes[size] = (byte) state.mode();
    numbersPlusOne.set(state.encode(surface), size + 1);
    return size++;
  }

  /**
   * Returns the states after a command, walls included: for a branch, zero's first; for the dice,
   * in the order of {@link Direction}.
   */
  public List<State> successors(State state, Command command) {
    return switch (command) {
      case END, FAULT -> List.of();
      case GO_RIGHT, GO_LEFT, GO_UP, GO_DOWN -> List.of(step(state, command.direction()));
      case RIGHT_IF_ZERO, LEFT_IF_ZERO, UP_IF_ZERO, DOWN_IF_ZERO ->
          List.of(step(state, command.direction()), step(state, command.direction().opposite()));
      case GO_ANYWHERE ->
          List.of(
              step(state, Direction.RIGHT),
              step(state, Direction.LEFT),
              step(state, Direction.UP),
              step(state, Direction.DOWN));
      case SKIP -> List.of(step(step(state, state.direction()), state.direction()));
      case QUOTE ->
          List.of(
              step(
                  new State(state.x(), state.y(), state.direction(), !state.inString()),
                  state.direction()));
      default -> List.of(step(state, state.direction()));
    };
  }

  private State step(State from, Direction way) {
    int x = surface.wrapX(from.x() + way.dx());
    int y = surface.wrapY(from.y() + way.dy());
    return new State(x, y, way, from.inString());
  }

  public Dialect dialect() {
    return dialect;
  }

  public Surface surface() {
    return surface;
  }

  public Rewrites rewrites() {
    return rewrites;
  }

  public int size() {
    return size;
  }

  public State state(int number) {
    return State.withMode(columns[number], rows[number], modes[number]);
  }

  /** Returns a state's number, or {@link #OUTSIDE} if control never gets there. */
  public int number(State state) {
    return surface.index(state.x(), state.y()) == Grid.NOTHING
        ? OUTSIDE
        : numbersPlusOne.get(state.encode(surface)) - 1;
  }

  /** Returns the steps between states' numbers. A step through a wall is not among them. */
  public Edges edges() {
    return edges;
  }

  public Phases phases() {
    if (phases == null) {
      phases = new Phases(this);
    }
    return phases;
  }

  /** Walks again from the same start, for rewrites that have grown since. */
  public StateGraph with(Rewrites grown) {
    return walk(dialect, surface, state(0), grown);
  }

  public long value(State state) {
    return surface.value(state.x(), state.y());
  }

  /** Returns the command of the state's cell as it stands. */
  public Command command(State state) {
    return dialect.command(value(state), state.inString());
  }

  public boolean reaches(Command command) {
    return reached.contains(command);
  }

  public int cell(State state) {
    return surface.index(state.x(), state.y());
  }

  public boolean isRewritten(State state) {
    return rewrites.contains(cell(state));
  }

  /** Returns the instructions to compile for a rewritten cell. A string takes any character. */
  BitSet instructions(State state) {
    BitSet seen = rewrites.instructions(cell(state), value(state), dialect);
    if (state.inString()) {
      seen.and(dialect.instructions(true));
      seen.set(Rewrites.NO_INSTRUCTION);
    }
    return seen;
  }
}
