package org.stanton.cases.cylinder.internal.finned;

import java.util.function.DoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warnings;

/**
 * A stream through a bank of finned tubes that all have one wall temperature.
 *
 * @param tube one tube, with properties at the mean of the inlet and outlet temperatures
 * @param massFlux over the bank's face, kg/(m² s)
 * @param heatCapacity the mean from inlet to outlet, so that the enthalpy balances, J/(kg K)
 */
public record BankFlow(FinnedFlow tube, double massFlux, double heatCapacity) {
  /** Over fewer kelvins, a difference of enthalpies loses more digits than it gains. */
  private static final double LEAST_RISE = 0.1;

  private static final Formula ESDU =
      Formula.of(
          "ESDU high-fin pressure drop",
          "ESDU 1986, High-fin staggered tube banks, as the ht library documents it after Hewitt, Shires"
              + " and Bott 1994; 72 % of its"
              + " data lie within 10 %; unchecked against the original",
          ValidRange.of("Reynolds number in the narrowest section", 5e3, 5e4),
          new ValidRange("fin pitch", "m", 0.0254 / 11, 0.0254 / 4),
          new ValidRange("tube diameter", "m", 0.009525, 0.0508),
          new ValidRange("fin height", "m", 0.0254 / 3, 0.015875),
          ValidRange.of("fin diameter over tube diameter", 1.2, 2.4),
          ValidRange.of("pressure drop over pressure", 0, 0.1));

  private static final Formula ESCOA =
      new Formula(
          "ESCOA pressure drop",
          "Weierman 1976, Oil and Gas Journal, for solid fins, as one public implementation has it;"
              + " unchecked against the original; the range is borrowed from ESDU's data",
          ESDU.ranges());

  /** Solves the bank, by a correlation for banks. */
  public static BankFlow solve(
      FinnedFlow.Setting setting, Gas gas, GasState inlet, double speed, double wallTemperature) {
    double massFlux = inlet.density() * speed;
    double excess = wallTemperature - inlet.temperature();
    DoubleFunction<BankFlow> assuming =
        effectiveness -> {
          double rise = effectiveness * excess;
          GasState mean = gas.at(inlet.temperature() + rise / 2, inlet.pressure());
          double heatCapacity =
              Math.abs(rise) < LEAST_RISE
                  ? mean.cp()
                  : (gas.at(inlet.temperature() + rise, inlet.pressure()).enthalpy()
                          - inlet.enthalpy())
                      / rise;
          return new BankFlow(
              FinnedFlow.solve(setting, mean, massFlux).orElseThrow(), massFlux, heatCapacity);
        };
    return assuming.apply(
        new BrentSolver(1e-13)
            .solve(200, guess -> assuming.apply(guess).effectiveness() - guess, 0, 1));
  }

  /** The share of the way to the wall's temperature that the stream goes. */
  public double effectiveness() {
    Arrangement arrangement = tube.setting().arrangement();
    double capacity = massFlux * arrangement.transversePitch() * heatCapacity;
    return -Math.expm1(-arrangement.rows() * tube.conductance() / capacity);
  }

  /** The speed in the narrowest section, m/s. */
  public double narrowestSpeed() {
    return massFlux / (tube.reference().density() * contraction());
  }

  /** The correlation that gives this bank's pressure drop. */
  public Formula pressureFormula() {
    return tube.setting().arrangement().isStaggeredBank() ? ESDU : ESCOA;
  }

  /** The pressure drop, Pa. */
  public double pressureDrop(Warnings warnings) {
    FinnedTube shape = tube.setting().tube();
    double head = tube.reference().density() * narrowestSpeed() * narrowestSpeed() / 2;
    double drop =
        head * (tube.setting().arrangement().isStaggeredBank() ? headsByEsdu() : headsByEscoa());
    warnings.addAll(
        pressureFormula()
            .check(
                tube.narrowestReynolds(),
                shape.pitch(),
                shape.diameter(),
                shape.finHeight(),
                shape.finDiameter() / shape.diameter(),
                drop / tube.reference().pressure()));
    return drop;
  }

  private double headsByEsdu() {
    Arrangement arrangement = tube.setting().arrangement();
    FinnedTube shape = tube.setting().tube();
    double perRow =
        4.567
            * Math.pow(tube.narrowestReynolds(), -0.242)
            * Math.pow(shape.areaRatio(), 0.504)
            * Math.pow(arrangement.transversePitch() / shape.diameter(), -0.376)
            * Math.pow(arrangement.rowPitch() / shape.diameter(), -0.546);
    return 1 + contraction() * contraction() + arrangement.rows() * perRow;
  }

  private double headsByEscoa() {
    Arrangement arrangement = tube.setting().arrangement();
    FinnedTube shape = tube.setting().tube();
    double byReynolds = 0.07 + 8 * Math.pow(tube.narrowestReynolds(), -0.45);
    double spacing = arrangement.transversePitch() / shape.diameter();
    double depth = shape.finHeight() / shape.gap();
    double rim = shape.finDiameter() / shape.diameter();
    if (arrangement.rows() == 1) {
      // The staggered form, whose factor for the rows is 1.1 here whatever their pitch.
      double byShape = 0.11 * Math.pow(0.05 * spacing, -0.7 * Math.pow(depth, 0.2));
      return 4 * byReynolds * byShape * 1.1 * Math.sqrt(rim);
    }
    double byShape = 0.08 * Math.pow(0.15 * spacing, -1.1 * Math.pow(depth, 0.15));
    double stretch = arrangement.rowPitch() / arrangement.transversePitch();
    double byRows =
        1.6
            - (0.75 - 1.5 * Math.exp(-0.7 * arrangement.rows()))
                * Math.exp(-0.2 * stretch * stretch);
    return 4 * arrangement.rows() * byReynolds * byShape * byRows * rim;
  }

  private double contraction() {
    return tube.setting().arrangement().contraction(tube.setting().tube());
  }
}
