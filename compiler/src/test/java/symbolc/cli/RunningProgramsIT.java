package symbolc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import symbolc.testing.Product;

/** How a program behaves as a process: its streams, signals, memory and seed. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunningProgramsIT {
  private static final Map<String, String> PROGRAMS =
      Map.ofEntries(
          Map.entry("spin1.sym", "88*1+.><"),
          Map.entry("spin2.symb", "\"A\",><"),
          Map.entry("spin3.bf", "\"A\",><"),
          Map.entry("spin4.nov", "+".repeat(65) + "&a=:"),
          Map.entry("spin5.esy", "65 ☿ ☊ again again ☋ again"),
          Map.entry("ask.bf", "\"?\",&2*.@"),
          Map.entry("hi.symb", ">\" !iH\"v\n^ ,,,, <"),
          Map.entry("fault.sym", "88*1+.$$-0/;"),
          Map.entry("grow.sym", "88*1+.>1<"),
          Map.entry("dice.bf", "88*>:!#@_1-v\n   ^     .1?2.v\n   ^          <"));

  @TempDir static Path folder;

  private final List<Process> started = new ArrayList<>();

  /** The ways to start a program. */
  enum Way {
    JAR("\"$JAVA\" $HEAP -jar optimized/%s.jar"),
    UNOPTIMIZED_JAR("\"$JAVA\" $HEAP -jar plain/%s.jar"),
    RUN("\"$SYMBOLC\" run %s.*"),
    INTERPRET("\"$SYMBOLC\" run --interpret %s.*");

    private final String script;

    Way(String script) {
      this.script = script;
    }

    Product prepare(String program, String redirection) {
      return Product.shell("exec " + script.formatted(program) + redirection).in(folder);
    }

    Product prepare(String program) {
      return prepare(program, "");
    }
  }

  @BeforeAll
  static void compile() throws IOException {
    for (Map.Entry<String, String> program : PROGRAMS.entrySet()) {
      Files.writeString(folder.resolve(program.getKey()), program.getValue());
    }
    String both = "\"$SYMBOLC\" *.* -d optimized && \"$SYMBOLC\" -O0 *.* -d plain";
    assertThat(Product.shell(both).in(folder).run().status()).isZero();
  }

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  private Process start(Product product) throws IOException {
    Process process = product.start();
    started.add(process);
    return process;
  }

  private static String read(Process process, int bytes) throws IOException {
    return new String(process.getInputStream().readNBytes(bytes), UTF_8);
  }

  private static List<String> errorsOf(String err) {
    assertThat(err).doesNotContain("\tat ", "Exception");
    return err.lines().filter(line -> line.contains("error")).toList();
  }

  static Stream<Arguments> spinners() {
    return Stream.of(Way.values())
        .flatMap(way -> Stream.of(1, 2, 3, 4, 5).map(n -> Arguments.of(way, "spin" + n)));
  }

  @ParameterizedTest
  @MethodSource("spinners")
  void outputShowsWhileTheProgramSpins(Way way, String program) throws IOException {
    Process process = start(way.prepare(program));
    assertThat(read(process, 1)).isEqualTo("A");
    assertThat(process.isAlive()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aPromptShowsBeforeTheReadThatWaits(Way way) throws IOException {
    Process process = start(way.prepare("ask"));
    assertThat(read(process, 1)).isEqualTo("?");
    try (OutputStream in = process.getOutputStream()) {
      in.write("21\n".getBytes(UTF_8));
    }
    assertThat(read(process, 100)).isEqualTo("42 ");
    assertThat(Product.await(process)).isZero();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aFaultComesAfterEarlierOutput(Way way) {
    Product.Result result = way.prepare("fault", " 2>&1").run();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).endsWith("Afault.sym:1:11: error: division by zero\n");
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aSignalEndsTheProgramQuietly(Way way) throws Exception {
    Process process = start(way.prepare("hi"));
    assertThat(read(process, 4)).isEqualTo("Hi! ");
    assertThat(process.toHandle().destroy()).isTrue();
    assertThat(read(process, Integer.MAX_VALUE).replace("Hi! ", "")).isIn("", "H", "Hi", "Hi!");
    assertThat(Product.await(process)).isEqualTo(128 + 15);
    assertThat(process.getErrorStream()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aClosedPipeEndsTheProgramQuietly(Way way) throws IOException {
    Process process = start(way.prepare("hi"));
    assertThat(read(process, 40)).isEqualTo("Hi! ".repeat(10));
    process.getInputStream().close();
    assertThat(Product.await(process)).isZero();
    assertThat(process.getErrorStream()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aFullDiskIsAnErrorEvenIfTheProgramNeverPrintsAgain(Way way) {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Product.Result result = way.prepare("spin1", " >/dev/full").run();
    assertThat(result.status()).isEqualTo(1);
    assertThat(errorsOf(result.err()))
        .singleElement()
        .asString()
        .startsWith("spin1.sym: error: cannot write the output: ");
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aStackThatOutgrowsMemoryIsOneLine(Way way) {
    Product.Result result =
        way.prepare("grow").env("HEAP", "-Xmx32m").env("SYMBOLC_OPTS", "-Xmx32m").run();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEqualTo("A");
    assertThat(errorsOf(result.err()))
        .containsExactly("grow.sym: error: out of memory; give Java a larger heap with -Xmx");
  }

  @Test
  void aSeedGivesTheSameChoicesInEveryMode() {
    String choices = dice("\"$JAVA\" -Dsymbolc.seed=-7 -jar optimized/dice.jar");
    assertThat(choices).contains("1 ", "2 ");
    assertThat(dice("\"$JAVA\" -Dsymbolc.seed=-7 -jar plain/dice.jar")).isEqualTo(choices);
    for (String mode : List.of("", "-O0", "--interpret", "--trace")) {
      assertThat(dice("\"$SYMBOLC\" run --seed -7 dice.bf " + mode)).as(mode).isEqualTo(choices);
    }
    assertThat(dice("\"$SYMBOLC\" run --seed 8 dice.bf")).isNotEqualTo(choices);
    assertThat(dice("\"$SYMBOLC\" run dice.bf")).isNotEqualTo(dice("\"$SYMBOLC\" run dice.bf"));
  }

  private static String dice(String script) {
    Product.Result result = Product.shell(script).in(folder).run();
    assertThat(result.status()).isZero();
    return result.out();
  }
}
