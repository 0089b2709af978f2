package symbolc.cli.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import symbolc.testing.Product;
import symbolc.testing.Product.Result;

/** The one test in which ./symbolc runs the real Maven. It clones what has been committed. */
@DisabledOnOs(OS.WINDOWS)
class FreshCloneIT {
  @Test
  void buildsItselfInAPathWithASpaceForCopiesThatStartTogether(@TempDir Path folder)
      throws IOException {
    assumeTrue(Files.exists(Product.CHECKOUT.resolve(".git")), "this is not a git checkout");
    assumeTrue(Product.shell("command -v git && command -v mvn").run().status() == 0);
    String script =
        """
        git -c advice.detachedHead=false clone -q --depth 1 "file://$CHECKOUT" 'my clone' || exit
        cd 'my clone'
        for i in 1 2; do ./symbolc examples/symbol/hello.sym -o $i.jar & done; wait
        cmp 1.jar 2.jar && "$JAVA" -jar 1.jar && git status --porcelain
        """;

    Result result = Product.shell(script).in(folder).env("CHECKOUT", Product.CHECKOUT).run();

    Path clone = folder.resolve("my clone");
    assertThat(result)
        .isEqualTo(new Result(0, Files.readString(clone.resolve("examples/symbol/hello.out")), ""));
    // Unchecked classes there would make the next 'mvn verify' skip the linters.
    assertThat(clone.resolve("compiler/target")).doesNotExist();
    assertThat(clone.resolve("runtime/target")).doesNotExist();
  }
}
