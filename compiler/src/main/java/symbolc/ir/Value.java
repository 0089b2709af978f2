package symbolc.ir;

/** What an instruction or a terminator takes. */
public sealed interface Value permits Constant, Text, Instruction {
  Type type();
}
