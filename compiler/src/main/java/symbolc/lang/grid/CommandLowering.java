package symbolc.lang.grid;

import symbolc.ir.Builder;
import symbolc.ir.Constant;
import symbolc.ir.Op;
import symbolc.ir.Type;
import symbolc.ir.Value;

/** Lowers the commands that work on the stack, in the operations of the dialect's values. */
final class CommandLowering {
  private final Builder builder;
  private final Dialect dialect;
  private final Type type;
  private final Value zero;

  CommandLowering(Builder builder, Dialect dialect) {
    this.builder = builder;
    this.dialect = dialect;
    type = builder.graph().stack().type();
    zero = new Constant(type, 0);
  }

  void lower(Command command, long cell) {
    switch (command) {
      case NOTHING, GO_RIGHT, GO_LEFT, GO_UP, GO_DOWN, SKIP, QUOTE -> {}
      case CHARACTER -> builder.push(cell);
      case DIGIT -> builder.push(cell - '0');
      case DISCARD -> builder.pop();
      case DUPLICATE -> builder.duplicate();
      case SWAP -> builder.swap();
      case IS_EMPTY -> builder.push(builder.emit(Op.STACK_EMPTY, Type.INT));
      case ADD -> builder.combine(pick(Op.ADD, Op.NUMBER_ADD));
      case SUBTRACT -> builder.combine(subtraction());
      case SUBTRACT_REVERSED -> combineReversed(subtraction());
      case MULTIPLY -> builder.combine(pick(Op.MULTIPLY, Op.NUMBER_MULTIPLY));
      case DIVIDE -> builder.combine(division());
      case DIVIDE_REVERSED -> combineReversed(division());
      case DIVIDE_OR_ASK -> builder.combine(Op.DIVIDE_OR_ASK);
      case MODULO -> builder.combine(pick(Op.REMAINDER, Op.NUMBER_MODULO));
      case NEGATE -> builder.push(builder.binary(subtraction(), zero, builder.pop()));
      case IS_ZERO -> builder.push(isZero(builder.pop()));
      case IS_POSITIVE -> builder.push(greater(builder.pop(), zero));
      case IS_NEGATIVE -> builder.push(greater(zero, builder.pop()));
      case GREATER -> {
        Value a = builder.pop();
        builder.push(greater(builder.pop(), a));
      }
      case GET -> builder.combine(Op.GET);
      case READ_BYTE ->
          builder.push(asCell(builder.convert(builder.emit(Op.READ_BYTE, Type.INT), type)));
      case READ_INTEGER -> builder.push(builder.emit(Op.READ_INTEGER, Type.LONG));
      case READ_LINE -> builder.push(builder.emit(Op.READ_NUMBER, Type.NUMBER));
      case WRITE_BYTE -> builder.perform(Op.WRITE_BYTE, builder.convert(builder.pop(), Type.INT));
      case WRITE_CODE_POINT ->
          builder.perform(
              Op.WRITE_CODE_POINT, builder.emit(Op.NUMBER_TO_CODE, Type.LONG, builder.pop()));
      case WRITE_NUMBER_AND_SPACE -> writeNumber(' ');
      case WRITE_NUMBER_AND_NEWLINE -> writeNumber('\n');
      default -> throw new IllegalArgumentException(command + " ends a block");
    }
  }

  /** Lowers a write to the grid in a phase. Returns whether it changed code that can still run. */
  Value put(int phase) {
    Value y = builder.pop();
    Value x = builder.pop();
    return builder.emit(Op.PUT, Type.INT, x, y, asCell(builder.pop()), Constant.ofInt(phase));
  }

  private Value asCell(Value value) {
    return dialect.hasSignedBytes() ? builder.emit(Op.SIGNED_BYTE, Type.LONG, value) : value;
  }

  private void combineReversed(Op op) {
    Value a = builder.pop();
    builder.push(builder.binary(op, a, builder.pop()));
  }

  private void writeNumber(char separator) {
    builder.perform(pick(Op.WRITE_DECIMAL, Op.WRITE_NUMBER), builder.pop());
    builder.perform(Op.WRITE_BYTE, Constant.ofInt(separator));
  }

  private Value isZero(Value value) {
    return type == Type.NUMBER
        ? builder.emit(Op.NUMBER_IS_ZERO, Type.LONG, value)
        : builder.binary(Op.EQUAL, value, zero);
  }

  private Value greater(Value left, Value right) {
    return type == Type.NUMBER
        ? builder.emit(Op.NUMBER_GREATER, Type.LONG, left, right)
        : builder.binary(Op.GREATER, left, right);
  }

  private Op subtraction() {
    return pick(Op.SUBTRACT, Op.NUMBER_SUBTRACT);
  }

  private Op division() {
    return type == Type.INT ? Op.CHECKED_DIVIDE : pick(Op.DIVIDE, Op.NUMBER_DIVIDE);
  }

  private Op pick(Op forMachineIntegers, Op forNumbers) {
    return type == Type.NUMBER ? forNumbers : forMachineIntegers;
  }
}
