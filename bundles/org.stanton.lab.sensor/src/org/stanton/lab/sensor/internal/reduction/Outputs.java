package org.stanton.lab.sensor.internal.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stanton.core.result.BudgetTable;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.Dimension;
import org.stanton.physics.uncertainty.Budget;

/** The scalars of the reductions, beyond those of the measurement model. */
public final class Outputs {
  static final Output INTENSITY =
      new Output("intensity", "Fluctuation intensity", Dimension.of("|%|%"));
  static final Output REFERENCE_TEMPERATURE =
      new Output("referenceTemperature", "Temperature of the properties", Dimension.TEMPERATURE);
  static final Output READINGS = Output.number("readings", "Readings used");
  static final Output PEAK = new Output("peakFrequency", "Peak frequency", Dimension.FREQUENCY);
  static final Output FLUCTUATION =
      new Output("heatFluxFluctuation", "R.m.s. fluctuation of heat flux", Dimension.HEAT_FLUX);
  static final Output INDEPENDENT = Output.number("independentReadings", "Independent readings");
  static final Output RATE = new Output("samplingRate", "Sampling rate", Dimension.FREQUENCY);
  static final Output RESOLUTION =
      new Output("frequencyResolution", "Width of a bin", Dimension.FREQUENCY);
  static final Output FROSSLING = Output.number("frossling", "Nu/√Re");
  static final Output EXPONENT = Output.number("exponent", "Exponent n");
  static final Output COEFFICIENT = Output.number("coefficient", "Coefficient C");
  static final Output COEFFICIENT_LOW = Output.number("coefficientLow", "C, lower 95 % limit");
  static final Output COEFFICIENT_HIGH = Output.number("coefficientHigh", "C, upper 95 % limit");
  static final Output SCATTER = Output.number("scatter", "Scatter of ln Nu");

  private Outputs() {}

  /** Adds a value with its expanded uncertainty, and the table of its budget. */
  public static void report(
      Output output, Budget budget, boolean isHeadline, Result.Builder result) {
    Scalar scalar = Scalar.of(output, budget.value()).plusOrMinus(budget.expandedUncertainty());
    result
        .scalar(isHeadline ? scalar.asHeadline() : scalar)
        .table(BudgetTable.of(output, budget, input -> Factor.of(input).dimension()));
  }

  /** These and the model's. */
  public static List<Output> all() {
    return Stream.concat(
            Arrays.stream(Reduced.values()).map(Reduced::output),
            Stream.of(
                INTENSITY,
                READINGS,
                REFERENCE_TEMPERATURE,
                PEAK,
                FLUCTUATION,
                INDEPENDENT,
                RATE,
                RESOLUTION,
                FROSSLING,
                EXPONENT,
                COEFFICIENT,
                COEFFICIENT_LOW,
                COEFFICIENT_HIGH,
                SCATTER))
        .toList();
  }
}
