package org.stanton.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stanton.core.Catalog;
import org.stanton.core.Outcome;
import org.stanton.model.Inputs;

/** Each condition on random cases can fail. */
class RandomCasesTest {
  private static final int COUNT = 2000;
  private static final int HALF = Integer.getInteger("stanton.randomCases", COUNT) / 2;
  private static final BiConsumer<Inputs, Outcome> ANY = (inputs, outcome) -> {};

  @TempDir Path plugin;

  private void drive(String fault, BiConsumer<RandomCases, Inputs> run) throws IOException {
    try (URLClassLoader loader = OffendingPlugin.write(plugin, fault)) {
      Catalog catalog = Catalog.of(loader);
      Inputs example = catalog.open("bare").inputs();
      run.accept(RandomCases.of(catalog.solvers().getFirst(), COUNT), example);
    }
  }

  private void assertFails(String words, String fault, BiConsumer<RandomCases, Inputs> run) {
    String message = assertThrows(AssertionError.class, () -> drive(fault, run)).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Cases of which the first so many have a Prandtl number that an offender refuses. */
  private static RandomCases.Draw refused(Inputs example, int count) {
    AtomicInteger drawn = new AtomicInteger();
    return random -> example.with("gas.prandtl", drawn.incrementAndGet() > count ? "0.7" : "1.5");
  }

  @ParameterizedTest
  @CsvSource({
    "nan, 0.1, names no input",
    "crash, 1.5, names no input",
    "vague, 1.5, names no input",
    "garbled, 1.5, a number that is not finite"
  })
  void aCaseMustSolveOrNameAnInput(String fault, String prandtl, String words) {
    assertFails(
        words,
        fault,
        (cases, example) -> cases.beyond(random -> example.with("gas.prandtl", prandtl), ANY));
  }

  @Test
  void aCaseMustEnd() {
    assertFails(
        "did not end in time",
        "endless",
        (cases, example) -> cases.within(Duration.ZERO).beyond(random -> example, ANY));
  }

  @Test
  void oneInAThousandMayBeRefusedInRangeAndNoMore() throws IOException {
    int allowed = HALF / 1000;
    AtomicInteger solved = new AtomicInteger();
    drive(
        "refusal",
        (cases, example) ->
            cases.inRange(
                refused(example, allowed), (inputs, outcome) -> solved.incrementAndGet()));
    assertEquals(HALF - allowed, solved.get());
    assertFails(
        "in range did not solve",
        "refusal",
        (cases, example) -> cases.inRange(refused(example, allowed + 1), ANY));
  }

  @Test
  void refusalsCannotAllBeCalledImpossible() {
    assertFails(
        "are impossible",
        "refusal",
        (cases, example) ->
            cases
                .impossibleIf(outcome -> outcome.failure().isPresent())
                .inRange(refused(example, HALF), ANY));
  }
}
