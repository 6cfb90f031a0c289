package org.stanton.lab.sensor.internal.signal;

import java.util.Arrays;

/**
 * The mean and the scatter of readings taken one after another.
 *
 * @param count the readings that have a value
 * @param mean their mean
 * @param deviation their standard deviation; zero for one reading
 * @param effectiveCount how many independent readings they are worth
 */
public record Scatter(int count, double mean, double deviation, double effectiveCount) {
  /** Lags grow by this part of themselves, so the first few dozen are all tried. */
  private static final int LAG_GROWTH = 16;

  /** Of the readings that are not NaN. */
  public static Scatter of(double[] readings) {
    double sum = 0;
    for (double reading : readings) {
      sum += reading;
    }
    if (Double.isNaN(sum)) {
      return of(Arrays.stream(readings).filter(Double::isFinite).toArray());
    }
    int count = readings.length;
    double mean = sum / count;
    double squares = lagged(readings, mean, 0);
    if (count < 2 || squares == 0) {
      return new Scatter(count, mean, 0, count);
    }
    double correlations = laggedSum(readings, mean, lastPositiveLag(readings, mean)) / squares;
    return new Scatter(
        count, mean, Math.sqrt(squares / (count - 1)), count / (1 + 2 * Math.max(0, correlations)));
  }

  /** The standard uncertainty of the mean. */
  public double uncertainty() {
    return deviation / Math.sqrt(effectiveCount);
  }

  /** The standard uncertainty of the deviation, for normally distributed readings. */
  public double uncertaintyOfDeviation() {
    return deviation / Math.sqrt(2 * degreesOfFreedom());
  }

  /** The degrees of freedom of those uncertainties. */
  public double degreesOfFreedom() {
    return Math.max(1, effectiveCount - 1);
  }

  /** Steps out until the autocorrelation is no longer positive, then bisects back to the change. */
  private static int lastPositiveLag(double[] readings, double mean) {
    int positive = 0;
    int beyond = 1;
    // Each lag costs a pass, and a long record has a smooth autocorrelation.
    int growth = readings.length > 100_000 ? 1 : LAG_GROWTH;
    while (beyond < readings.length && lagged(readings, mean, beyond) > 0) {
      positive = beyond;
      beyond = Math.min(readings.length, beyond + Math.max(1, beyond / growth));
    }
    while (beyond - positive > 1) {
      int middle = (positive + beyond) >>> 1;
      if (lagged(readings, mean, middle) > 0) {
        positive = middle;
      } else {
        beyond = middle;
      }
    }
    return positive;
  }

  /** Four sums, so that the additions need not wait for each other. */
  private static double lagged(double[] readings, double mean, int lag) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int at = lag;
    for (; at + 3 < readings.length; at += 4) {
      first += (readings[at] - mean) * (readings[at - lag] - mean);
      second += (readings[at + 1] - mean) * (readings[at + 1 - lag] - mean);
      third += (readings[at + 2] - mean) * (readings[at + 2 - lag] - mean);
      fourth += (readings[at + 3] - mean) * (readings[at + 3 - lag] - mean);
    }
    for (; at < readings.length; at++) {
      first += (readings[at] - mean) * (readings[at - lag] - mean);
    }
    return first + second + third + fourth;
  }

  /** The lagged products of all lags from 1 to the last, in one pass with a running sum. */
  private static double laggedSum(double[] readings, double mean, int lastLag) {
    double total = 0;
    double recent = 0;
    for (int at = 0; at < readings.length && lastLag > 0; at++) {
      total += (readings[at] - mean) * recent;
      recent += readings[at] - (at < lastLag ? mean : readings[at - lastLag]);
    }
    return total;
  }
}
