package symbolc.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import symbolc.lang.grid.Direction;

/** A cell that control can reach, or a token, and all that is known of it. */
final class Site {
  private static final int[] NO_BLOCKS = {};

  /** The column and row, from 0. */
  final int x;

  final int y;

  /** How many columns it takes. */
  int width = 1;

  /** Whether the compiler sees a path to here. A program that rewrites itself can open others. */
  boolean foreseen;

  /** How often it ran. */
  long count;

  /** The bounds on the depth of the stack before it ran. */
  long shallowest = Long.MAX_VALUE;

  long deepest;

  /** The ids of the blocks that hold its code. */
  int[] blocks = NO_BLOCKS;

  final List<Exit> exits = new ArrayList<>(1);

  /** A way on from a site. The numbers of the kinds are also in the page's {@code model.js}. */
  static final class Exit {
    /** To the next cell: this, plus the number of a {@link Direction}. */
    static final int STEP = 0;

    /** Over the next cell: this, plus the number of a {@link Direction}. */
    static final int SKIP = 4;

    static final int NEXT = 8;
    static final int JUMP = 9;
    static final int CALL = 10;

    final int kind;

    /** Null on a grid, where the kind says it all. */
    final @Nullable Site target;

    long count;

    private Exit(int kind, @Nullable Site target) {
      this.kind = kind;
      this.target = target;
    }
  }

  Site(int x, int y) {
    this.x = x;
    this.y = y;
  }

  /** Returns the exit across a grid, which is added if it is new. */
  Exit exit(Direction way, boolean skips) {
    int kind = (skips ? Exit.SKIP : Exit.STEP) + way.number();
    for (int i = 0; i < exits.size(); i++) {
      if (exits.get(i).kind == kind) {
        return exits.get(i);
      }
    }
    Exit exit = new Exit(kind, null);
    exits.add(exit);
    return exit;
  }

  @Nullable Exit exitTo(Site target) {
    for (int i = 0; i < exits.size(); i++) {
      if (target.equals(exits.get(i).target)) {
        return exits.get(i);
      }
    }
    return null;
  }

  void link(int kind, Site target) {
    if (exitTo(target) == null) {
      exits.add(new Exit(kind, target));
    }
  }

  void addBlock(int id) {
    for (int known : blocks) {
      if (known == id) {
        return;
      }
    }
    blocks = Arrays.copyOf(blocks, blocks.length + 1);
    blocks[blocks.length - 1] = id;
  }

  void visit(long stackDepth) {
    count++;
    shallowest = Math.min(shallowest, stackDepth);
    deepest = Math.max(deepest, stackDepth);
  }
}
