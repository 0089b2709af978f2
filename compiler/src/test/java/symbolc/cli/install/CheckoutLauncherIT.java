package symbolc.cli.install;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import symbolc.testing.Product;
import symbolc.testing.Product.Result;

/**
 * When and how ./symbolc builds. Maven and Java are stand-ins: the "jar" is the sources joined
 * together, and running it prints them and then standard input.
 */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherIT {
  private static final String MAVEN =
      """
      echo "$* $JAVA_TOOL_OPTIONS" >>"$TEST/builds"
      echo chatter; cat; sleep "$PAUSE"
      for argument; do case $argument in -Dlauncher.directory=*) out=${argument#*=} ;; esac; done
      if grep -r broken compiler/src/main; then exit 1; fi
      mkdir -p "$out/symbolc-compiler"
      cat compiler/src/main/* >"$out/symbolc-compiler/symbolc.jar"
      """;
  private static final String JAVA =
      """
      case $1 in -version) echo 'openjdk version "17.0.1"' >&2; exit ;; -Xshare:dump) exit 1 ;; esac
      while [ "$1" != -jar ]; do shift; done
      cat "$2" -
      """;

  @TempDir Path folder;
  private Path clone;
  private Path sources;
  private Path tools;

  @BeforeEach
  void makeACheckoutInAPathWithASpace() throws IOException {
    clone = folder.resolve("my clone");
    for (String file : List.of("symbolc", "compiler/src/dist/lib/launch.sh")) {
      Files.createDirectories(clone.resolve(file).getParent());
      Files.copy(Product.CHECKOUT.resolve(file), clone.resolve(file), COPY_ATTRIBUTES);
    }
    Result made =
        Product.shell(
                """
                mkdir -p runtime/src/main compiler/src/main
                touch pom.xml runtime/pom.xml compiler/pom.xml runtime/src/main/r
                printf A >compiler/src/main/a; printf B >compiler/src/main/b
                """)
            .in(clone)
            .run();
    assertThat(made).isEqualTo(new Result(0, "", ""));
    sources = clone.resolve("compiler/src/main");
    tools = folder.resolve("tools");
    Scripts.write(tools.resolve("mvn"), MAVEN);
    Scripts.write(folder.resolve("jdk/bin/java"), JAVA);
  }

  private Product shell(String script) {
    return Product.shell(script)
        .in(folder)
        .env("PATH", tools + ":" + System.getenv("PATH"))
        .env("JAVA_HOME", folder.resolve("jdk"))
        .env("TEST", folder)
        .env("PAUSE", 0);
  }

  private Product symbolc() {
    return shell("exec 'my clone/symbolc'");
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds"));
  }

  /** Some shells and file systems count whole seconds, so a test cannot rely on being later. */
  private void ageTheBuild() {
    assertThat(shell("find 'my clone' -exec touch -t 202001010000 {} +").run().status()).isZero();
  }

  @Test
  void buildsOnceQuietlyAndLeavesInputUnread() throws IOException {
    assertThat(symbolc().env("JAVA_TOOL_OPTIONS", "-Xmx8m").input("typed").run())
        .isEqualTo(new Result(0, "ABtyped", ""));
    assertThat(symbolc().run()).isEqualTo(new Result(0, "AB", ""));
    assertThat(builds()).singleElement().asString().contains("-Dquick").doesNotContain("-Xmx8m");
  }

  @Test
  void buildsAgainOnlyAfterARealChange() throws IOException {
    symbolc().run();
    ageTheBuild();
    Files.writeString(sources.resolve("a"), "A");
    assertThat(symbolc().run().out()).isEqualTo("AB");
    assertThat(builds()).hasSize(1);

    ageTheBuild();
    Files.writeString(sources.resolve("a"), "X");
    assertThat(symbolc().run().out()).isEqualTo("XB");

    ageTheBuild();
    Files.delete(sources.resolve("b"));
    assertThat(symbolc().run().out()).isEqualTo("X");
  }

  @Test
  void leavesTheOldJarWholeForACopyThatHasItOpen() {
    symbolc().run();
    ageTheBuild();
    String script =
        """
        cd 'my clone'; exec 3<target/launcher/symbolc.jar
        printf X >compiler/src/main/a; ./symbolc; cat <&3
        """;
    assertThat(shell(script).run().out()).isEqualTo("XBAB");
  }

  @Test
  void showsAFailedBuildOnStandardErrorAndTriesAgain() throws IOException {
    Files.writeString(sources.resolve("a"), "broken");
    Result failed = symbolc().run();
    assertThat(failed.status()).isOne();
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("a:broken").endsWith("the compiler could not be built\n");

    Files.writeString(sources.resolve("a"), "A");
    assertThat(symbolc().run().out()).isEqualTo("AB");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void buildsOnceForCopiesThatStartTogether(boolean withoutFlock) throws IOException {
    Product copies = shell("for i in 1 2 3 4; do 'my clone/symbolc' & done; wait").env("PAUSE", 1);
    if (withoutFlock) {
      copies.env("PATH", Scripts.barePath(tools));
    }
    assertThat(copies.run()).isEqualTo(new Result(0, "ABABABAB", ""));
    assertThat(builds()).hasSize(1);
  }

  @Test
  void takesOverTheLockOfACopyThatDied() throws IOException {
    String script =
        """
        cd 'my clone'; mkdir -p target/launcher
        /bin/sh -c 'ln -s $$ target/launcher/lock'; ./symbolc
        """;
    assertThat(shell(script).env("PATH", Scripts.barePath(tools)).run().out()).isEqualTo("AB");
  }

  @Test
  void worksThroughAChainOfLinks() {
    String script =
        """
        mkdir bin; ln -s '../my clone/symbolc' bin/near; ln -s "$TEST/bin/near" far
        cd / && "$TEST/far"
        """;
    assertThat(shell(script).run()).isEqualTo(new Result(0, "AB", ""));
  }

  @Test
  void saysWhenMavenIsMissing() throws IOException {
    Result result = symbolc().env("PATH", Scripts.barePath(folder.resolve("bare"))).run();
    assertThat(result.status()).isOne();
    assertThat(result.err()).hasLineCount(1).contains("needs Maven");
  }

  @Test
  void doesNotBuildWithAJavaThatIsTooOld() throws IOException {
    Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"11.0.2\"\n");
    assertThat(symbolc().run().err()).hasLineCount(1).contains("is Java 11.0.2");
    assertThat(folder.resolve("builds")).doesNotExist();
  }
}
