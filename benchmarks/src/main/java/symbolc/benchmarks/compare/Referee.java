package symbolc.benchmarks.compare;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import symbolc.source.CompileException;

/**
 * Runs a contest. The sides take turns, so that a machine whose speed drifts treats both alike, and
 * the outputs are compared after every round.
 *
 * @param folder where outputs are kept
 * @param trimming whether white space at the end of an output is ignored
 */
record Referee(Path folder, int runs, Duration timeout, boolean trimming) {
  Result judge(Contest contest, Runnable afterRound) throws InterruptedException {
    try {
      return race(contest.name(), contest.preparation().prepare(), afterRound);
    } catch (CompileException e) {
      return new Result.Failed(contest.name(), e.diagnostic().toString());
    } catch (Invocation.Failure e) {
      return new Result.Failed(contest.name(), "symbolc: " + e.getMessage());
    } catch (IOException e) {
      return new Result.Failed(contest.name(), e.toString());
    }
  }

  private Result race(String name, Contest.Sides sides, Runnable afterRound)
      throws IOException, InterruptedException, Invocation.Failure {
    Path ourOutput = folder.resolve("ours.out");
    Path peerOutput = folder.resolve("peer.out");
    double[] ours = new double[runs];
    double[] peer = new double[runs];
    for (int round = 0; round < runs; round++) {
      ours[round] = sides.ours().time(sides.input(), ourOutput, timeout);
      try {
        peer[round] = sides.peer().time(sides.input(), peerOutput, timeout);
      } catch (Invocation.Failure e) {
        return new Result.PeerFailed(name, String.valueOf(e.getMessage()));
      }
      String expected = sides.expected();
      if (expected != null) {
        Files.writeString(peerOutput, expected);
      }
      if (trimming) {
        trim(ourOutput);
        trim(peerOutput);
      }
      long difference = Files.mismatch(ourOutput, peerOutput);
      if (difference >= 0) {
        return new Result.Failed(name, "the outputs differ at byte " + (difference + 1));
      }
      afterRound.run();
    }
    return Result.Timed.of(name, ours, peer);
  }

  private static void trim(Path output) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(output.toFile(), "rw")) {
      long length = file.length();
      for (; length > 0; length--) {
        file.seek(length - 1);
        if (!Character.isWhitespace(file.read())) {
          break;
        }
      }
      file.setLength(length);
    }
  }
}
