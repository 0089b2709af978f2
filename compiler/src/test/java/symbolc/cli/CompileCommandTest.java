package symbolc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import symbolc.source.Source;

/** Which jars compiling writes, which it refuses to, and what it says. */
class CompileCommandTest {
  private static final String PRINTS_A = "88*1+.;";

  @TempDir Path folder;

  private Path save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertRefused(Invocation invocation, String... parts) {
    assertThat(invocation.status()).isEqualTo(1);
    assertThat(invocation.err()).hasLineCount(1).contains(": error: ").contains(parts);
  }

  @Test
  void namesJarsAsTheirSourcesInAFolderThatItCreates() throws IOException {
    Path out = folder.resolve("new/out");
    Invocation compile =
        Invocation.of(save("v1.2.SYM", PRINTS_A), save("deep/b.nov", "+&0"), "-d", out);
    assertThat(compile).isEqualTo(new Invocation(0, "", ""));
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("v1.2.jar", "b.jar");
  }

  @Test
  void doesNotOverwriteAnotherProgram() throws IOException {
    Path other = save("other.BF", "@");
    assertRefused(Invocation.of(save("a.sym", PRINTS_A), "-o", other), "looks like a program");
    assertThat(other).hasContent("@");
  }

  @Test
  void aMistypedCommandCompilesNothing() throws IOException {
    Path out = folder.resolve("out");
    Invocation compile = Invocation.of("chek", save("a.sym", PRINTS_A), "-d", out);
    assertThat(compile.status()).isEqualTo(2);
    assertThat(compile.err()).contains("did you mean 'check'?");
    assertThat(out).doesNotExist();
  }

  @Test
  void compilesStandardInput() {
    Invocation compile =
        Invocation.reading(
            new ByteArrayInputStream("+{&0".getBytes(UTF_8)), "--lang=novelty", "-", "-d", folder);
    assertThat(compile.status()).isZero();
    assertThat(folder.toFile().list()).containsExactly("stdin.jar");
  }

  @Test
  void oneBadFileDoesNotStopTheRest() throws IOException {
    Path out = folder.resolve("out");
    Invocation compile =
        Invocation.of(
            save("bad.nov", "+\n+x"), "missing.sym", "nul\0.sym", save("good.sym", ";"), "-d", out);
    assertThat(compile.status()).isEqualTo(1);
    assertThat(compile.err())
        .contains("bad.nov:2:2: error: 'x' is not an instruction", "2 | +x", "missing.sym: error");
    assertThat(out.toFile().list()).containsExactly("good.jar");
  }

  @Test
  void aFolderAndAMissingFileEachGetOneLine() {
    assertRefused(Invocation.of(folder), folder + ": error: this is a directory");
    assertRefused(Invocation.of(folder.resolve("gone.sym")), "gone.sym", "no such file");
  }

