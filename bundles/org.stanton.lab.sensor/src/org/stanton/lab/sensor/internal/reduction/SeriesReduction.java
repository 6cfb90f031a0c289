package org.stanton.lab.sensor.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.InputException;
import org.stanton.physics.uncertainty.Budget;
import org.stanton.physics.uncertainty.Estimate;

/** Runs at several speeds, and the power law through them. */
public final class SeriesReduction {
  private SeriesReduction() {}

  /** Reduces one mean voltage for each speed, and fits the runs. */
  public static void reduce(Readings readings, double[] speeds, Rig typed, Result.Builder result) {
    List<Rig> rigs = new ArrayList<>();
    for (int row : readings.completeRows(speeds, result)) {
      if (speeds[row] <= 0) {
        throw new InputException(
            "record.file",
            "Run %s in %s has no positive speed. Correct or remove it."
                .formatted(row + 1, readings.file()));
      }
      rigs.add(
          readings
              .conditions(typed, column -> column[row])
              .at(Factor.SPEED, speeds[row])
              .with(Factor.SIGNAL.stated(readings.voltages()[row], 0)));
    }
    rigs.sort(Comparator.comparingDouble(rig -> rig.budgets().get(Reduced.REYNOLDS).value()));
    List<Map<Reduced, Budget>> runs = rigs.stream().map(Rig::budgets).toList();
    Column reynolds = Reduced.REYNOLDS.column(runs);
    PowerLaw law =
        fit(
            readings.file(),
            reynolds,
            Reduced.LOCAL.stream().map(output -> output.column(runs)).toList(),
            result);
    double centre = law.centralReynolds();
    int nearest =
        IntStream.range(0, runs.size())
            .boxed()
            .min(
                Comparator.comparingDouble(run -> Math.abs(Math.log(reynolds.value(run) / centre))))
            .orElseThrow();
    readings.judge(typed, rigs.get(nearest), runs.get(nearest), result);
    // The fit's scatter hides the errors that all runs share, so one run's budget supplies them.
    double there = reynolds.value(nearest);
    double factor = law.at(there) / runs.get(nearest).get(Reduced.NUSSELT).value();
    Estimate curve =
        Factor.FIT.observed(factor, factor * law.relativeUncertainty(there), runs.size() - 2);
    Map<Reduced, Budget> central = rigs.get(nearest).with(curve).budgets();
    Reduced.NUSSELT.report(central.get(Reduced.NUSSELT), result);
    Reduced.REYNOLDS.report(central.get(Reduced.REYNOLDS), result);
    result.note("The Nusselt number is the fit's at the Reynolds number of the most central run.");
  }

  /** Fits runs that were reduced elsewhere. */
  public static void fit(String file, double[] reynolds, double[] nusselt, Result.Builder result) {
    int[] rows =
        new Readings(file, nusselt, Optional.empty(), Optional.empty())
            .completeRows(reynolds, result);
    Rows kept =
        new Rows(
            Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> reynolds[row]))
                .mapToInt(row -> row)
                .toArray());
    PowerLaw law =
        fit(
            file,
            Column.of(Reduced.REYNOLDS.output(), kept.of(reynolds)),
            List.of(Column.of(Reduced.NUSSELT.output(), kept.of(nusselt))),
            result);
    double centre = law.centralReynolds();
    Estimate curve = Factor.FIT.observed(1, law.relativeUncertainty(centre), rows.length - 2);
    Outputs.report(
        Reduced.NUSSELT.output(),
        Budget.combine(law.at(centre), List.of(curve), law.at(centre)),
        false,
        result);
    result
        .scalar(Reduced.REYNOLDS.output(), centre)
        .note(
            file
                + " gives Reynolds and Nusselt numbers, so the sensor's inputs are not used, and the limits show the runs' scatter only.");
  }

  private static PowerLaw fit(
      String file, Column reynolds, List<Column> measured, Result.Builder result) {
    PowerLaw law = new PowerLaw(file, reynolds.toArray(), measured.getFirst().toArray());
    List<Column> columns = new ArrayList<>(measured);
    columns.add(along(reynolds, Output.number("fitted", "Nu = C Reⁿ"), law::at));
    columns.add(
        along(reynolds, Output.number("low", "Lower 95 % limit"), at -> law.at(at) / law.band(at)));
    columns.add(
        along(
            reynolds, Output.number("high", "Upper 95 % limit"), at -> law.at(at) * law.band(at)));
    columns.add(
        along(
            reynolds,
            Output.number("nextLow", "Lower limit for one more run"),
            at -> law.at(at) / law.predictionBand(at)));
    columns.add(
        along(
            reynolds,
            Output.number("nextHigh", "Upper limit for one more run"),
            at -> law.at(at) * law.predictionBand(at)));
    result
        .scalar(
            Scalar.of(Outputs.EXPONENT, law.exponent())
                .plusOrMinus(law.exponentMargin())
                .asHeadline())
        .headline(Outputs.COEFFICIENT, law.at(1))
        .scalar(Outputs.COEFFICIENT_LOW, law.at(1) / law.band(1))
        .scalar(Outputs.COEFFICIENT_HIGH, law.at(1) * law.band(1))
        .scalar(Outputs.SCATTER, law.scatter())
        .scalar(Outputs.READINGS, reynolds.size())
        .profile(new Profile("runs", "Runs", reynolds, columns))
        .plot(
            PlotChoice.of("Nusselt number", "runs", "nusselt", "fitted", "low", "high")
                .logarithmic(true, true)
                .scattered());
    return law;
  }

  private static Column along(Column reynolds, Output output, DoubleUnaryOperator curve) {
    double[] values = Arrays.stream(reynolds.toArray()).map(curve).toArray();
    return Column.of(output, values);
  }
}
