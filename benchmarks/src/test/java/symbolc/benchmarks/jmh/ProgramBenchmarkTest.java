package symbolc.benchmarks.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import symbolc.benchmarks.jmh.ProgramBenchmark.Tier;

class ProgramBenchmarkTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyOperationIsAWholeRunOnTheSameInput(Tier tier) throws IOException {
    Path program = Files.writeString(folder.resolve("square.b93"), "&:*.@");
    Files.writeString(folder.resolve("square.in"), "12");
    ProgramBenchmark benchmark = prepared(program.toString(), tier);
    assertThat(benchmark.run()).isEqualTo(checksum("144 "));
    assertThat(benchmark.run()).isEqualTo(checksum("144 "));
  }

  @Test
  void findsBundledProgramsByName() throws IOException {
    assertThat(prepared("primes.b93", Tier.OPTIMIZED).run()).isEqualTo(checksum("9592 "));
  }

  @Test
  void aFaultIsNotTimedAsARun() throws IOException {
    Path program = Files.writeString(folder.resolve("empty.sym"), "+");
    assertThatIllegalStateException()
        .isThrownBy(prepared(program.toString(), Tier.OPTIMIZED)::run)
        .withMessageContaining("empty.sym:1:1: error: ");
  }

  private static ProgramBenchmark prepared(String program, Tier tier) throws IOException {
    ProgramBenchmark benchmark = new ProgramBenchmark();
    benchmark.program = program;
    benchmark.tier = tier;
    benchmark.prepare();
    return benchmark;
  }

  private static long checksum(String output) {
    CRC32 checksum = new CRC32();
    checksum.update(output.getBytes(UTF_8));
    return checksum.getValue();
  }
}
