package org.stanton.physics.gas;

import java.util.List;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warning;

/** An ideal gas with constant heat capacity and Prandtl number. */
final class CaloricallyPerfectGas extends IdealGas {
  private static final ValidRange TEMPERATURES =
      new ValidRange("temperature", "K", Guards.LOWEST_TEMPERATURE, Guards.HIGHEST_TEMPERATURE);

  private final double gamma;
  private final double prandtl;
  private final ViscosityLaw law;

  CaloricallyPerfectGas(double gamma, double gasConstant, double prandtl, ViscosityLaw law) {
    super(gasConstant);
    Guards.argumentAbove("ratio of heat capacities", gamma, 1);
    Guards.argumentAbove("gas constant", gasConstant, 0);
    Guards.argumentAbove("Prandtl number", prandtl, 0);
    this.gamma = gamma;
    this.prandtl = prandtl;
    this.law = law;
  }

  @Override
  public List<Warning> warnings(GasState state) {
    return TEMPERATURES.check("Perfect gas", state.temperature()).stream().toList();
  }

  @Override
  GasState state(double temperature, double pressure, double density) {
    Guards.positive("temperature", temperature);
    double cp = gamma * gasConstant / (gamma - 1);
    double viscosity = law.at(temperature);
    return new GasState(
        temperature,
        pressure,
        density,
        cp * temperature,
        cp * Math.log(temperature) - gasConstant * Math.log(pressure / Gases.STANDARD_PRESSURE),
        cp,
        cp / gamma,
        Math.sqrt(gamma * gasConstant * temperature),
        density * gasConstant,
        gasConstant * temperature,
        viscosity,
        viscosity * cp / prandtl,
        gasConstant);
  }
}
