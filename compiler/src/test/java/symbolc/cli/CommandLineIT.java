package symbolc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import symbolc.source.Source;
import symbolc.testing.Product;
import symbolc.testing.Product.Result;

/** What only a process of its own can show of the command: names, locale, streams and heap. */
class CommandLineIT {
  private static final String PRINTS_A = "88*1+.;";

  @TempDir Path folder;

  private Product shell(String script) {
    return Product.shell(script).in(folder);
  }

  private void save(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static void assertOneError(Result result, String... parts) {
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains(parts);
  }

  @Test
  void anyNameGivesAJarThatRunsInTheCurrentFolder() throws IOException {
    Files.createDirectory(folder.resolve("in"));
    for (String name : new String[] {"two words", "a.b.c", "9lives", "class", "100%$x"}) {
      save("in/" + name + ".sym", PRINTS_A);
    }
    Result result =
        shell("\"$SYMBOLC\" in/* && for f in *.jar; do \"$JAVA\" -jar \"$f\"; done").run();
    assertThat(result).isEqualTo(new Result(0, "AAAAA", ""));
    assertThat(folder.toFile().list()).contains("two words.jar", "a.b.c.jar", "class.jar");
  }

  /** The shell makes the name, since this JVM's own locale may be unable to. */
  @Test
  void namesAndMessagesAreUtf8InAnAsciiLocale() {
    String script =
        "n=$(printf 'gr\\303\\274n'); cat > $n.esy; \"$SYMBOLC\" $n.esy 2>/dev/null"
            + " && mv $n.jar a.jar; \"$JAVA\" -jar a.jar; \"$SYMBOLC\" run $n.esy; rm $n.esy";
    Result result = shell(script).env("LC_ALL", "C").input("65 ☿ 999 ☿").run();
    assertThat(result.out()).isEqualTo("AA");
    assertThat(result.err().lines().filter(line -> line.startsWith("grün.esy:1:10: error: ")))
        .hasSize(2);
    Result refusal = shell("\"$SYMBOLC\" --lang esy -").env("LC_ALL", "C").input("☽").run();
    assertThat(refusal.err()).startsWith("<stdin>:1:1: error: ").contains("☽");
  }

  @Test
  void theSameSourceGivesTheSameJarAnywhere() throws IOException {
    save("a.bf", "&&&p1.@");
    String script =
        "mkdir b; cp a.bf b; TZ=UTC \"$SYMBOLC\" a.bf;"
            + " TZ=Asia/Tokyo LC_ALL=C \"$SYMBOLC\" \"$PWD/b/a.bf\" -o b/other.jar";
    assertThat(shell(script).run().status()).isZero();
    assertThat(folder.resolve("a.jar")).hasSameBinaryContentAs(folder.resolve("b/other.jar"));
  }

  @Test
  void standardInputNeedsALanguageUnlessItIsAFile() throws IOException {
    save("a.sym", PRINTS_A);
    assertOneError(shell("cat a.sym | \"$SYMBOLC\" run -").run(), "<stdin>: error: ", "--lang");
    assertThat(shell("cat a.sym | \"$SYMBOLC\" run --lang symbol -").run().out()).isEqualTo("A");
    assumeTrue(Files.exists(Path.of("/proc/self/fd")));
    assertThat(shell("\"$SYMBOLC\" run - < a.sym").run().out()).isEqualTo("A");
    assertOneError(shell("\"$SYMBOLC\" - -o a.sym < a.sym").run(), "would overwrite");
  }

  @Test
  void aJarCanGoDownAPipe() throws IOException {
    save("a.sym", PRINTS_A);
    Result result = shell("\"$SYMBOLC\" a.sym -o /dev/stdout | cat > b; \"$JAVA\" -jar b").run();
    assertThat(result).isEqualTo(new Result(0, "A", ""));
  }

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldJar() throws IOException {
    save("a.sym", PRINTS_A);
    save("a.jar", "old");
    Result result =
        shell("ulimit -f 2; \"$JAVA\" -XX:-UsePerfData -jar \"$JAR\" a.sym")
            .env("JAR", Product.HOME.resolve("lib/symbolc.jar"))
            .run();
    assertOneError(result, "a.jar: error: cannot write the jar: ");
    assertThat(folder.resolve("a.jar")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.sym", "a.jar");
  }

  @Test
  void limitsAreRefusalsInASmallHeapToo() {
    String compile = "SYMBOLC_OPTS=-Xmx256m \"$SYMBOLC\" --lang befunge93 -";
    assertOneError(shell("yes 2>/dev/null | " + compile).run(), "<stdin>: error: ", "64 MiB");
    String oneRow = "head -c " + Source.LARGEST + " /dev/zero | ";
    assertOneError(shell(oneRow + compile).run(), "64 million cells");
    String inUtf16 =
        "{ printf '\\377\\376'; head -c " + (Source.LARGEST - 2) + " /dev/zero | tr '\\0' N; } | ";
    assertOneError(shell(inUtf16 + compile).run(), "the limit of 64 ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void runningOutOfMemoryIsOneLineAndTheNextFileIsCompiled() throws IOException {
    Files.write(folder.resolve("large.nov"), "+#".repeat(4_000_000).getBytes(UTF_8));
    save("small.sym", PRINTS_A);
    Result result = shell("SYMBOLC_OPTS=-Xmx24m \"$SYMBOLC\" large.nov small.sym").run();
    assertOneError(result, "large.nov: error: the compiler ran out of memory", "-Xmx");
    assertThat(folder.resolve("small.jar")).exists();
  }

  @Test
  void runShowsNotesAndWarningsFirst() throws IOException {
    save("old.symb", "I2-.x");
    Result result = shell("\"$SYMBOLC\" run old.symb 2>&1").input("5\n").run();
    assertThat(result.out())
        .containsSubsequence("1:1: note: ", "1:5: warning: ", "\n-3\n", "1:5: error: ");
  }

  @Test
  void debugIsAnotherNameForTrace() throws IOException {
    save("a.symb", "7.@");
    Result trace = shell("\"$SYMBOLC\" run --trace a.symb").run();
    assertThat(trace.out()).isEqualTo("7\n");
    assertThat(trace.err()).containsSubsequence("1:1", "1:2", "7", "1:3");
    assertThat(shell("\"$SYMBOLC\" run --debug a.symb").run()).isEqualTo(trace);
  }

  @Test
  void runVerboseAlsoSaysWhatTheEngineDid() throws IOException {
    save("p.bf", "&&&p1.@");
    Result result = shell("\"$SYMBOLC\" run --verbose p.bf").input("55 4 0").run();
    assertThat(result.out()).isEqualTo("7 ");
    assertThat(result.err()).contains("for the 'p' at 1:4", "exits from compiled code: 1");
  }

  /** The source is a pipe, so the work lasts until the test has seen the progress and fills it. */
  @Test
  @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void slowWorkShowsProgressOnATerminal() throws IOException {
    assumeTrue(shell("script --version && mkfifo slow.sym").run().status() == 0, "needs script");
    Process process =
        shell("exec script -qec '\"$SYMBOLC\" slow.sym' /dev/null").env("TERM", "xterm").start();
    try {
      StringBuilder screen = new StringBuilder();
      while (screen.indexOf("compiling slow.sym") < 0) {
        int next = process.getInputStream().read();
        assertThat(next).as("the end of %s", screen).isNotNegative();
        screen.append((char) next);
      }
      save("slow.sym", PRINTS_A);
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).endsWith("\r\033[K");
      assertThat(Product.await(process)).isZero();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test
  void slowWorkShowsNothingInALog() {
    Result result = shell("{ sleep 2; echo ';'; } | \"$SYMBOLC\" --lang symbol -").run();
    assertThat(result).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void aCommandThatCannotPrintFails() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertOneError(shell("\"$SYMBOLC\" --version >/dev/full").run(), "cannot write the output");
  }
}
