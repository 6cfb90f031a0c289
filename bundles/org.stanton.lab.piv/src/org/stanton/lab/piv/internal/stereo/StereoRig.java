package org.stanton.lab.piv.internal.stereo;

import java.util.List;
import org.stanton.lab.piv.internal.field.Grid;
import org.stanton.lab.piv.internal.field.Status;
import org.stanton.lab.piv.internal.field.VectorField;
import org.stanton.model.InputException;
import org.stanton.physics.Figures;

/**
 * Two cameras, whose different views of one shift give its three components.
 *
 * @param left one camera
 * @param right the other
 * @param sheet where both cameras' images are correlated
 * @param largestResidual by how much the views of a valid vector may disagree, px
 */
public record StereoRig(Camera left, Camera right, Sheet sheet, double largestResidual) {
  private static final double SMALLEST_ANGLE = 10;

  /** Refuses cameras that look the same way. */
  public StereoRig {
    double x = sheet.x(sheet.width() / 2.0);
    double y = sheet.y(sheet.height() / 2.0);
    double[] one = left.parallax(x, y);
    double[] other = right.parallax(x, y);
    double cosine =
        (one[0] * other[0] + one[1] * other[1] + 1)
            / Math.hypot(Math.hypot(one[0], one[1]), 1)
            / Math.hypot(Math.hypot(other[0], other[1]), 1);
    double angle = Math.toDegrees(Math.acos(Math.min(1, Math.abs(cosine))));
    if (Double.isNaN(angle)) {
      throw new InputException(
          "One camera sees all its marks on a line, so they do not show its line of sight. Check the columns and rows in both targets.");
    }
    if (angle < SMALLEST_ANGLE) {
      throw new InputException(
          "The cameras' lines of sight differ by "
              + Figures.format(angle, 2)
              + "°. At least 10° is needed to find the third component.");
    }
  }

  /**
   * The least-squares solution of the four equations seen = in-plane + parallax × normal.
   *
   * @return the shifts along x, y and z, and the norm of the residual
   */
  public static double[] solve(
      double[] leftShift, double[] leftParallax, double[] rightShift, double[] rightParallax) {
    double baseX = leftParallax[0] - rightParallax[0];
    double baseY = leftParallax[1] - rightParallax[1];
    double disparityX = leftShift[0] - rightShift[0];
    double disparityY = leftShift[1] - rightShift[1];
    double normal = (disparityX * baseX + disparityY * baseY) / (baseX * baseX + baseY * baseY);
    return new double[] {
      (leftShift[0] + rightShift[0] - normal * (leftParallax[0] + rightParallax[0])) / 2,
      (leftShift[1] + rightShift[1] - normal * (leftParallax[1] + rightParallax[1])) / 2,
      normal,
      Math.hypot(disparityX - normal * baseX, disparityY - normal * baseY) / Math.sqrt(2)
    };
  }

  /** Joins the cameras' shifts. All three fields are in the sheet's pixels, y and v down. */
  public VectorField reconstruct(VectorField fromLeft, VectorField fromRight) {
    Grid grid = fromLeft.grid();
    double[][] components = new double[3][grid.size()];
    Status[] status = new Status[grid.size()];
    for (int node = 0; node < status.length; node++) {
      double x = sheet.x(grid.x()[node % grid.columns()]);
      double y = sheet.y(grid.y()[node / grid.columns()]);
      double[] shift =
          solve(
              new double[] {fromLeft.u()[node], -fromLeft.v()[node]},
              left.parallax(x, y),
              new double[] {fromRight.u()[node], -fromRight.v()[node]},
              right.parallax(x, y));
      Status one = fromLeft.status()[node];
      Status other = fromRight.status()[node];
      Status worse = one.compareTo(other) > 0 ? one : other;
      boolean agreed = shift[3] <= largestResidual;
      status[node] = agreed || worse == Status.MASKED ? worse : Status.INVALID;
      components[0][node] = agreed ? shift[0] : Double.NaN;
      components[1][node] = agreed ? -shift[1] : Double.NaN;
      components[2][node] = agreed ? shift[2] : Double.NaN;
    }
    return new VectorField(fromLeft.name(), grid, List.of(components), status);
  }
}
