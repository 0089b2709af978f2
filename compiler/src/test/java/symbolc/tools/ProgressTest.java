package symbolc.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressTest {
  private static final String ERASE = "\r\033[K";

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final PrintStream terminal = new PrintStream(screen, true, UTF_8);

  private void awaitShown(String text) throws InterruptedException {
    while (!screen.toString(UTF_8).contains(text)) {
      Thread.sleep(10);
    }
  }

  @Test
  void quickWorkShowsNothing() throws InterruptedException {
    try (Progress progress = new Progress("work", terminal)) {
      progress.showAfter(Long.MAX_VALUE);
      Thread.sleep(50);
    }
    assertThat(screen.size()).isZero();
  }

  @Test
  void aLongLineKeepsItsEnd() throws InterruptedException {
    try (Progress progress =
        new Progress("reporting " + "deep/".repeat(30) + "a.bf: 5%", terminal)) {
      progress.showAfter(0);
      awaitShown("a.bf: 5%");
    }
    assertThat(screen.toString(UTF_8))
        .contains("reporting de...")
        .doesNotContain("deep/".repeat(12));
  }

  @Test
  void slowWorkShowsALineThatGivesWayAndIsErased() throws InterruptedException {
    try (Progress progress = new Progress("first", terminal)) {
      progress.showAfter(0);
      awaitShown("first");
      progress.aside(() -> terminal.print("a message\n"));
      progress.update("second\033[2J");
      awaitShown("second");
    }
    assertThat(screen.toString(UTF_8))
        .contains(ERASE + "a message\n")
        .doesNotContain("\033[2J")
        .endsWith(ERASE);
  }
}
