package org.stanton.lab.piv.internal.files;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which way y points in a vector file.
 *
 * @param isDown whether down the image
 * @param isAssumed whether the file leaves it open
 */
record VerticalAxis(boolean isDown, boolean isAssumed) {
  /** What the program, the unit of length and the order of the rows show. */
  static VerticalAxis of(Program program, String format, String unit, double[] x, double[] y) {
    int height = (int) Arrays.stream(x).takeWhile(each -> each == x[0]).count();
    boolean isInPixels = "px".equals(unit);
    return switch (program) {
      case PIVLAB -> ofPivlab(format, x, y, height);
      // Without its title, PIVlab's file is known only by running down each column of nodes.
      case OTHER -> new VerticalAxis(isInPixels, isInPixels || unit.isEmpty() || height > 1);
      case OPENPIV -> new VerticalAxis(isInPixels, false);
      case TSI, DAVIS, TECPLOT -> new VerticalAxis(false, false);
    };
  }

  /** PIVlab writes each column of nodes from the image's top, whichever way its axes point. */
  private static VerticalAxis ofPivlab(String format, double[] x, double[] y, int height) {
    boolean falls =
        height > 1
            && height < x.length
            && x.length % height == 0
            && IntStream.range(1, x.length)
                .allMatch(row -> row % height == 0 || x[row] == x[row - 1] && y[row] < y[row - 1]);
    if (falls && x[height] > x[0]) {
      return new VerticalAxis(false, false);
    }
    // If x falls too, the rows may just be reversed. Its Tecplot files are sorted by y.
    return new VerticalAxis(true, falls || "tecplot".equals(format));
  }
}
