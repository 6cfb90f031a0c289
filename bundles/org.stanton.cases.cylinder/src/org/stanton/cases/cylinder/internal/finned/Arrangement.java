package org.stanton.cases.cylinder.internal.finned;

/**
 * How finned tubes stand in the stream.
 *
 * @param rows along the stream
 * @param staggered whether every other row is shifted by half a pitch
 * @param transversePitch across the stream, or a duct's width; infinite in an open stream, m
 * @param rowPitch along the stream, m
 */
public record Arrangement(int rows, boolean staggered, double transversePitch, double rowPitch) {

  /** One tube between walls that are so far apart, m. */
  public static Arrangement duct(double width) {
    return new Arrangement(1, false, width, width);
  }

  /** The distance from a tube to the nearest one in another row, m. */
  public double nextRowDistance() {
    if (rows == 1) {
      return Double.POSITIVE_INFINITY;
    }
    double next = staggered ? Math.hypot(rowPitch, transversePitch / 2) : rowPitch;
    return rows > 2 ? Math.min(next, 2 * rowPitch) : next;
  }

  boolean isOpen() {
    return Double.isInfinite(transversePitch);
  }

  boolean isStaggeredBank() {
    return staggered && rows > 1;
  }

  /** The narrowest flow area over the face area. */
  double contraction(FinnedTube tube) {
    double across = 1 - tube.blockedWidth() / transversePitch;
    if (!isStaggeredBank()) {
      return across;
    }
    double diagonal = Math.hypot(rowPitch, transversePitch / 2) - tube.blockedWidth();
    return Math.min(across, 2 * diagonal / transversePitch);
  }
}
