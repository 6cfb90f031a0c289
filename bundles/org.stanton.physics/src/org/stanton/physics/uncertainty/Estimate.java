package org.stanton.physics.uncertainty;

import org.stanton.physics.PhysicsException;

/**
 * An input's best value and its standard uncertainty.
 *
 * @param name what the budget calls it
 * @param value the best value
 * @param uncertainty one standard deviation, in the value's unit; zero for an exact value
 * @param degreesOfFreedom how well the uncertainty is known; infinite if exactly
 * @param type how the uncertainty was evaluated
 */
public record Estimate(
    String name, double value, double uncertainty, double degreesOfFreedom, Type type) {

  /** The GUM's two ways to evaluate an uncertainty. */
  public enum Type {
    /** From the scatter of readings. */
    A,
    /** From a certificate, a data sheet or judgement. */
    B
  }

  /** Refuses figures that would turn a budget into NaN. */
  public Estimate {
    if (!Double.isFinite(value) || !Double.isFinite(uncertainty) || uncertainty < 0) {
      throw new PhysicsException(
          name + " needs a finite value and an uncertainty that is zero or positive.");
    }
    if (!(degreesOfFreedom > 0)) {
      throw new PhysicsException(name + " needs a positive number of degrees of freedom.");
    }
  }

  /** A value whose uncertainty comes from statistics, such as a fit. */
  public static Estimate typeA(
      String name, double value, double uncertainty, double degreesOfFreedom) {
    return new Estimate(name, value, uncertainty, degreesOfFreedom, Type.A);
  }

  /** A value with a stated standard uncertainty. */
  public static Estimate typeB(String name, double value, double uncertainty) {
    return new Estimate(name, value, uncertainty, Double.POSITIVE_INFINITY, Type.B);
  }
}
