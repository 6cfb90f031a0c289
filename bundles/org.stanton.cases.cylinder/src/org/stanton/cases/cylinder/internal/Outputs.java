package org.stanton.cases.cylinder.internal;

import java.util.List;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.model.Dimension;

/** The quantities that the cylinder's solvers give. */
public final class Outputs {
  /** On the diameter and the full speed. */
  public static final Output REYNOLDS = Output.number("reynolds", "Reynolds number");

  /** The mean, or the local value in a profile. */
  public static final Output NUSSELT = Output.number("nusselt", "Nusselt number");

  /** From the front line. */
  public static final Output ANGLE = new Output("angle", "Angle from the front", Dimension.ANGLE);

  /** On the speed normal to the axis. */
  public static final Output STROUHAL = Output.number("strouhal", "Strouhal number");

  /** On the speed normal to the axis. */
  public static final Output DRAG_COEFFICIENT =
      Output.number("dragCoefficient", "Drag coefficient");

  /** On the speed normal to the axis. */
  public static final Output PRESSURE_COEFFICIENT =
      Output.number("pressureCoefficient", "Pressure coefficient");

  /** Where the laminar layer leaves the wall. */
  public static final Output SEPARATION =
      new Output("separationAngle", "Separation angle", Dimension.ANGLE);

  /** The mean Nusselt number over the smooth tube's. */
  public static final Output ROD_GAIN = Output.number("rodGain", "Rod gain (empirical)");

  /** The mean Nusselt number over that in cross-flow. */
  public static final Output YAW_FACTOR = Output.number("yawFactor", "Yaw factor");

  /** A fin's heat over that of a fin all at the root's temperature. */
  public static final Output FIN_EFFICIENCY = Output.number("finEfficiency", "Fin efficiency");

  /** From the face of a bank to its outlet. */
  public static final Output PRESSURE_DROP =
      new Output("pressureDrop", "Pressure drop", Dimension.STRESS);

  /** The mean, or the local value in a profile. */
  public static final Output COEFFICIENT =
      new Output(
          "heatTransferCoefficient",
          "Heat transfer coefficient",
          Dimension.HEAT_TRANSFER_COEFFICIENT);

  static final Dimension POWER_PER_LENGTH = Dimension.of("W/m|W/m|Btu/(h ft)|kW/m");
  static final Output PRANDTL = Output.number("prandtl", "Prandtl number");
  static final Output REFERENCE_TEMPERATURE =
      new Output("referenceTemperature", "Temperature of the properties", Dimension.TEMPERATURE);
  static final Output HEAT_PER_LENGTH =
      new Output("heatPerLength", "Heat from a unit length of tube", POWER_PER_LENGTH);
  static final Output HEAT_FLUX =
      new Output("heatFlux", "Heat flux from the wall", Dimension.HEAT_FLUX);
  static final Output STAGNATION_NUSSELT =
      Output.number("stagnationNusselt", "Nusselt number on the front line");

  private Outputs() {}

  /** The Nusselt numbers, and the coefficients and heat fluxes that follow from them. */
  static List<Column> surfaceColumns(
      double[] nusselt, double coefficientPerNusselt, double excess) {
    double[] coefficients = new double[nusselt.length];
    double[] fluxes = new double[nusselt.length];
    for (int row = 0; row < nusselt.length; row++) {
      coefficients[row] = nusselt[row] * coefficientPerNusselt;
      fluxes[row] = coefficients[row] * excess;
    }
    return List.of(
        Column.of(Outputs.NUSSELT, nusselt),
        Column.of(Outputs.COEFFICIENT, coefficients),
        Column.of(Outputs.HEAT_FLUX, fluxes));
  }
}
