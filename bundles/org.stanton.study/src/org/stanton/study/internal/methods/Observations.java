package org.stanton.study.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stanton.core.internal.Measurements;
import org.stanton.core.measurement.Measured;
import org.stanton.core.result.Column;
import org.stanton.core.result.Result;
import org.stanton.model.Inputs;
import org.stanton.study.internal.findings.Findings;
import org.stanton.study.internal.points.Row;
import org.stanton.study.internal.points.Subject;

/** The measured points that a calibration fits, end to end, each with its weight. */
final class Observations {
  /** A measurement states the half-width of its 95 % interval. */
  private static final double COVERAGE_FACTOR = 2;

  private final List<Measured> sets = new ArrayList<>();
  private final double[] values;
  private final double[] deviations;
  private final boolean isStated;

  /** Keeps the points that the profiles of this result reach. */
  Observations(Subject subject, Result first, Findings findings) {
    Inputs inputs = subject.inputs();
    for (int number = 1; number <= inputs.count("measurements"); number++) {
      Measured all = Measurements.read(subject.catalog(), inputs, "measurements." + number, first);
      all.notes().forEach(note -> findings.note(all.name() + ": " + note));
      double[] computed = computed(all, first);
      int[] kept =
          IntStream.range(0, computed.length)
              .filter(row -> !Double.isNaN(computed[row] + all.values().value(row)))
              .toArray();
      if (kept.length < computed.length) {
        findings.warn(
            "measurement-outside",
            "%s: %s of %s points lie beyond the computed profile, and are not fitted."
                .formatted(all.name(), computed.length - kept.length, computed.length));
      }
      if (kept.length > 0) {
        sets.add(
            new Measured(
                all.name(),
                all.path(),
                all.profile(),
                only(all.places(), kept),
                only(all.values(), kept)));
      }
    }
    values = sets.stream().flatMapToDouble(set -> Arrays.stream(set.values().toArray())).toArray();
    isStated = sets.stream().allMatch(set -> stated(set).isPresent());
    deviations =
        sets.stream()
            .flatMapToDouble(
                set -> Arrays.stream(isStated ? stated(set).orElseThrow() : assumed(set)))
            .toArray();
  }

  List<Measured> sets() {
    return sets;
  }

  int size() {
    return values.length;
  }

  /** Whether the weights come from uncertainties that the measurements state. */
  boolean isStated() {
    return isStated;
  }

  /** What a result gives at the measured places. */
  double[] computed(Result result) {
    return sets.stream().flatMapToDouble(set -> Arrays.stream(computed(set, result))).toArray();
  }

  /** Computed minus measured, in standard deviations. Empty if the point gives not all of them. */
  Optional<double[]> residuals(Row row) {
    if (!row.isSolved() || Arrays.stream(row.extra()).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    double[] residuals = new double[values.length];
    Arrays.setAll(residuals, index -> (row.extra()[index] - values[index]) / deviations[index]);
    return Optional.of(residuals);
  }

  private static double[] computed(Measured set, Result result) {
    return Bands.along(result, set.profile(), set.values().name(), set.places().toArray());
  }

  /** A percentage of a zero would weigh infinitely, so it takes the smallest of the others. */
  private static Optional<double[]> stated(Measured set) {
    double[] halves = set.values().uncertainty().map(Column::toArray).orElse(new double[0]);
    OptionalDouble least = Arrays.stream(halves).filter(half -> half > 0).min();
    if (least.isEmpty() || Arrays.stream(halves).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    return Optional.of(
        Arrays.stream(halves)
            .map(half -> Math.max(half, least.getAsDouble()) / COVERAGE_FACTOR)
            .toArray());
  }

  /** Equal within a set. Sets in different units are made comparable by how much each varies. */
  private static double[] assumed(Measured set) {
    double[] values = set.values().toArray();
    double scatter = Math.sqrt(StatUtils.populationVariance(values));
    double size = Math.abs(values[0]);
    Arrays.fill(values, scatter > 1e-12 * size ? scatter : size > 0 ? size : 1);
    return values;
  }

  private static Column only(Column column, int[] rows) {
    Column kept =
        Column.of(column.output(), Arrays.stream(rows).mapToDouble(column::value).toArray());
    return column
        .uncertainty()
        .map(halves -> kept.plusOrMinus(Arrays.stream(rows).mapToDouble(halves::value).toArray()))
        .orElse(kept);
  }
}
