package symbolc.opt;

import org.jspecify.annotations.Nullable;
import symbolc.ir.Op;
import symbolc.ir.Type;
import symbolc.runtime.Arithmetic;
import symbolc.runtime.Input;
import symbolc.runtime.Numbers;
import symbolc.runtime.Tape;

/** The range of an operation's result, from those of its first two operands. */
final class OpRanges {
  private OpRanges() {}

  static Range of(Op op, Type type, Range a, Range b) {
    Range range = a.isConstant() && b.isConstant() ? exact(op, type, a.low(), b.low()) : null;
    range = range != null ? range : bound(op, a, b);
    return Range.all(type).covers(range) ? range : Range.all(type);
  }

  /** Folds the operations that wrap, or whose bounds are not tight. */
  private static @Nullable Range exact(Op op, Type type, long a, long b) {
    return switch (op) {
      case ADD -> wrap(a + b, type);
      case SUBTRACT -> wrap(a - b, type);
      case MULTIPLY -> wrap(a * b, type);
      case DIVIDE -> wrap(Arithmetic.divide(a, b), type);
      case REMAINDER -> wrap(Arithmetic.remainder(a, b), type);
      case AND, NUMBER_AND -> Range.of(a & b);
      case NUMBER_OR -> Range.of(a | b);
      case NUMBER_XOR -> Range.of(a ^ b);
      case NUMBER_MODULO -> b > 0 ? Range.of(Math.floorMod(a, b)) : null;
      case NUMBER_FIRST_CHARACTER -> Range.of(Numbers.firstCharacter(a, null));
      case CONVERT -> wrap(a, type);
      case SIGNED_BYTE -> Range.of((byte) a);

      case DIGIT_VALUE -> Range.of(Arithmetic.digitValue(a));
      default -> null;
    };
  }

  private static Range wrap(long value, Type type) {
    return Range.of(type == Type.INT ? (int) value : value);
  }

  private static Range bound(Op op, Range a, Range b) {
    boolean small = a.isBounded() && b.isBounded();
    return switch (op) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case AND -> b.low() >= 0 ? new Range(0, b.high()) : Range.ANY;
      case DIVIDE, CHECKED_DIVIDE, DIVIDE_OR_ASK, DIVIDE_LIKELY -> quotient(a, b);
      case REMAINDER, REMAINDER_LIKELY -> remainder(a, b);
      case EQUAL -> equal(a, b);
      case GREATER -> greater(a, b);
      case CONVERT, NUMBER_TO_CODE -> a;
      case SIGNED_BYTE -> new Range(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case ONE_OF -> a.isWithin(0, 127) ? a.union(Range.of(' ')) : new Range(0, 127);
      case DIGIT_VALUE -> new Range(0, 9);
      case NUMBER_ADD -> small ? a.plus(b) : Range.ANY;
      case NUMBER_SUBTRACT -> small ? a.minus(b) : Range.ANY;
      case NUMBER_MULTIPLY -> small ? a.times(b) : Range.ANY;
      case NUMBER_FLOOR_DIVIDE -> small && a.low() >= 0 ? quotient(a, b) : Range.ANY;
      case NUMBER_MODULO -> small && b.low() > 0 ? new Range(0, b.high() - 1) : Range.ANY;
      case NUMBER_IS_ZERO -> equal(a, Range.of(0));
      case NUMBER_GREATER -> small ? greater(a, b) : Range.TRUTH;
      case NUMBER_TO_BYTE -> a.clamp(0, 255);
      case NUMBER_FIRST_CHARACTER -> new Range('-', '9');
      case TAPE_INCREASE -> cell(a).plus(b).clamp(0, Tape.LARGEST);
      case TAPE_DECREASE -> cell(a).minus(b).clamp(0, Tape.LARGEST);
      case TAPE_RIGHT -> a.plus(b).clamp(0, Tape.LENGTH - 1);
      case TAPE_LEFT -> a.minus(b).clamp(0, Tape.LENGTH - 1);
      case TAPE_SEEK -> a.clamp(0, Tape.LENGTH - 1);
      case READ_BYTE -> new Range(Input.END, 255);
      case STACK_EMPTY -> Range.TRUTH;
      default -> Range.ANY;
    };
  }

  private static Range cell(Range value) {
    return value.clamp(0, Tape.LARGEST);
  }

  private static Range quotient(Range a, Range b) {
    if (b.low() <= 0) {
      return Range.ANY;
    }
    return new Range(a.low() / b.low(), a.high() / b.low())
        .union(new Range(a.low() / b.high(), a.high() / b.high()));
  }

  private static Range remainder(Range a, Range b) {
    long largest = b.low() > 0 ? b.high() - 1 : Long.MAX_VALUE;
    return a.union(Range.of(0)).clamp(-largest, largest);
  }

  private static Range equal(Range a, Range b) {
    if (a.high() < b.low() || b.high() < a.low()) {
      return Range.of(0);
    }
    return a.isConstant() && b.isConstant() ? Range.of(1) : Range.TRUTH;
  }

  private static Range greater(Range a, Range b) {
    return a.low() > b.high() ? Range.of(1) : a.high() <= b.low() ? Range.of(0) : Range.TRUTH;
  }
}
