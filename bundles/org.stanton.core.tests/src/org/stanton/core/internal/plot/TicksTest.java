package org.stanton.core.internal.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  @ParameterizedTest
  @CsvSource({
    "55, 145, 60 80 100 120 140",
    "52, 251, 70 100 200",
    "45, 251, 50 100 200",
    "8000, 90000, 10000 20000 50000",
    "0.7, 90, 1 2 5 10 20 50",
    "0.5, 1000, 1 10 100 1000",
    "1e-3, 1e12, 0.001 1 1000 1000000 1000000000 1000000000000"
  })
  void aLogarithmicAxisOfAnyLengthHasRoundTicks(double low, double high, String expected) {
    assertEquals(
        expected,
        Ticks.logarithmic(low, high, 5).stream()
            .map(BigDecimal::toPlainString)
            .collect(Collectors.joining(" ")));
  }

  @Test
  void onlyAnEndThatIsNearARoundNumberMoves() {
    assertArrayEquals(new double[] {0, 500}, Ticks.snapped(2.5, 497.5));
    assertArrayEquals(new double[] {0, 440}, Ticks.snapped(0, 440));
  }
}