  @Test
  void aFileThatCannotBeOpenedGetsOneLine() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop.sym"), Path.of("loop.sym"));
    assertRefused(Invocation.of(loop, "-d", folder), "loop.sym: error: cannot read the file: ");
  }

  @Test
  void aForbiddenFileGetsOneLine() throws IOException {
    Path secret = Files.setPosixFilePermissions(save("secret.sym", ";"), Set.of());
    assumeFalse(Files.isReadable(secret), "this user can read any file");
    assertRefused(Invocation.of(secret, "-d", folder), "permission denied");
  }

  @Test
  void aBinaryFileIsReadOnlyIfItsLanguageIsNamed() throws IOException {
    Path pdf = save("paper.bf", "%PDF-@");
    assertRefused(Invocation.of(pdf, "-d", folder), "a PDF document");
    assertThat(Invocation.of(pdf, "-d", folder, "--lang", "befunge93").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
  void warnsOfAWideEncodingThatItCannotRead(String encoding) throws IOException {
    Path source = Files.write(folder.resolve("a.bf"), "12+.@".getBytes(encoding));
    Invocation compile = Invocation.of(source, "-d", folder);
    assertThat(compile.status()).isZero();
    assertThat(compile.err()).contains("warning: every second byte is NUL");
  }

  @Test
  void refusesAFilePastTheLimit() throws IOException {
    Path huge = folder.resolve("huge.sym");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(Source.LARGEST + 1L);
    }
    assertRefused(Invocation.of(huge, "-d", folder), "64 MiB");
  }

  @Test
  void anArgumentWithAnAtSignIsAFileName() throws IOException {
    assertRefused(Invocation.of("@" + save("arguments", "--version")), "@", "no such file");
  }

  @Test
  void aFailedCompileLeavesTheOldJar() throws IOException {
    Path jar = save("a.jar", "old");
    assertThat(Invocation.of(save("a.nov", "x"), "-o", jar).status()).isEqualTo(1);
    assertThat(jar).hasContent("old");
  }

  @Test
  void refusesToOverwriteTheSourceByAnyName() throws IOException {
    Path source = save("a.sym", PRINTS_A);
    Path[] names = {
      source,
      folder.resolve(".").resolve("a.sym"),
      Files.createSymbolicLink(folder.resolve("soft.jar"), source),
      Files.createLink(folder.resolve("hard.jar"), source),
      Files.createSymbolicLink(folder.resolve("here"), folder).resolve("a.sym")
    };
    for (Path name : names) {
      assertRefused(Invocation.of(source, "-o", name), "would overwrite the source");
      assertThat(name).hasContent(PRINTS_A);
    }
  }

  @Test
  void refusesToOverwriteAnotherSource() throws IOException {
    Path other = save("b.sym", PRINTS_A);
    Files.createSymbolicLink(folder.resolve("a.jar"), other);
    assertRefused(Invocation.of(save("a.sym", ";"), other, "-d", folder), "a.sym", "b.sym");
    assertThat(other).hasContent(PRINTS_A);
    assertThat(folder.resolve("b.jar")).exists();
  }

  @Test
  void refusesAJarThatTwoSourcesWouldShare() throws IOException {
    Path out = folder.resolve("out");
    Invocation compile =
        Invocation.of(save("a.sym", ";"), save("b.sym", ";"), save("x/a.bf", "@"), "-d", out);
    assertThat(compile.status()).isEqualTo(1);
    assertThat(compile.err().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("a.jar would also"));
    assertThat(out.toFile().list()).containsExactly("b.jar");
  }

  @Test
  void saysWhyAJarCannotBeWritten() throws IOException {
    Path source = save("a.sym", ";");
    assertRefused(Invocation.of(source, "-o", folder.resolve("no/a.jar")), "a.jar", "no such");
    assertRefused(Invocation.of(source, "-o", folder), "cannot write the jar");
    assertRefused(Invocation.of(source, "-d", source), "cannot create the directory");
    assertThat(folder.toFile().list()).containsExactly("a.sym");
  }

  @Test
  void warningsStopTheJarOnlyWithWerror() throws IOException {
    Path source = save("jump.nov", "{");
    Invocation strict = Invocation.of("-Werror", source, "-d", folder);
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.err()).contains("jump.nov:1:1: warning: ", "-Werror");
    assertThat(folder.resolve("jump.jar")).doesNotExist();

    Invocation lenient = Invocation.of(source, "-d", folder);
    Invocation check = Invocation.of("check", source);
    assertThat(lenient.status()).isZero();
    assertThat(check.out() + check.err()).contains(lenient.err());
    assertThat(lenient.err()).contains("jump.nov:1:1: warning: ");
    assertThat(folder.resolve("jump.jar")).exists();
  }

  @Test
  void aNoteIsNoWarning() throws IOException {
    Invocation compile = Invocation.of("-Werror", save("old.symb", "I.@"), "-d", folder);
    assertThat(compile.status()).isZero();
    assertThat(compile.err()).contains("old.symb:1:1: note: ", "0.1.3");
  }

  @Test
  void verboseSaysWhatWasDecided() throws IOException {
    Invocation compile = Invocation.of("--verbose", save("p.bf", "&&&p1.@"), "-d", folder);
    assertThat(compile.out()).isEmpty();
    assertThat(compile.err())
        .contains("states: ", "blocks: ", "methods: ", "in locals: ", "yes, for the 'p' at 1:4");
  }

  @Test
  void theLevelChangesTheJar() throws IOException {
    Path source = save("a.sym", PRINTS_A);
    Invocation.of(source, "-o", folder.resolve("fast.jar"));
    Invocation.of(source, "-O0", "-o", folder.resolve("plain.jar"));
    assertThat(Files.mismatch(folder.resolve("fast.jar"), folder.resolve("plain.jar")))
        .isNotNegative();
  }
}
