package symbolc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import symbolc.testing.Product;
import symbolc.testing.Product.Result;

class CheckAndGraphIT {
  private static final String CAUSE =
      "this '+' needs 2 values, and the stack holds 1 on every path here";
  private static final String WARNING =
      "sum.sym:1:2: warning: " + CAUSE + "\n    1 | 9+.\n      |  ^\n";

  @TempDir Path folder;

  @BeforeEach
  void writeSources() throws IOException {
    Files.writeString(folder.resolve("sum.sym"), "9+.");
    Files.writeString(folder.resolve("clean.sym"), "$.");
    Files.writeString(folder.resolve("bad.nov"), "+x");
  }

  private Result symbolc(Object... arguments) {
    return Product.symbolc(arguments).in(folder).run();
  }

  @Test
  void warningsFailOnlyWithWerror() {
    assertThat(symbolc("check", "clean.sym", "sum.sym")).isEqualTo(new Result(0, "", WARNING));
    assertThat(symbolc("check", "-Werror", "sum.sym")).isEqualTo(new Result(1, "", WARNING));
    assertThat(symbolc("check", "-Werror", "clean.sym")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void jsonIsOneDocumentWhateverFails() {
    Result result = symbolc("check", "--format", "json", "gone.sym", "bad.nov", "sum.sym");
    String expected =
        """
        [{"file": "gone.sym", "line": null, "column": null, "severity": "error",
          "message": "cannot read the file: no such file or directory"},
         {"file": "bad.nov", "line": 1, "column": 2, "severity": "error",
          "message": "'x' is not an instruction"},
         {"file": "sum.sym", "line": 1, "column": 2, "severity": "warning", "message": "%s"}]
        """
            .formatted(CAUSE);
    assertThat(JsonParser.parseString(result.out())).isEqualTo(JsonParser.parseString(expected));
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isEqualTo(1);
    assertThat(symbolc("check", "--format", "json", "-Werror", "sum.sym").status()).isEqualTo(1);
  }

  @Test
  void graphPrintsEachFormat() {
    assertThat(symbolc("graph", "-O0", "clean.sym").out()).startsWith("digraph").contains("'$'");
    assertThat(symbolc("graph", "-O0", "--format", "ir", "clean.sym").out())
        .startsWith("b0: 1:1 right\n  %0 = read_byte\n  push %0\n");
    assertThat(symbolc("graph", "--format", "ir", "clean.sym").out())
        .endsWith("  %0 = read_byte\n  write_byte %0\n  end\n");
    assertThat(symbolc("graph", "--format", "bytecode", "clean.sym").out()).contains("readByte");
    assertThat(symbolc("graph", "--format", "png", "clean.sym").status()).isEqualTo(2);
  }

  @Test
  void graphEndsQuietlyOnClosedPipe() throws IOException {
    Files.writeString(folder.resolve("long.sym"), "$.".repeat(5000));
    String script = "{ \"$SYMBOLC\" graph -O0 long.sym; echo $? >&2; } | head -n 1";
    assertThat(Product.shell(script).in(folder).run())
        .isEqualTo(new Result(0, "digraph program {\n", "0\n"));
  }

  @Test
  void graphReportsFullDisk() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    Result result = Product.shell("\"$SYMBOLC\" graph clean.sym >/dev/full").in(folder).run();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("symbolc: error: cannot write").hasLineCount(1);
  }
}
