package org.stanton.cases.plate.internal;

import java.util.OptionalDouble;
import org.stanton.model.InputException;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.boundarylayer.Wall;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.validity.Formula;

/** Heat flux and friction at one place, by the laws of a slow plate at a reference temperature. */
final class Film {
  static final Formula SOURCE =
      Formula.of(
          "Reference-temperature method",
          "Eckert 1955, with the film theory of Mickley et al. 1954 for blowing; constants unchecked"
              + " against the originals");

  private static final int MOST_ROUNDS = 200;

  private final Setup setup;
  private final boolean isLaminar;
  private final double x;
  private final double factor;
  private final GasState insulated;

  /** The fluxes of enthalpy and of momentum to a solid wall, for each unit of their difference. */
  private record Transfer(double heat, double momentum) {}

  /** The film at a distance x, m, whose recovery factor is given. */
  Film(Setup setup, boolean isLaminar, double x, double factor) {
    this.setup = setup;
    this.isLaminar = isLaminar;
    this.x = x;
    this.factor = factor;
    insulated = setup.recovered(factor);
  }

  /** ρ u St of the solid, insulated wall, kg/(m² s). */
  double insulatedConductance() {
    return transfer(insulated.temperature()).heat();
  }

  Spot spot() {
    try {
      double wall = wallTemperature();
      Transfer solid = transfer(wall);
      double conductance = blown(solid.heat());
      double flux = setup.wall() instanceof WallModel.Insulated ? 0 : conductance * drive(wall);
      double friction = 2 * blown(solid.momentum()) / setup.stream().massFlux();
      return new Spot(x, OptionalDouble.of(factor), wall, flux, conductance, friction);
    } catch (PhysicsException noState) {
      throw new InputException(
          setup.wall().input(), "The wall leaves the states of the gas. " + noState.getMessage());
    }
  }

  private double wallTemperature() {
    return switch (setup.wall()) {
      case WallModel.Insulated none -> insulated.temperature();
      case WallModel.Given given -> given.temperature().applyAsDouble(x);
      case WallModel.Heated heated -> balanced(heated.flux(), 0);
      case WallModel.Radiating glowing -> {
        double emission = glowing.emissivity() * Wall.STEFAN_BOLTZMANN;
        yield balanced(-emission * Math.pow(glowing.sink(), 4), emission);
      }
    };
  }

  /** The temperature at which the gas brings the flux: a constant plus an emission times T⁴. */
  private double balanced(double constant, double emission) {
    double wall = insulated.temperature();
    for (int round = 0; round < MOST_ROUNDS && wall > 1e-3; round++) {
      double conductance = blown(transfer(wall).heat());
      double cube = emission * wall * wall * wall;
      double step =
          (conductance * drive(wall) - constant - cube * wall)
              / (conductance * setup.gasAt(wall).cp() + 4 * cube);
      if (Math.abs(step) < 1e-12 * wall) {
        return wall;
      }
      wall += Math.clamp(step, -wall / 4, wall / 4);
    }
    throw new InputException(
        setup.wall().input(),
        "No temperature of the wall balances this heat flux. Lower it"
            + (setup.massFlux(x) > 0 ? ", or blow less." : "."));
  }

  private double drive(double wall) {
    return insulated.enthalpy() - setup.gasAt(wall).enthalpy();
  }

  private Transfer transfer(double wall) {
    GasState film =
        setup.gasAt(
            0.28 * setup.stream().state().temperature()
                + 0.5 * wall
                + 0.22 * insulated.temperature());
    double massFlux = film.density() * setup.stream().speed();
    double reynolds = massFlux * x / film.viscosity();
    double momentum =
        massFlux * (isLaminar ? 0.332057 / Math.sqrt(reynolds) : 0.0296 * Math.pow(reynolds, -0.2));
    return new Transfer(momentum * Math.pow(film.prandtl(), -2.0 / 3), momentum);
  }

  private double blown(double solid) {
    double parameter = Math.min(setup.massFlux(x) / solid, 50);
    return parameter == 0 ? solid : solid * parameter / Math.expm1(parameter);
  }
}
