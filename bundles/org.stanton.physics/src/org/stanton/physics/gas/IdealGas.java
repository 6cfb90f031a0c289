package org.stanton.physics.gas;

/** A gas that obeys p = ρ R T. */
abstract sealed class IdealGas implements Gas permits CaloricallyPerfectGas, ThermallyPerfectGas {
  final double gasConstant;

  IdealGas(double gasConstant) {
    this.gasConstant = gasConstant;
  }

  @Override
  public final GasState at(double temperature, double pressure) {
    Guards.positive("pressure", pressure);
    return state(temperature, pressure, pressure / (gasConstant * temperature));
  }

  @Override
  public final GasState atDensity(double temperature, double density) {
    Guards.positive("density", density);
    return state(temperature, density * gasConstant * temperature, density);
  }

  /** The whole state. The temperature has not been checked. */
  abstract GasState state(double temperature, double pressure, double density);
}
