package symbolc.ir;

/**
 * The operations, one row each: how far it may be moved, and the runtime method that defines it.
 * {@code Class.method} is static; {@code Class#method} belongs to the run's device of that class.
 * An operation with no method is one that the back end spells out itself.
 */
public enum Op {
  LOAD(Effect.READS),
  STORE(Effect.WRITES),
  PUSH(Effect.WRITES),
  /** Faults on an empty stack, unless the graph's stack is bottomless. */
  POP(Effect.WRITES),
  STACK_EMPTY(Effect.READS),

  // INT or LONG, wrapping. A comparison gives 1 or 0 in its operands' type.
  ADD(Effect.PURE),
  SUBTRACT(Effect.PURE),
  MULTIPLY(Effect.PURE),
  AND(Effect.PURE),
  DIVIDE(Effect.PURE, "Arithmetic.divide"),
  REMAINDER(Effect.PURE, "Arithmetic.remainder"),
  DIVIDE_LIKELY(Effect.PURE, "Arithmetic.divideLikely"),
  REMAINDER_LIKELY(Effect.PURE, "Arithmetic.remainderLikely"),
  CHECKED_DIVIDE(Effect.FAULTS, "Arithmetic.checkedDivide"),
  EQUAL(Effect.PURE, "Arithmetic.equal"),
  GREATER(Effect.PURE, "Arithmetic.greater"),
  /** Changes the type: wraps a LONG to an INT, and takes a NUMBER only if it fits a LONG. */
  CONVERT(Effect.PURE),
  SIGNED_BYTE(Effect.PURE),
  ONE_OF(Effect.PURE, "Arithmetic.oneOf"),
  DIGIT_VALUE(Effect.PURE, "Arithmetic.digitValue"),

  NUMBER_ADD(Effect.FAULTS, "Numbers.add"),
  NUMBER_SUBTRACT(Effect.FAULTS, "Numbers.subtract"),
  NUMBER_MULTIPLY(Effect.FAULTS, "Numbers.multiply"),
  NUMBER_DIVIDE(Effect.FAULTS, "Numbers.divide"),
  NUMBER_FLOOR_DIVIDE(Effect.FAULTS, "Numbers.floorDivide"),
  NUMBER_MODULO(Effect.FAULTS, "Numbers.modulo"),
  NUMBER_AND(Effect.PURE, "Numbers.and"),
  NUMBER_OR(Effect.PURE, "Numbers.or"),
  NUMBER_XOR(Effect.PURE, "Numbers.xor"),
  NUMBER_IS_ZERO(Effect.PURE, "Numbers.isZero"),
  NUMBER_GREATER(Effect.PURE, "Numbers.greater"),
  NUMBER_TO_BYTE(Effect.FAULTS, "Numbers.toByte"),
  NUMBER_TO_CODE(Effect.FAULTS, "Numbers.toCode"),
  NUMBER_FIRST_CHARACTER(Effect.PURE, "Numbers.firstCharacter"),
  DEFINE_LITERAL(Effect.WRITES, "Literals#define"),
  NUMBER_LITERAL(Effect.READS, "Literals#integer"),

  TAPE_INCREASE(Effect.FAULTS, "Tape.increase"),
  TAPE_DECREASE(Effect.FAULTS, "Tape.decrease"),
  TAPE_RIGHT(Effect.FAULTS, "Tape.right"),
  TAPE_LEFT(Effect.FAULTS, "Tape.left"),
  TAPE_SEEK(Effect.FAULTS, "Tape.seek"),
  TAPE_READ_NUMBER(Effect.FAULTS, "Tape#readNumber"),
  /** May write any cell of memory. */
  TAPE_READ_TEXT(Effect.FAULTS, "Tape#readText"),

  // Memory as front ends use it, by x and y.
  GET(Effect.READS, "Memory#get"),
  SET(Effect.WRITES, "Memory#set"),
  /** A SET, in a phase, that tells whether it changed code. Its block must branch on that. */
  PUT(Effect.WRITES, "Memory#put"),

  // Memory as the optimizer leaves it, by index.
  CELL_INDEX(Effect.PURE, "Memory.index"),
  CELL_INDEX_FOLDED(Effect.PURE, "Memory.foldedIndex"),
  CELL_LOAD(Effect.READS),
  CELL_STORE(Effect.WRITES),
  CELL_STORE_WATCHED(Effect.WRITES, "Memory#storeWatched"),
  CODE_CHANGED(Effect.READS, "Memory#codeChanged"),
  LOAD_IMAGE(Effect.WRITES, "Memory#load"),
  WATCH_BELOW(Effect.WRITES, "Memory#watchBelow"),
  WATCH(Effect.WRITES, "Memory#watch"),

  // The stack of return sites. Each takes its pointer, and the first two give the new one.
  RETURN_PUSH(Effect.WRITES, "IntStack#push"),
  RETURN_DROP(Effect.FAULTS, "IntStack#drop"),
  RETURN_SITE(Effect.READS, "IntStack#get"),

  READ_BYTE(Effect.WRITES, "Input#readByte"),
  READ_INTEGER(Effect.WRITES, "Input#readInteger"),
  READ_NUMBER(Effect.FAULTS, "NumberStreams#read"),
  DIVIDE_OR_ASK(Effect.WRITES, "Input#divideOrAsk"),
  WRITE_BYTE(Effect.WRITES, "Output#writeByte"),
  WRITE_TEXT(Effect.WRITES, "Output#writeText"),
  WRITE_DECIMAL(Effect.WRITES, "Output#writeDecimal"),
  WRITE_CODE_POINT(Effect.FAULTS, "Output#writeCodePoint"),
  WRITE_NUMBER(Effect.WRITES, "NumberStreams#write"),
  ROLL(Effect.WRITES, "Dice#roll"),
  POLL(Effect.WRITES, "Run.poll");

  /** What an operation does besides giving a value. */
  public enum Effect {
    /** Nothing: it may be moved, shared or dropped. */
    PURE,
    /** It reads state: it may be dropped, but not moved. */
    READS,
    /** It must run, in its place. */
    WRITES,
    /** As {@link #WRITES}, and its method takes the source position last. */
    FAULTS
  }

  private final Effect effect;
  private final String routine;

  Op(Effect effect) {
    this(effect, "");
  }

  Op(Effect effect, String routine) {
    this.effect = effect;
    this.routine = routine;
  }

  public Effect effect() {
    return effect;
  }

  /** Returns the runtime method, or the empty string. */
  public String routine() {
    return routine;
  }

  public boolean mustRun() {
    return effect == Effect.WRITES || effect == Effect.FAULTS;
  }
}
