package org.stanton.lab.sensor.internal.reduction;

import java.util.Arrays;
import org.stanton.model.Dimension;
import org.stanton.physics.uncertainty.Estimate;

/** Everything that a reduced value depends on: the rows of its budget. */
public enum Factor {
  SIGNAL("Mean voltage", Dimension.VOLTAGE),
  DEVIATION("R.m.s. fluctuation of voltage", Dimension.VOLTAGE),
  VOLTMETER("Voltmeter error", Dimension.VOLTAGE),
  OFFSET("Zero offset", Dimension.VOLTAGE),
  GAIN("Amplifier gain", Dimension.NUMBER),
  SENSITIVITY("Sensitivity", Dimension.of("V/W|mV/W")),
  AREA("Sensor area", Dimension.AREA),
  /** Sensitivity times area, which stands in for both. */
  RESPONSE("Sensitivity to heat flux", Dimension.of("V/(W/m2)|µV/(W/m2)")),
  /** A factor of one that carries the uncertainty of a calibration's heater. */
  HEATER("Calibration heat flux, relative", Dimension.NUMBER),
  WALL_TEMPERATURE("Wall temperature", Dimension.TEMPERATURE),
  STREAM_TEMPERATURE("Stream temperature", Dimension.TEMPERATURE),
  EMISSIVITY("Emissivity", Dimension.NUMBER),
  ROOM_TEMPERATURE("Room temperature", Dimension.TEMPERATURE),
  DIAMETER("Diameter", Dimension.LENGTH),
  SPEED("Stream speed", Dimension.SPEED),
  /** A factor of one that carries the uncertainty of the gas data. */
  CONDUCTIVITY("Gas conductivity, relative", Dimension.NUMBER),
  /** Likewise. */
  VISCOSITY("Gas viscosity, relative", Dimension.NUMBER),
  FREQUENCY("Peak frequency", Dimension.FREQUENCY),
  /** A factor of one that carries the scatter of a series about its fit. */
  FIT("Fitted curve, relative", Dimension.NUMBER);

  private final String label;
  private final Dimension dimension;

  Factor(String label, Dimension dimension) {
    this.label = label;
    this.dimension = dimension;
  }

  /** The factor that made this estimate. */
  public static Factor of(Estimate estimate) {
    return Arrays.stream(values())
        .filter(factor -> factor.label.equals(estimate.name()))
        .findFirst()
        .orElseThrow();
  }

  /** What it measures. */
  public Dimension dimension() {
    return dimension;
  }

  /** This factor with a stated standard uncertainty. */
  public Estimate stated(double value, double uncertainty) {
    return Estimate.typeB(label, value, uncertainty);
  }

  /** This factor with a stated standard uncertainty that is a part of its value. */
  public Estimate relative(double value, double part) {
    return stated(value, Math.abs(value) * part);
  }

  /** This factor with an uncertainty from statistics. */
  public Estimate observed(double value, double uncertainty, double degreesOfFreedom) {
    return Estimate.typeA(label, value, uncertainty, degreesOfFreedom);
  }
}
