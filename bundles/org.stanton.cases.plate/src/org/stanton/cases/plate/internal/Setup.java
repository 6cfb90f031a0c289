package org.stanton.cases.plate.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stanton.cases.plate.internal.plate.FlatPlate;
import org.stanton.cases.plate.internal.plate.FlowRegime;
import org.stanton.core.CaseGases;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.boundarylayer.Regime;
import org.stanton.physics.boundarylayer.Stations;
import org.stanton.physics.gas.Flow;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.recovery.RecoveryFactors;

/**
 * A case as the solvers see it.
 *
 * @param mach of the stream
 * @param length of the plate, m
 */
record Setup(
    Gas gas,
    Flow stream,
    double mach,
    double length,
    WallModel wall,
    Optional<PorousStrip> strip,
    Regime regime) {

  static Setup read(Inputs inputs) {
    Gas gas = CaseGases.of(inputs);
    GasState state;
    try {
      state = gas.at(inputs.number("stream.temperature"), inputs.number("stream.pressure"));
    } catch (PhysicsException noState) {
      throw new InputException("stream.temperature", noState.getMessage());
    }
    double mach = inputs.number("stream.mach");
    Flow stream = new Flow(state, mach * state.soundSpeed());
    return new Setup(
        gas,
        stream,
        mach,
        inputs.number("plate.length"),
        WallModel.read(inputs),
        PorousStrip.read(inputs),
        regime(inputs));
  }

  private static Regime regime(Inputs inputs) {
    FlowRegime chosen = inputs.root(FlatPlate.class).getLayer().getRegime();
    if (chosen == FlowRegime.LAMINAR) {
      return Regime.laminar();
    }
    Regime regime =
        Regime.transitionAt(
            chosen == FlowRegime.TRANSITION ? inputs.number("layer.transitionStart") : 0);
    OptionalDouble prandtl = inputs.optionalNumber("layer.turbulentPrandtl");
    return prandtl.isPresent() ? regime.withTurbulentPrandtl(prandtl.getAsDouble()) : regime;
  }

  /** Stations in a geometric series from a share of the length, none of them far apart. */
  double[] stations(double firstShare) {
    double[] front = Stations.geometric(firstShare * length, length / 4, 1.12);
    DoubleStream rear = IntStream.rangeClosed(11, 40).mapToDouble(step -> length * (step / 40.0));
    return DoubleStream.concat(Arrays.stream(front), rear).toArray();
  }

  boolean endsTurbulent() {
    return regime.onset() < length;
  }

  double reynolds(double x) {
    return stream.massFlux() * x / stream.state().viscosity();
  }

  double kineticEnergy() {
    return stream.speed() * stream.speed() / 2;
  }

  /** The mass flux out of the wall, kg/(m² s). */
  double massFlux(double x) {
    return strip.isPresent() ? strip.get().rateAt(x) * stream.massFlux() : 0;
  }

  GasState gasAt(double temperature) {
    return gas.at(temperature, stream.state().pressure());
  }

  /** The gas on an insulated wall of this recovery factor. */
  GasState recovered(double factor) {
    try {
      return RecoveryFactors.adiabaticWall(gas, stream, factor);
    } catch (PhysicsException noState) {
      throw tooFast(noState);
    }
  }

  static InputException tooFast(PhysicsException noState) {
    return new InputException(
        "stream.mach",
        noState.getMessage()
            + " Slow the stream. Of the gas models, perfect reaches the furthest.");
  }
}
