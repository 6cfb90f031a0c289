package org.stanton.lab.sensor.internal.reduction;

import java.util.List;
import java.util.Map;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.model.Dimension;
import org.stanton.physics.uncertainty.Budget;

/** What the measurement model gives. */
enum Reduced {
  HEAT_FLUX(new Output("heatFlux", "Heat flux", Dimension.HEAT_FLUX)),
  COEFFICIENT(
      new Output(
          "heatTransferCoefficient",
          "Heat transfer coefficient",
          Dimension.HEAT_TRANSFER_COEFFICIENT)),
  NUSSELT(Output.number("nusselt", "Nusselt number")),
  REYNOLDS(Output.number("reynolds", "Reynolds number")),
  STROUHAL(Output.number("strouhal", "Strouhal number"));

  /** Those that vary round the cylinder, the one to plot first. */
  static final List<Reduced> LOCAL = List.of(NUSSELT, COEFFICIENT, HEAT_FLUX);

  private final Output output;

  Reduced(Output output) {
    this.output = output;
  }

  Output output() {
    return output;
  }

  /** Adds the value with its expanded uncertainty, and the table of its budget. */
  void report(Budget budget, Result.Builder result) {
    Outputs.report(output, budget, LOCAL.contains(this), result);
  }

  /** The values at several points, with their error bars. */
  Column column(List<Map<Reduced, Budget>> points) {
    List<Budget> budgets = points.stream().map(point -> point.get(this)).toList();
    return Column.of(output, budgets.stream().mapToDouble(Budget::value).toArray())
        .plusOrMinus(budgets.stream().mapToDouble(Budget::expandedUncertainty).toArray());
  }
}
