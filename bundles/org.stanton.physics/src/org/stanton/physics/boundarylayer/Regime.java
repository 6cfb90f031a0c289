package org.stanton.physics.boundarylayer;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * Where the layer is turbulent, and by which model. The solver does not predict transition.
 *
 * @since 1.0
 */
public final class Regime {
  private final double onset;
  private final boolean wallJet;
  private final OptionalDouble turbulentPrandtl;

  private Regime(double onset, boolean wallJet, OptionalDouble turbulentPrandtl) {
    this.onset = onset;
    this.wallJet = wallJet;
    this.turbulentPrandtl = turbulentPrandtl;
  }

  /** Laminar throughout. */
  public static Regime laminar() {
    return new Regime(Double.POSITIVE_INFINITY, false, OptionalDouble.empty());
  }

  /** Turbulent from the start, by the eddy viscosity of Cebeci and Smith. */
  public static Regime turbulent() {
    return transitionAt(0);
  }

  /** Laminar up to this position, m, then turning turbulent at the rate of Chen and Thyson. */
  public static Regime transitionAt(double position) {
    Require.notNegative("position of transition", position);
    return new Regime(position, false, OptionalDouble.empty());
  }

  /** Turbulent from the start, by a mixing length that also serves profiles with a peak. */
  public static Regime wallJet() {
    return new Regime(0, true, OptionalDouble.empty());
  }

  /** The same with a constant turbulent Prandtl number in place of Kays and Crawford's law. */
  public Regime withTurbulentPrandtl(double constant) {
    Require.positive("turbulent Prandtl number", constant);
    return new Regime(onset, wallJet, OptionalDouble.of(constant));
  }

  /** Where transition begins, m: zero if turbulent from the start, infinite if laminar. */
  public double onset() {
    return onset;
  }

  /**
   * The share of the time for which the flow is turbulent at each station, as the solver would take
   * it: for blending a laminar and a turbulent estimate without solving the layer.
   *
   * @param radius the distance from the axis at x, m; any constant for a plane wall
   * @param stations rising positions beyond zero, or from zero, m
   */
  public double[] intermittency(
      Fluid fluid, EdgeFlow edge, DoubleUnaryOperator radius, double[] stations) {
    Medium medium = fluid.open();
    double startSpeed = edge.speed().applyAsDouble(0);
    Transition transition = Transition.NOT_BEGUN;
    double[] shares = new double[stations.length];
    double from = onset;
    for (int index = 0; index < shares.length; index++) {
      if (onset == 0) {
        shares[index] = 1;
      } else if (stations[index] > onset) {
        if (from == onset) {
          double speed = edge.speed().applyAsDouble(onset);
          double gain = (speed * speed - startSpeed * startSpeed) / 2;
          Outer outer = medium.outer(fluid.frictionalHeating() ? gain : 0);
          transition = Transition.begin(onset, speed, outer, radius.applyAsDouble(onset));
        }
        transition = transition.advanced(from, stations[index], edge, radius);
        from = stations[index];
        shares[index] = transition.intermittency();
      }
    }
    return shares;
  }

  boolean isLaminar() {
    return Double.isInfinite(onset);
  }

  boolean isWallJet() {
    return wallJet;
  }

  OptionalDouble turbulentPrandtl() {
    return turbulentPrandtl;
  }
}
