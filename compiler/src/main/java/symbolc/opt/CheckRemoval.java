package symbolc.opt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import symbolc.ir.Constant;
import symbolc.ir.MemoryModel;
import symbolc.ir.Op;
import symbolc.ir.Type;
import symbolc.ir.Value;
import symbolc.runtime.Tape;

/**
 * Replaces an operation that checks for something by plain arithmetic, where the ranges show that
 * it cannot happen: a fault, an overflow, a double, or an address outside memory.
 */
final class CheckRemoval {
  private final Folder folder;

  CheckRemoval(Folder folder) {
    this.folder = folder;
  }

  /** Emits the unchecked form of an operation, if it has one, given the range of its result. */
  @Nullable Value apply(Op op, List<Value> operands, Range result) {
    if (operands.isEmpty()) {
      return null;
    }
    Value a = operands.get(0);
    Value b = operands.get(operands.size() < 2 ? 0 : 1);
    Range first = folder.range(a);
    Range second = folder.range(b);
    boolean small = first.isBounded() && second.isBounded();
    boolean natural = small && first.low() >= 0 && second.low() > 0;
    return switch (op) {
      case CHECKED_DIVIDE, DIVIDE_OR_ASK ->
          b instanceof Constant divisor && divisor.value() != 0 && divisor.value() != -1
              ? folder.binary(Op.DIVIDE, a, b)
              : null;
      case NUMBER_ADD -> result.isBounded() ? onLongs(Op.ADD, a, b) : null;
      case NUMBER_SUBTRACT -> result.isBounded() ? onLongs(Op.SUBTRACT, a, b) : null;
      case NUMBER_MULTIPLY -> result.isBounded() ? onLongs(Op.MULTIPLY, a, b) : null;
      case NUMBER_FLOOR_DIVIDE -> natural ? onLongs(Op.DIVIDE, a, b) : null;
      case NUMBER_MODULO -> natural ? onLongs(Op.REMAINDER, a, b) : null;
      case NUMBER_GREATER -> small ? folder.binary(Op.GREATER, asLong(a), asLong(b)) : null;
      case NUMBER_IS_ZERO -> small ? folder.binary(Op.EQUAL, asLong(a), Constant.ofLong(0)) : null;
      case NUMBER_TO_CODE -> small ? asLong(a) : null;
      case NUMBER_TO_BYTE -> Range.BYTE.covers(first) ? asLong(a) : null;
      case WRITE_NUMBER -> small ? folder.emit(Op.WRITE_DECIMAL, Type.VOID, asLong(a)) : null;
      case WRITE_CODE_POINT ->
          first.isWithin(0, 0x7F)
              ? folder.emit(Op.WRITE_BYTE, Type.VOID, folder.convert(a, Type.INT))
              : null;
      case TAPE_INCREASE -> first.high() <= Tape.LARGEST - second.high() ? add(a, b) : null;
      case TAPE_RIGHT -> first.high() < Tape.LENGTH - second.high() ? add(a, b) : null;
      case TAPE_DECREASE, TAPE_LEFT ->
          first.low() >= second.high() ? folder.binary(Op.SUBTRACT, a, b) : null;
      case TAPE_SEEK -> first.high() < Tape.LENGTH ? a : null;
      case CELL_INDEX -> isInside(first, second) ? index(a, b) : null;
      default -> null;
    };
  }

  private boolean isInside(Range x, Range y) {
    MemoryModel memory = folder.graph().memory();
    return x.isWithin(0, memory.width() - 1) && y.isWithin(0, memory.height() - 1);
  }

  private Value index(Value x, Value y) {
    Value row = folder.binary(Op.MULTIPLY, y, Constant.ofLong(folder.graph().memory().width()));
    return folder.convert(add(row, x), Type.INT);
  }

  private Value add(Value a, Value b) {
    return folder.binary(Op.ADD, a, b);
  }

  private Value onLongs(Op op, Value a, Value b) {
    return folder.convert(folder.binary(op, asLong(a), asLong(b)), Type.NUMBER);
  }

  private Value asLong(Value number) {
    return folder.convert(number, Type.LONG);
  }
}
