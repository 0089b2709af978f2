package symbolc.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import symbolc.benchmarks.compare.Contest.Sides;

class RefereeTest {
  private static final Duration PATIENT = Duration.ofMinutes(1);

  @TempDir Path folder;

  @Test
  void theSidesTakeTurnsOnTheSameInput() throws Exception {
    Path input = Files.writeString(folder.resolve("input"), "x");
    Sides sides =
        new Sides(
            shell("printf a >>log; cat >>log"), shell("printf b >>log; cat >>log"), input, null);
    assertThat(judge(sides, false)).isInstanceOf(Result.Timed.class);
    assertThat(folder.resolve("log")).hasContent("axbxaxbxaxbx");
  }

  @Test
  void aMismatchInAnyRoundIsAFailure() throws Exception {
    assertThat(judge("echo ab", "if [ -f seen ]; then echo ac; else echo ab; fi; : >seen"))
        .isEqualTo(new Result.Failed("x", "the outputs differ at byte 2"));
  }

  @Test
  void finalWhiteSpaceCountsUnlessTrimmed() throws Exception {
    Sides sides = new Sides(shell("printf '7 '"), shell("echo 7"), null, null);
    assertThat(judge(sides, false)).isInstanceOf(Result.Failed.class);
    assertThat(judge(sides, true)).isInstanceOf(Result.Timed.class);
  }

  @Test
  void anExpectedOutputStandsInForThePeers() throws Exception {
    assertThat(judge(new Sides(shell("echo 7"), shell(":"), null, "7\n"), false))
        .isInstanceOf(Result.Timed.class);
    assertThat(judge(new Sides(shell(":"), shell(":"), null, "7\n"), false))
        .isInstanceOf(Result.Failed.class);
  }

  @Test
  void aFailureIsBlamedOnItsSide() throws Exception {
    assertThat(judge(":", "echo broken >&2; exit 3"))
        .isEqualTo(new Result.PeerFailed("x", "exit status 3: broken"));
    assertThat(judge("exit 1", ":")).isEqualTo(new Result.Failed("x", "symbolc: exit status 1"));
    Invocation missing = Invocation.of(folder.resolve("missing").toString());
    assertThat(judge(new Sides(shell(":"), missing, null, null), false))
        .isInstanceOf(Result.PeerFailed.class);
  }

  @Test
  void withoutAnInputAProcessReadsNothing() throws Exception {
    assertThat(judge("cat", ":")).isInstanceOf(Result.Timed.class);
  }

  @Test
  void aPeerThatHangsIsEnded() throws InterruptedException, IOException {
    Sides sides = new Sides(shell(":"), shell("echo $$ >pid; exec sleep 600"), null, null);
    Result result =
        new Referee(folder, 1, Duration.ofSeconds(2), false)
            .judge(new Contest("x", () -> sides), () -> {});
    assertThat(result).isEqualTo(new Result.PeerFailed("x", "still running after 2.0 s"));
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    assertThat(ProcessHandle.of(pid)).isEmpty();
  }

  private Invocation shell(String script) {
    return Invocation.of("sh", "-c", "cd \"$0\"; " + script, folder.toString());
  }

  private Result judge(String ours, String peer) throws InterruptedException {
    return judge(new Sides(shell(ours), shell(peer), null, null), false);
  }

  private Result judge(Sides sides, boolean trimming) throws InterruptedException {
    return new Referee(folder, 3, PATIENT, trimming).judge(new Contest("x", () -> sides), () -> {});
  }
}
