package symbolc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import symbolc.testing.Product;

final class ReportCommandIT {
  private static final String DOUBLE = "&2*.@";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("double.bf"), DOUBLE);
    Files.writeString(folder.resolve("number"), "617");
  }

  private Product.Result report(String arguments) {
    return Product.symbolc((Object[]) ("report " + arguments).split(" ")).in(folder).run();
  }

  @Test
  void namesThePageAfterTheSourceAndRunsOnTheInput() {
    Product.Result result = report("--input number double.bf");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("Wrote double.html. The run ended after 5 steps.");
    assertThat(folder.resolve("double.html")).content().contains("1234 </pre>");
  }

  @Test
  void statesTheStepLimit() {
    assertThat(report("--steps 2 -o page.html double.bf").status()).isZero();
    assertThat(folder.resolve("page.html")).content().contains("step limit of 2 steps");
    assertThat(report("--steps -1 double.bf").status()).isEqualTo(2);
  }

  @Test
  void refusesToOverwriteTheSourceOrTheInput() {
    assertThat(report("-o ./double.bf double.bf").err()).contains("would overwrite the source");
    Product.Result result = report("--input number -o number double.bf");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("would overwrite the input");
    assertThat(folder.resolve("double.bf")).hasContent(DOUBLE);
    assertThat(folder.resolve("number")).hasContent("617");
  }

  @Test
  void aMissingInputLeavesNoPage() {
    Product.Result result = report("--input missing double.bf");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("missing: error: cannot read the input");
    assertThat(folder.resolve("double.html")).doesNotExist();
  }
}
