package symbolc.opt;

import symbolc.ir.Instruction;
import symbolc.ir.MemoryModel;

/** The cells of memory that an access may reach: the part of a rectangle that lies inside. */
record Address(MemoryModel memory, Range x, Range y) {
  static Address of(Instruction access, BlockRanges ranges, MemoryModel memory) {
    return new Address(memory, ranges.of(access.operand(0)), ranges.of(access.operand(1)));
  }

  boolean isOutside() {
    return x.high() < 0 || x.low() >= memory.width() || y.high() < 0 || y.low() >= memory.height();
  }

  /** Tells whether this is one cell, known at compile time. */
  boolean isFixed() {
    return x.isConstant() && y.isConstant() && !isOutside();
  }

  /** Returns the lowest index that the access may reach. */
  int first() {
    return index(Math.max(x.low(), 0), Math.max(y.low(), 0));
  }

  boolean mayBe(int cell) {
    return x.contains(cell % memory.width()) && y.contains(cell / memory.width());
  }

  /** Tells whether the access may reach code that can run in a phase or after it. */
  boolean mayBeCode(int phase) {
    int last =
        index(Math.min(x.high(), memory.width() - 1), Math.min(y.high(), memory.height() - 1));
    return memory.code().mayRun(first(), last, this::mayBe, phase);
  }

  private int index(long column, long row) {
    return (int) (row * memory.width() + column);
  }
}
