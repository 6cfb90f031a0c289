package org.stanton.cases.bluntbody.internal;

import java.util.OptionalDouble;
import org.stanton.core.CaseGases;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.base.GasModel;
import org.stanton.physics.Figures;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.gas.Flow;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasDynamics;
import org.stanton.physics.gas.GasState;

/**
 * The stream on its way to the stagnation point.
 *
 * @param mach ahead of the shock
 * @param ahead of the shock
 * @param behind the shock, on the axis
 * @param stagnation the gas at rest at the nose
 * @param speedInput the input that gives the stream's speed
 */
record FreeStream(
    Gas gas, double mach, Flow ahead, Flow behind, GasState stagnation, String speedInput) {

  static FreeStream read(Inputs inputs) {
    if (inputs.root().getGas().getModel() == GasModel.CONSTANT) {
      throw new InputException(
          "gas.model", "A gas of constant density has no shock. Choose another model.");
    }
    Gas gas = CaseGases.of(inputs);
    GasState state = state(inputs, gas);
    OptionalDouble speed = inputs.optionalNumber("stream.speed");
    String speedInput = speed.isPresent() ? "stream.speed" : "stream.mach";
    double mach =
        speed.isPresent() ? speed.getAsDouble() / state.soundSpeed() : inputs.number(speedInput);
    if (mach <= 1) {
      throw new InputException(
          speedInput,
          "This is Mach %s, and the stream must be supersonic. Give more than %s m/s."
              .formatted(Figures.format(mach), Figures.format(state.soundSpeed())));
    }
    Flow ahead = new Flow(state, speed.orElse(mach * state.soundSpeed()));
    try {
      Flow behind = GasDynamics.normalShock(gas, ahead);
      return new FreeStream(gas, mach, ahead, behind, GasDynamics.total(gas, behind), speedInput);
    } catch (PhysicsException noState) {
      throw new InputException(
          speedInput,
          "The gas has no state behind the shock. %s Slow the stream. Of the gas models, perfect reaches the furthest."
              .formatted(noState.getMessage()));
    }
  }

  private static GasState state(Inputs inputs, Gas gas) {
    OptionalDouble altitude = inputs.optionalNumber("stream.altitude");
    try {
      if (altitude.isPresent()) {
        Atmosphere air = Atmosphere.at(altitude.getAsDouble());
        return gas.at(air.temperature(), air.pressure());
      }
      return gas.at(inputs.number("stream.temperature"), inputs.number("stream.pressure"));
    } catch (PhysicsException noState) {
      throw new InputException(
          altitude.isPresent() ? "stream.altitude" : "stream.temperature", noState.getMessage());
    }
  }

  /** The density ahead of the shock over that behind it. */
  double densityRatio() {
    return ahead.state().density() / behind.state().density();
  }

  double totalTemperature() {
    return stagnation.temperature();
  }

  /** Whether the gas has the molar mass of air and is diatomic. */
  boolean isAir() {
    GasState state = ahead.state();
    return Math.abs(state.gasConstant() / Atmosphere.GAS_CONSTANT - 1) < 0.01
        && state.gamma() > 1.28
        && state.gamma() < 1.45;
  }
}
