package symbolc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import symbolc.testing.Product;
import symbolc.testing.Product.Result;

class EmbeddingIT {
  @TempDir Path folder;

  @Test
  void theExampleInTheDocsPrintsWhatTheySay() throws IOException {
    String page = Files.readString(Product.CHECKOUT.resolve("docs/api.md"));
    Files.writeString(folder.resolve("Embed.java"), blockAfter("```java\n", page));
    Path library = Product.HOME.resolve("lib/symbolc.jar");

    assertThat(Product.java("-cp", library, "Embed.java").in(folder).run())
        .isEqualTo(new Result(0, blockAfter("$ java -cp symbolc.jar Embed.java\n", page), ""));
    assertThat(Product.java("-jar", "add.jar").in(folder).input("1 2").run().out())
        .isEqualTo("3 \n");
  }

  @Test
  void aJarIsTheCommandLinesAndSoHasNoCheckForInterrupts() throws IOException {
    Path source = Product.CHECKOUT.resolve("examples/befunge93/sieve.bf");
    Product.symbolc(source, "-d", folder).run();

    assertThat(folder.resolve("sieve.jar"))
        .hasBinaryContent(new Symbolc().toJar(SourceFile.read(source)).orElseThrow().bytes());
  }

  private static String blockAfter(String start, String page) {
    assertThat(page).contains(start);
    int from = page.indexOf(start) + start.length();
    return page.substring(from, page.indexOf("```", from));
  }
}
