package symbolc.tools.check;

/** The flow of a language that works on one stack, which starts empty. */
interface StackFlow extends Flow<StackFacts> {
  @Override
  default StackFacts start() {
    return StackFacts.EMPTY;
  }

  @Override
  default StackFacts merge(StackFacts known, StackFacts arriving, boolean widening) {
    return known.merge(arriving, widening);
  }
}
