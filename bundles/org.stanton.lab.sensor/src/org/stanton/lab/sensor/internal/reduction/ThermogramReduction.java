package org.stanton.lab.sensor.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.lab.sensor.internal.signal.Clipping;
import org.stanton.lab.sensor.internal.signal.Scatter;
import org.stanton.physics.Cancellation;
import org.stanton.physics.Figures;
import org.stanton.physics.uncertainty.Budget;
import org.stanton.physics.uncertainty.Estimate;
import org.stanton.physics.validity.Warning;

/** A record round the cylinder: the local values in each sector, and their mean. */
public final class ThermogramReduction {
  private static final double WIDEST_GAP = 15;

  private final Readings readings;
  private final Circumference circle;
  private final Result.Builder result;

  /** For readings at these angles, in degrees. */
  public ThermogramReduction(Readings all, double[] angles, Result.Builder result) {
    Rows kept = new Rows(all.completeRows(angles, result));
    readings =
        new Readings(
            all.file(),
            kept.of(all.voltages()),
            all.wall().map(kept::of),
            all.stream().map(kept::of));
    circle = new Circumference(kept.of(angles));
    this.result = result;
  }

  /** Adds everything to the result, with a point for each sector of this width in degrees. */
  public void reduce(Rig typed, double sectorWidth, Cancellation cancellation) {
    Clipping.check(readings.file(), readings.voltages())
        .ifPresent(warning -> result.warning(warning.about("record.file")));
    if (circle.widestGap() > WIDEST_GAP) {
      result.warning(
          Warning.of(
                  "angle-gap",
                  "%s has no reading over %s° of the circumference, so the mean is doubtful. Record at least every 15° from 0 to 180°."
                      .formatted(readings.file(), Figures.format(circle.widestGap(), 3)))
              .about("record.file"));
    }
    List<Rows> sectors = circle.sectors(sectorWidth);
    List<Scatter> scatters =
        sectors.stream().map(sector -> circle.scatter(sector, readings.voltages())).toList();
    List<Estimate> signals =
        scatters.stream()
            .map(
                each ->
                    Factor.SIGNAL.observed(
                        each.mean(), each.uncertainty(), each.degreesOfFreedom()))
            .toList();
    Budget signal =
        Budget.combine(
            circle.mean(readings.voltages()),
            signals,
            sectors.stream().mapToDouble(circle::weight).toArray());
    Rig rig =
        readings
            .conditions(typed, circle::mean)
            .with(
                Factor.SIGNAL.observed(
                    signal.value(), signal.uncertainty(), signal.degreesOfFreedom()));
    Map<Reduced, Budget> means = means(rig, cancellation);
    readings.judge(typed, rig, means, result);
    means.forEach((output, budget) -> output.report(budget, result));
    double rootReynolds = Math.sqrt(means.get(Reduced.REYNOLDS).value());
    Outputs.report(
        Outputs.FROSSLING,
        moved(rig.frossling(), means.get(Reduced.NUSSELT).value() / rootReynolds),
        false,
        result);
    result.scalar(Outputs.READINGS, readings.voltages().length);

    List<Map<Reduced, Budget>> points = new ArrayList<>();
    double[] intensities = new double[sectors.size()];
    for (int index = 0; index < intensities.length; index++) {
      cancellation.check();
      points.add(
          readings.conditions(typed, sectors.get(index)::mean).with(signals.get(index)).budgets());
      Scatter scatter = scatters.get(index);
      double level = Math.abs(scatter.mean() - rig.value(Factor.OFFSET));
      intensities[index] =
          scatter.count() > 2 && level > 0 ? scatter.deviation() / level : Double.NaN;
    }
    List<Column> columns =
        new ArrayList<>(Reduced.LOCAL.stream().map(output -> output.column(points)).toList());
    double[] nusselt = columns.getFirst().toArray();
    double[] folded = circle.angles();
    double[] angles = sectors.stream().mapToDouble(sector -> sector.mean(folded)).toArray();
    columns.add(
        Column.of(
            Outputs.FROSSLING,
            Arrays.stream(nusselt).map(value -> value / rootReynolds).toArray()));
    if (angles[0] < WIDEST_GAP && nusselt[0] != 0) {
      columns.add(
          Column.of(
              Output.number("relativeNusselt", "Nu/Nu(0)"),
              Arrays.stream(nusselt).map(value -> value / nusselt[0]).toArray()));
    }
    columns.add(Column.withGaps(Outputs.INTENSITY, intensities));
    result
        .profile(
            new Profile(
                "surface", "Round the cylinder", Column.of(SignalReduction.ANGLE, angles), columns))
        .plot(PlotChoice.of("Local Nusselt number", "surface", "nusselt").scattered())
        .plot(PlotChoice.of("Fluctuation intensity", "surface", "intensity").scattered());
  }

  /**
   * Means of each reading's own values, since temperatures may drift; budgets at the mean state.
   */
  private Map<Reduced, Budget> means(Rig rig, Cancellation cancellation) {
    double[][] values = new double[Reduced.values().length][readings.voltages().length];
    for (int row = 0; row < readings.voltages().length; row++) {
      cancellation.check();
      double[] reduced = readings.reduce(row, rig);
      for (int output = 0; output < reduced.length; output++) {
        values[output][row] = reduced[output];
      }
    }
    Map<Reduced, Budget> budgets = rig.budgets();
    budgets.remove(Reduced.STROUHAL);
    budgets.replaceAll((output, budget) -> moved(budget, circle.mean(values[output.ordinal()])));
    return budgets;
  }

  private static Budget moved(Budget budget, double value) {
    return new Budget(
        value, budget.uncertainty(), budget.degreesOfFreedom(), budget.contributions());
  }
}
