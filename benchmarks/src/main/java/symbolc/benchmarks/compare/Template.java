package symbolc.benchmarks.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import symbolc.benchmarks.ProgramFile;

/**
 * A peer's command, in which {@code {source}} stands for a program's path, and {@code {name}} for
 * its name without folder and extension. It is split first, so a path with spaces stays one word.
 */
record Template(List<String> words) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(source|name)}");

  /** Splits at white space outside single or double quotes. */
  static Template parse(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(c)) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
        inWord = false;
        continue;
      }
      inWord = true;
      if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new IllegalArgumentException("the command has a quote that is not closed");
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException("the command is empty");
    }
    return new Template(words);
  }

  Invocation fill(ProgramFile program) {
    return new Invocation(words.stream().map(word -> fill(word, program)).toList(), Map.of());
  }

  private static String fill(String word, ProgramFile program) {
    return PLACEHOLDER
        .matcher(word)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1).equals("name") ? program.name() : program.path().toString()));
  }
}
