package org.stanton.physics.gas;

import java.util.List;
import java.util.Optional;
import org.stanton.physics.validity.Warning;

/** An ideal mixture whose properties follow the temperature. The mixing entropy is left out. */
final class ThermallyPerfectGas extends IdealGas {
  private final Composition composition;

  private final ThermoFit thermo;
  private final TransportTable transport;

  ThermallyPerfectGas(Composition composition) {
    super(Gases.UNIVERSAL_GAS_CONSTANT / composition.molarMass());
    this.composition = composition;
    thermo = ThermoFit.mix(composition);
    transport = new TransportTable(composition);
  }

  @Override
  public List<Warning> warnings(GasState state) {
    List<Warning> warnings = MixtureLimits.check(composition, state);
    MixtureLimits.checkIdeal(new PengRobinsonGas(this), state).ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  @Override
  public Optional<Composition> composition() {
    return Optional.of(composition);
  }

  @Override
  GasState state(double temperature, double pressure, double density) {
    Guards.withinData(temperature);
    double logarithm = Math.log(temperature);
    double cp = gasConstant * thermo.heatCapacity(temperature);
    double cv = cp - gasConstant;
    double standardEntropy = thermo.entropy(temperature, logarithm);
    TransportTable.Piece piece = transport.around(logarithm);
    return new GasState(
        temperature,
        pressure,
        density,
        gasConstant * thermo.enthalpy(temperature, logarithm),
        gasConstant * (standardEntropy - Math.log(pressure * (1 / Gases.STANDARD_PRESSURE))),
        cp,
        cv,
        Math.sqrt(cp / cv * gasConstant * temperature),
        density * gasConstant,
        gasConstant * temperature,
        piece.viscosity().at(logarithm),
        piece.conductivity().at(logarithm),
        gasConstant);
  }
}
