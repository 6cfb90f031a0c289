package org.stanton.lab.piv.internal.correlation;

/**
 * The highest point of a window's correlation.
 *
 * @param x the shift along x, px; NaN if the plane has no peak within reach
 * @param y the shift along y, px, likewise
 * @param ratio its height over the highest value outside its 5 × 5 surroundings
 */
record Peak(double x, double y, double ratio) {
  /** Stands for a ratio whose second peak is nil. */
  private static final double LARGEST_RATIO = 100;

  static Peak find(StripCorrelator planes, int window, boolean withRatio) {
    int reach = planes.searched();
    float height = Float.NEGATIVE_INFINITY;
    int column = 0;
    int row = 0;
    for (int y = -reach; y <= reach; y++) {
      for (int x = -reach; x <= reach; x++) {
        float value = planes.at(window, x, y);
        if (value > height) {
          height = value;
          column = x;
          row = y;
        }
      }
    }
    if (!(height > 0)) {
      // No shift within reach makes the windows alike.
      return new Peak(Double.NaN, Double.NaN, Double.NaN);
    }
    return new Peak(
        column
            + offset(
                planes.at(window, column - 1, row), height, planes.at(window, column + 1, row)),
        row
            + offset(
                planes.at(window, column, row - 1), height, planes.at(window, column, row + 1)),
        withRatio ? ratio(planes, window, column, row) : Double.NaN);
  }

  boolean isFound() {
    return !Double.isNaN(x + y);
  }

  /** The top of a Gaussian through three values, or of a parabola if one is not positive. */
  static double offset(double before, double centre, double after) {
    if (before > centre || after > centre) {
      return Double.NaN;
    }
    boolean gaussian = before > 0 && after > 0;
    double rise = gaussian ? Math.log(centre / before) : centre - before;
    double fall = gaussian ? Math.log(centre / after) : centre - after;
    return (rise - fall) / (2 * (rise + fall));
  }

  private static double ratio(StripCorrelator planes, int window, int column, int row) {
    int reach = planes.searched();
    float height = planes.at(window, column, row);
    float next = 0;
    for (int y = -reach; y <= reach; y++) {
      for (int x = -reach; x <= reach; x++) {
        float value = planes.at(window, x, y);
        if (value > next && (Math.abs(x - column) > 2 || Math.abs(y - row) > 2)) {
          next = value;
        }
      }
    }
    return Math.min(LARGEST_RATIO, height / next);
  }
}
