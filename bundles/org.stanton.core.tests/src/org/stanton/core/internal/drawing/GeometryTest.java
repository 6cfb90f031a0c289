package org.stanton.core.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stanton.core.sketch.Point;

/** The expected values are exact. */
class GeometryTest {
  @Test
  void thinningKeepsOnlyCornersThoughALineTurnsBackOnItself() {
    assertEquals(
        Point.path(0, 0, 9, 0, 4, 0, 4, 7),
        Geometry.thinned(Point.path(0, 0, 1, 0, 2, 0, 9, 0, 6, 0, 4, 0, 4, 3, 4, 7), 0.05));
  }

  @Test
  void aThinnedRingStaysClosedAndWithinTheTolerance() {
    List<Point> ring = Geometry.closed(Point.circle(Point.ORIGIN, 5));
    List<Point> thinned = Geometry.thinned(ring, 0.05);
    assertTrue(thinned.size() < ring.size() / 2);
    assertEquals(thinned.getFirst(), thinned.getLast());
    assertTrue(ring.stream().allMatch(point -> Geometry.passesNear(thinned, point, 0.05)));
  }
}
