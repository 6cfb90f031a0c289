package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual is true: its commands run, its links lead somewhere, and its references are current.
 */
class ManualTest {
  private static final Pattern COMMANDS =
      Pattern.compile("^```sh\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#\\s]+)");

  private static Product product;
  @TempDir Path work;

  @BeforeAll
  static void install(@TempDir Path scratch) {
    product = Product.engine(scratch).warmed();
  }

  static List<String> pages() {
    return Stream.concat(
            Stream.of(Checkout.ROOT.resolve("README.md")),
            Folders.tree(Checkout.ROOT.resolve("docs")).stream())
        .map(file -> Checkout.ROOT.relativize(file).toString())
        .filter(name -> name.endsWith(".md"))
        .toList();
  }

  static List<String> pagesWithCommands() {
    return pages().stream().filter(page -> !commands(page).isEmpty()).toList();
  }

  private static String commands(String page) {
    return COMMANDS
        .matcher(Folders.read(Checkout.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsRunOutsideTheCheckout(String page) {
    // A plain "a && b" that fails does not stop the shell.
    String script = commands(page).replace(" && ", "\n").replace("./stanton", "stanton");
    Command.of("bash", "-e", "-c", script)
        .with("PATH", product.folder() + ":" + System.getenv("PATH"))
        .with("STANTON_HOME", work.resolve("home"))
        .with("STANTON_CACHE", product.cache())
        .with("STANTON_OPTS", Command.BRIEF)
        .with("MAVEN_OPTS", Command.BRIEF + " -XX:+UseSerialGC")
        .in(work)
        .succeeds();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theLinksLeadToFiles(String page) {
    Path file = Checkout.ROOT.resolve(page);
    List<String> broken =
        LINK.matcher(Folders.read(file))
            .results()
            .map(link -> link.group(1))
            .filter(target -> !Files.exists(file.resolveSibling(target)))
            .toList();
    assertEquals(List.of(), broken);
  }

  @Test
  void theReferencePagesAreThoseOfTheCode() {
    product.stanton("reference", work).succeeds();
    List<Path> pages = Folders.list(work, "*.md");
    assertFalse(pages.isEmpty());
    for (Path page : pages) {
      Path committed = Checkout.ROOT.resolve("docs/reference").resolve(page.getFileName());
      assertTrue(
          Folders.read(page).equals(Folders.read(committed)),
          committed + " is out of date: run releng/manual");
    }
  }

  @Test
  void bashCompletesAnInputPath() {
    String script =
        """
        eval "$(stanton completion)"
        COMP_LINE='stanton run leontiev-air --set receiver.pr' COMP_POINT=99 COMP_WORDS=(stanton)
        _stanton; echo "${COMPREPLY[@]}"
        """;
    Command bash =
        Command.of("bash", "-c", script)
            .with("PATH", product.folder() + ":" + System.getenv("PATH"));
    assertEquals("receiver.pressure=\n", bash.with("STANTON_HOME", product.home()).succeeds());
  }
}
