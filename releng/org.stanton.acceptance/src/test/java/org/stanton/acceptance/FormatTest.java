package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users stored opens whole. The files in {@code src/test/formats/VERSION} are frozen output of
 * ours: add to them, and never change them.
 */
class FormatTest {
  private static final Path FROZEN =
      Checkout.ROOT.resolve("releng/org.stanton.acceptance/src/test/formats");
  private static final Pattern VALUE =
      Pattern.compile("(?<=\\s)(?!xmlns|files?=|first=|second=)\\w+=\"[^\"]*\"");
  private static final Pattern NAMESPACE = Pattern.compile("nsURI=\"([^\"]*)\"");

  private static Product product;

  @BeforeAll
  static void install(@TempDir Path scratch) {
    product = Product.engine(scratch).warmed();
  }

  static List<Path> cases() {
    return Folders.tree(FROZEN).stream()
        .filter(file -> file.toString().endsWith(".stanton"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void solvesAndKeepsEveryValueWhenSavedElsewhere(Path frozen, @TempDir Path work) {
    Path saved = work.resolve("saved.stanton");
    product.stanton("new", frozen, saved).succeeds();
    String text = Folders.read(saved);
    List<String> lost =
        VALUE
            .matcher(Folders.read(frozen))
            .results()
            .map(MatchResult::group)
            .filter(value -> !text.contains(value))
            .toList();
    assertEquals(List.of(), lost);
    String json = product.stanton("run", saved, "--json").succeeds();
    assertFalse(
        json.contains("unknown-content") || json.contains("measurement-unused"), frozen::toString);
  }

  @Test
  void everyPresentFormatIsFrozen() {
    String frozen = cases().stream().map(Folders::read).collect(Collectors.joining());
    List<String> missing =
        Bundle.all().stream()
            .filter(bundle -> !"model".equals(bundle.shortName()))
            .flatMap(bundle -> bundle.files("ecore").stream())
            .flatMap(model -> NAMESPACE.matcher(Folders.read(model)).results())
            .map(namespace -> namespace.group(1))
            .filter(uri -> !frozen.contains('"' + uri + '"'))
            .toList();
    assertEquals(List.of(), missing);
  }
}
