package symbolc.property;

import symbolc.lang.Language;

/**
 * Makes small Befunge grids of random cells, which wrap, quote, roll dice and overwrite anything.
 */
final class SoupGenerator {
  private static final String CELLS =
      "0123456001122::++*-\\$!`%/><^v><^v_|_|?#\"\"ppppggg...,~&@    ";

  private SoupGenerator() {}

  static Sample generate(Language language, Choices choices) {
    StringBuilder source = new StringBuilder();
    int width = choices.between(5, 12);
    for (int rows = choices.between(2, 7); rows > 0; rows--) {
      for (int x = 0; x < width; x++) {
        source.append(choices.among(CELLS));
      }
      source.append('\n');
    }
    return new Sample(language, source.toString(), "3 1 64 2 0 v<@ 34 5 1 p>.4 2 118 1 1");
  }
}
