package org.stanton.lab.sensor.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.lab.sensor.internal.reduction.CalibrationLine;
import org.stanton.lab.sensor.internal.reduction.Factor;
import org.stanton.lab.sensor.internal.reduction.Outputs;
import org.stanton.lab.sensor.internal.reduction.Rows;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.uncertainty.Budget;
import org.stanton.physics.uncertainty.Estimate;
import org.stanton.physics.uncertainty.Propagation;

/** Reads a calibration run, fits it, and shows the fit. */
final class CalibrationRun {
  static final Output SENSITIVITY =
      new Output("fittedSensitivity", "Fitted sensitivity", Factor.SENSITIVITY.dimension());
  static final Output RESPONSE =
      new Output("fittedResponse", "Fitted sensitivity to heat flux", Factor.RESPONSE.dimension());

  private CalibrationRun() {}

  /** The sensor's volts for each W/m². */
  static Estimate fit(Inputs inputs, int polarity, Result.Builder result) {
    RecordTable table = new RecordTable(inputs, "calibration", result);
    double gain = polarity * inputs.number("calibration.gain");
    double[] voltages =
        Arrays.stream(table.require(Role.VOLTAGE)).map(voltage -> voltage / gain).toArray();
    double[] fluxes = heatFluxes(inputs, table);
    Estimate response;
    try {
      response = CalibrationLine.fit(table.name(), fluxes, voltages);
    } catch (InputException fault) {
      throw fault.at("calibration.file");
    }
    List<Estimate> factors =
        List.of(
            response,
            Factor.HEATER.relative(1, inputs.number("calibration.uncertainty")),
            Factor.AREA.relative(inputs.number("sensor.area"), inputs.number("uncertainty.area")));
    List<Budget> budgets =
        Propagation.budgets(
            factors,
            values -> new double[] {values[0] / values[1] / values[2], values[0] / values[1]});
    Rows known =
        new Rows(
            IntStream.range(0, fluxes.length)
                .filter(row -> Double.isFinite(fluxes[row]))
                .toArray());
    Outputs.report(SENSITIVITY, budgets.getFirst(), false, result);
    Outputs.report(RESPONSE, budgets.getLast(), false, result);
    result.profile(
        Profile.of(
            "calibration",
            "Calibration run",
            Column.of(new Output("heatFlux", "Heat flux", Dimension.HEAT_FLUX), known.of(fluxes)),
            Column.withGaps(
                new Output("voltage", "Voltage", Dimension.VOLTAGE), known.of(voltages)),
            Column.withGaps(
                new Output("residual", "Voltage less the fit", Dimension.VOLTAGE),
                Arrays.stream(known.rows())
                    .mapToDouble(row -> voltages[row] - response.value() * fluxes[row])
                    .toArray())));
    return response;
  }

  private static double[] heatFluxes(Inputs inputs, RecordTable table) {
    if (inputs.has("calibration.heaterArea")) {
      double area = inputs.number("calibration.heaterArea");
      return Arrays.stream(table.require(Role.POWER)).map(power -> power / area).toArray();
    }
    if (!table.has(Role.HEAT_FLUX) && table.has(Role.POWER)) {
      throw new InputException(
          "calibration.heaterArea", table.name() + " gives the heater's power. Give its area too.");
    }
    return table.leading(Role.HEAT_FLUX).orElseGet(() -> table.require(Role.HEAT_FLUX));
  }
}
