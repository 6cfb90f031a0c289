package org.stanton.cases.cylinder.internal.bare;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warning;
import org.stanton.physics.validity.Warnings;

/**
 * Two rods along the tube, one on each side of the front line. The model reproduces three
 * measurements and predicts nothing beyond them.
 *
 * @param diameter of a rod, m
 * @param gap between rod and wall, m
 * @param angle from the front line, degrees
 */
public record Turbulators(double diameter, double gap, double angle) {
  /** The uncertainty of the mean gain, either way. */
  public static final double GAIN_UNCERTAINTY = 0.06;

  private static final double MEASURED_GAP = 1.2 / 66;
  private static final double BETWEEN_THIN_AND_THICK = 0.02;

  /** The name, source and range of the model for thin rods. */
  public static final Formula THIN = rods("Thin rods", 0.012, 0.018, 1.001 * MEASURED_GAP, 60);

  /** The name, source and range of the model for thick rods. */
  public static final Formula THICK = rods("Thick rods", 0.022, 0.031, 0, 90);

  /**
   * What the rods do to the smooth tube's profile.
   *
   * @param gain the mean Nusselt number over the smooth tube's
   * @param nusselt the new profile
   */
  public record Effect(Formula formula, double gain, double[] nusselt) {}

  /** The effect, or none and a warning if nothing like this was measured. */
  Optional<Effect> effect(
      double tubeDiameter, double reynolds, double yaw, double[] smooth, Warnings warnings) {
    double relativeGap = gap / tubeDiameter;
    boolean thin = diameter / tubeDiameter < BETWEEN_THIN_AND_THICK;
    List<Warning> excursions =
        (thin ? THIN : THICK).check(diameter / tubeDiameter, relativeGap, angle, reynolds, yaw);
    if (!excursions.isEmpty()) {
      excursions.forEach(excursion -> warnings.add(excursion.about("rods")));
      warnings.add(
          Warning.of(
                  "no-data",
                  "There are no data for these rods, so the result is that of the smooth tube.")
              .about("rods"));
      return Optional.empty();
    }
    warnings.add(
        Warning.of(
                "empirical",
                "The rods' gain is empirical, from three data points, and good to ±0.06. It does"
                    + " not depend on their angle: do not optimise on it. Drag, pressure and"
                    + " shedding ignore the rods.")
            .about("rods"));
    double lift = Math.min(1, relativeGap / MEASURED_GAP);
    return Optional.of(
        thin
            ? shaped(THIN, smooth, 1.14 + 0.06 * lift, 2.5 + 0.5 * lift, 0.5 * (1 - lift))
            : shaped(THICK, smooth, 1.25, 4, 0));
  }

  /** Puts a dip and a peak behind the rod, and widens the peak until the mean gain is met. */
  private Effect shaped(Formula formula, double[] smooth, double gain, double peak, double dip) {
    double[] dipped = smooth.clone();
    addBell(dipped, angle + 5, 4, -dip);
    double[] nusselt = new double[smooth.length];
    double target = gain * Circumference.mean(smooth);
    UnivariateFunction surplus =
        width -> {
          System.arraycopy(dipped, 0, nusselt, 0, nusselt.length);
          addBell(nusselt, angle + 15, width, peak - 1);
          return Circumference.mean(nusselt) / target - 1;
        };
    // The last trial need not be the root, and each trial rewrites the profile.
    surplus.value(new BrentSolver(1e-11).solve(100, surplus, 1, 40, 10));
    return new Effect(formula, gain, nusselt);
  }

  /** Multiplies by 1 + height × a Gaussian, which is below rounding error six widths away. */
  private static void addBell(double[] profile, double centre, double width, double height) {
    int last = Math.min(profile.length - 1, Circumference.node(centre + 6 * width));
    for (int node = Math.max(0, Circumference.node(centre - 6 * width)); node <= last; node++) {
      double distance = (node * Circumference.STEP - centre) / width;
      profile[node] *= 1 + height * Math.exp(-distance * distance);
    }
  }

  private static Formula rods(
      String name, double thinnest, double thickest, double widestGap, double leastYaw) {
    return Formula.of(
        name,
        "Our own shapes through three mean gains of: " + MeanCorrelation.DISSERTATION,
        ValidRange.of("rod diameter over tube diameter", thinnest, thickest),
        ValidRange.of("gap over tube diameter", 0, widestGap),
        new ValidRange("rod angle", "deg", 50, 60),
        ValidRange.of("Reynolds number", 5e3, 5.5e4),
        new ValidRange("yaw angle", "deg", leastYaw, 90));
  }
}
