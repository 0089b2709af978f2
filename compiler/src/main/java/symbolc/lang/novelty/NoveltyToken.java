package symbolc.lang.novelty;

/** The tokens of novelty. */
public enum NoveltyToken {
  INCREASE("+"),
  DECREASE("-"),
  CLEAR("_"),
  LEFT("<"),
  RIGHT(">"),
  SEEK("^"),
  PUSH("#"),
  POP("$"),
  WRITE_NUMBER("&0"),
  WRITE_CHARACTER("&a"),
  READ_NUMBER("?0"),
  READ_TEXT("?a"),
  OPEN("{"),
  CLOSE("}"),
  MARK("="),
  BACK(":");

  private final String text;

  NoveltyToken(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  /** Returns the cause of the fault when this jump is taken and has no match. */
  public String unmatched() {
    return this == OPEN ? "this '{' has no matching '}'" : "this ':' has no '=' to go back to";
  }
}
