package symbolc.cli.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import symbolc.cli.Main;
import symbolc.testing.Product;
import symbolc.testing.Product.Result;

/** The archives, unpacked away from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final Path TAR = Path.of("target", Product.NAME + ".tar.gz").toAbsolutePath();

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    assertThat(Product.command("tar", "-xzf", TAR).in(place).run().status()).isZero();
    home = place.resolve(Product.NAME);
  }

  @Test
  void worksThroughALinkWithSeveralFirstRunsAtOnce() throws IOException {
    Files.createSymbolicLink(folder.resolve("sc"), folder.relativize(home.resolve("bin/symbolc")));
    String script =
        """
        for i in 1 2; do ./sc "$HELLO.sym" -o $i.jar & done; wait
        cmp 1.jar 2.jar && "$JAVA" -jar 1.jar && ./sc --version
        """;
    String greeting = Files.readString(home.resolve("examples/symbol/hello.out"));
    assertThat(
            Product.shell(script)
                .in(folder)
                .env("HELLO", home.resolve("examples/symbol/hello"))
                .run())
        .isEqualTo(new Result(0, greeting + Product.NAME.replaceFirst("-", " ") + "\n", ""));
  }

  @Test
  void theZipHoldsWhatTheTarDoes() throws IOException {
    List<String> inTar = Product.command("tar", "-tzf", TAR).run().out().lines().toList();
    try (ZipFile zip = new ZipFile("target/" + Product.NAME + ".zip")) {
      assertThat(zip.stream().map(ZipEntry::getName).filter(name -> !name.endsWith("/")))
          .containsExactlyInAnyOrderElementsOf(
              inTar.stream().filter(name -> !name.endsWith("/")).toList());
    }
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() {
    assertThat(home.resolve("bin/symbolc.cmd"))
        .content()
        .contains("lib\\symbolc.jar\" %*\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    String manual = Files.readString(home.resolve("share/man/man1/symbolc.1")).replace("\\-", "-");
    List<CommandLine> commands = new ArrayList<>(Main.commandLine().getSubcommands().values());
    commands.add(Main.commandLine());
    for (CommandLine command : commands) {
      assertThat(manual).contains(".B " + command.getCommandSpec().qualifiedName() + "\n");
      for (OptionSpec option : command.getCommandSpec().options()) {
        assertThat(manual).contains(option.names());
      }
    }
    assertThat(manual).doesNotContain("${", "%n");
  }

  @Test
  void bashCompletesCommandsOptionsAndLanguages() {
    assertThat(completions("symbolc ru")).containsExactly("run");
    assertThat(completions("symbolc run --int")).containsExactly("--interpret");
    assertThat(completions("symbolc --lang nov")).containsExactly("novelty");
  }

  private static List<String> completions(String line) {
    String script =
        """
        source share/bash-completion/completions/symbolc
        COMP_LINE=$0; COMP_WORDS=($0); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_symbolc; printf '%s\\n' "${COMPREPLY[@]}"
        """;
    return Product.command("bash", "-c", script, line).in(home).run().out().lines().toList();
  }

  @Test
  void everyBundledLibraryHasItsNotice() throws IOException {
    List<String> named =
        Files.readAllLines(home.resolve("licenses/NOTICE.txt")).stream()
            .filter(line -> line.matches("\\w+ \\([a-z.]+\\).*"))
            .map(line -> line.replaceAll(".*\\((.*)\\).*", "$1/").replace('.', '/'))
            .toList();
    try (JarFile jar = new JarFile(home.resolve("lib/symbolc.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("symbolc/"))
          .isNotEmpty()
          .allMatch(name -> named.stream().anyMatch(name::startsWith));
    }
    assertThat(home.resolve("licenses/BSD-3-Clause.txt")).content().contains("Redistribution");
    assertThat(home.resolve("licenses/Apache-2.0.txt")).content().contains("END OF TERMS");
  }

  @Test
  void aJarThatCarriesAsmCarriesItsNotice() throws IOException {
    Files.writeString(folder.resolve("rewrites.bf"), "&&&p  @");
    Product.symbolc("rewrites.bf").in(folder).run();
    try (JarFile jar = new JarFile(folder.resolve("rewrites.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("org/objectweb/asm/ClassWriter.class", "META-INF/LICENSE-asm.txt");
    }
  }
}
