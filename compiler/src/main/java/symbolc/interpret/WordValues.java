package symbolc.interpret;

import symbolc.runtime.LongStack;

/** A view of a stack of machine words. */
record WordValues(LongStack words) implements Values {
  @Override
  public boolean isUnbounded() {
    return false;
  }

  @Override
  public long depth() {
    return words.depth();
  }

  @Override
  public Number peek(long above) {
    return words.peek(above);
  }

  @Override
  public void push(Number value) {
    words.push(value.longValue());
  }

  @Override
  public void drop() {
    words.pop();
  }
}
