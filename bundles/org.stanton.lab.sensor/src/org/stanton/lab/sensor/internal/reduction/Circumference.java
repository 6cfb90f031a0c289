package org.stanton.lab.sensor.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.stat.regression.SimpleRegression;
import org.stanton.lab.sensor.internal.signal.Scatter;

/** Readings around a cylinder, folded onto 0 to 180° from the front stagnation point. */
final class Circumference {
  private static final double REAR = 180;

  private final double[] angles;
  private final double[] weights;
  private final double widestGap;

  /** For readings at these angles, in degrees, in any order and with any repeats. */
  Circumference(double[] degrees) {
    angles = Arrays.stream(degrees).map(Circumference::fold).toArray();
    weights = new double[angles.length];
    // Folding leaves rounding errors between angles that are the same.
    NavigableMap<Double, List<Integer>> byAngle = group(angle -> Math.rint(angle * 1e9) / 1e9);
    double gap = Math.max(byAngle.firstKey(), REAR - byAngle.lastKey());
    for (Map.Entry<Double, List<Integer>> entry : byAngle.entrySet()) {
      double angle = entry.getKey();
      Double before = byAngle.lowerKey(angle);
      Double after = byAngle.higherKey(angle);
      double from = before == null ? 0 : (before + angle) / 2;
      double to = after == null ? REAR : (angle + after) / 2;
      entry.getValue().forEach(row -> weights[row] = (to - from) / REAR / entry.getValue().size());
      gap = Math.max(gap, after == null ? 0 : after - angle);
    }
    widestGap = gap;
  }

  /** The angle from the front, from 0 to 180°, on either side. */
  static double fold(double degrees) {
    return Math.abs(Math.IEEEremainder(degrees, 360));
  }

  /** The folded angle of each reading, degrees. */
  double[] angles() {
    return angles.clone();
  }

  /** The widest arc without a reading, degrees. */
  double widestGap() {
    return widestGap;
  }

  /** The mean over the circumference by the trapezoid rule, with the end values held. */
  double mean(double[] column) {
    double sum = 0;
    for (int row = 0; row < column.length; row++) {
      sum += weights[row] * column[row];
    }
    return sum;
  }

  /** The part of the circumference that a sector's readings stand for. */
  double weight(Rows sector) {
    return Arrays.stream(sector.of(weights)).sum();
  }

  /** The sectors that hold readings, centred on multiples of a width in degrees. */
  List<Rows> sectors(double width) {
    return group(angle -> Math.floor(angle / width + 0.5)).values().stream()
        .map(rows -> new Rows(rows.stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  /** The scatter within a sector about a straight line, so that a slope is no fluctuation. */
  Scatter scatter(Rows sector, double[] column) {
    double[] where = sector.of(angles);
    double[] values = sector.of(column);
    SimpleRegression line = new SimpleRegression();
    for (int index = 0; index < values.length; index++) {
      line.addData(where[index], values[index]);
    }
    if (!(line.getXSumSquares() > 1e-12)) {
      return Scatter.of(values);
    }
    double centre = sector.mean(angles);
    Arrays.setAll(values, index -> values[index] - line.getSlope() * (where[index] - centre));
    Scatter level = Scatter.of(values);
    int count = values.length;
    double deviation = count > 2 ? level.deviation() * Math.sqrt((count - 1.0) / (count - 2)) : 0;
    return new Scatter(count, level.mean(), deviation, level.effectiveCount());
  }

  private NavigableMap<Double, List<Integer>> group(DoubleUnaryOperator key) {
    NavigableMap<Double, List<Integer>> groups = new TreeMap<>();
    for (int row = 0; row < angles.length; row++) {
      groups.computeIfAbsent(key.applyAsDouble(angles[row]), unused -> new ArrayList<>()).add(row);
    }
    return groups;
  }
}
