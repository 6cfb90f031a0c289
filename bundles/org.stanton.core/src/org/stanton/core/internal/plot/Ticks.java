package org.stanton.core.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The round numbers that an axis is labelled with, in the window and in reports alike. */
public final class Ticks {
  /** With fewer labels than this, a reader cannot tell that an axis is logarithmic. */
  private static final int FEWEST_LABELS = 3;

  private Ticks() {}

  /** At most so many steps of 1, 2 or 5 times a power of ten. */
  public static List<BigDecimal> even(double low, double high, int most) {
    double rough = (high - low) / most;
    int power = (int) Math.floor(Math.log10(rough));
    int multiple =
        IntStream.of(1, 2, 5)
            .filter(each -> each * Math.pow(10, power) >= rough)
            .findFirst()
            .orElse(10);
    BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(power).stripTrailingZeros();
    List<BigDecimal> ticks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
    for (long index = (long) Math.ceil(low / step.doubleValue() - 1e-9); index <= last; index++) {
      ticks.add(step.multiply(BigDecimal.valueOf(index)));
    }
    return ticks;
  }

  /** Powers of ten; on a short axis also some of their multiples, and on a shorter even steps. */
  public static List<BigDecimal> logarithmic(double low, double high, int most) {
    double decades = Math.log10(high) - Math.log10(low);
    List<BigDecimal> powers =
        multiples(low, high, Math.max(1, (int) Math.ceil(decades / (1.4 * most))), 1);
    if (decades >= FEWEST_LABELS || powers.size() >= FEWEST_LABELS) {
      return powers;
    }
    return Stream.of(multiples(low, high, 1, 1, 2, 5), multiples(low, high, 1, 1, 2, 3, 5, 7))
        .filter(ticks -> ticks.size() >= FEWEST_LABELS)
        .findFirst()
        .orElseGet(() -> even(low, high, most));
  }

  /** The marks without a label between the powers of ten, if there is room for them. */
  public static List<BigDecimal> minor(double low, double high, int most) {
    double decades = Math.log10(high) - Math.log10(low);
    return decades > 1.4 * most ? List.of() : multiples(low, high, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  /**
   * The ends of a linear axis, moved out to round numbers that are very near: 2.5 to 497.5 shows 0
   * and 500.
   */
  public static double[] snapped(double low, double high) {
    double reach = 0.02 * (high - low);
    List<BigDecimal> ticks = even(low - reach, high + reach, 7);
    return new double[] {
      Math.min(low, ticks.getFirst().doubleValue()), Math.max(high, ticks.getLast().doubleValue())
    };
  }

  private static List<BigDecimal> multiples(double low, double high, int stride, int... digits) {
    List<BigDecimal> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high) + 1e-9; power++) {
      for (int digit : digits) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        double size = value.doubleValue();
        if (power % stride == 0 && size >= low * (1 - 1e-9) && size <= high * (1 + 1e-9)) {
          ticks.add(value);
        }
      }
    }
    return ticks;
  }
}
