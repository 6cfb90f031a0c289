package org.stanton.physics.recovery;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.stanton.physics.Figures;
import org.stanton.physics.PhysicsException;

/** Pohlhausen's (1921) exact solution for the laminar layer on an insulated plate. */
final class LaminarPlate {
  static final double LOWEST_PRANDTL = 1e-3;
  static final double HIGHEST_PRANDTL = 1e3;

  private static final double BLASIUS_SHEAR = 0.332057336215196;

  private static final int TEMPERATURE = 3;

  private LaminarPlate() {}

  static double recoveryFactor(double prandtl) {
    if (!(prandtl >= LOWEST_PRANDTL && prandtl <= HIGHEST_PRANDTL)) {
      throw new PhysicsException(
          "The exact laminar solution covers Prandtl numbers from 0.001 to 1000, not "
              + Figures.format(prandtl)
              + ".");
    }
    return -integrate(prandtl, edge(prandtl))[TEMPERATURE];
  }

  private static double edge(double prandtl) {
    return 2 + 11 / Math.sqrt(Math.min(prandtl, 1));
  }

  /** The unknowns are f, f', f'', θ − θ(0) and θ'. */
  private static double[] integrate(double prandtl, double height) {
    double[] wall = {0, 0, BLASIUS_SHEAR, 0, 0};

    OrdinaryDifferentialEquation layer =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return wall.length;
          }

          @Override
          public double[] computeDerivatives(double position, double[] y) {
            double heating = 2 * y[2] * y[2];
            return new double[] {
              y[1], y[2], -y[0] * y[2] / 2, y[4], -prandtl * (y[0] * y[4] / 2 + heating)
            };
          }
        };
    return new DormandPrince853Integrator(1e-12, 1, 1e-11, 1e-11)
        .integrate(layer, new ODEState(0, wall), height)
        .getPrimaryState();
  }
}
