package org.stanton.core.internal.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stanton.core.sketch.Point;

/** Plane geometry on the page. */
final class Geometry {
  private Geometry() {}

  static Point between(Point from, Point to, double share) {
    return from.plus((to.x() - from.x()) * share, (to.y() - from.y()) * share);
  }

  static List<Point> closed(List<Point> outline) {
    List<Point> ring = new ArrayList<>(outline);
    if (!ring.isEmpty()) {
      ring.add(ring.getFirst());
    }
    return ring;
  }

  /** By the even-odd rule, as areas are painted. */
  static boolean encloses(List<Point> outline, Point point) {
    boolean inside = false;
    for (int i = 0; i < outline.size(); i++) {
      Point from = outline.get(i);
      Point to = outline.get((i + 1) % outline.size());
      if (from.y() > point.y() != to.y() > point.y()
          && point.x() < between(from, to, (point.y() - from.y()) / (to.y() - from.y())).x()) {
        inside = !inside;
      }
    }
    return inside;
  }

  static boolean passesNear(List<Point> line, Point point, double reach) {
    for (int i = 1; i < line.size(); i++) {
      if (distance(point, line.get(i - 1), line.get(i)) <= reach) {
        return true;
      }
    }
    return false;
  }

  /** With only the corners that keep it within a tolerance, by Douglas and Peucker's method. */
  static List<Point> thinned(List<Point> line, double tolerance) {
    List<Point> kept = new ArrayList<>(List.of(line.getFirst()));
    List<Integer> ends = new ArrayList<>(List.of(line.size() - 1));
    int start = 0;
    while (!ends.isEmpty()) {
      int end = ends.getLast();
      int corner = end;
      double most = tolerance;
      for (int i = start + 1; i < end; i++) {
        double stray = distance(line.get(i), line.get(start), line.get(end));
        if (stray > most) {
          most = stray;
          corner = i;
        }
      }
      if (corner == end) {
        start = ends.removeLast();
        kept.add(line.get(start));
      } else {
        ends.add(corner);
      }
    }
    return List.copyOf(kept);
  }

  private static double distance(Point point, Point from, Point to) {
    double across = to.x() - from.x();
    double down = to.y() - from.y();
    double square = across * across + down * down;
    double along = (point.x() - from.x()) * across + (point.y() - from.y()) * down;
    return between(from, to, square > 0 ? Math.clamp(along / square, 0, 1) : 0).distanceTo(point);
  }

  /**
   * The ends of the hatch lines x + slope y = constant inside an outline. Only those that cross the
   * page are made, so that the work does not grow with the zoom.
   */
  static List<Point> hatch(List<Point> outline, int slope, double spacing, Box page) {
    Box box = Box.of(outline);
    List<Point> ends = new ArrayList<>();
    if (!box.overlaps(page)) {
      return ends;
    }
    Point first = page.nearest(new Point(box.left(), slope > 0 ? box.top() : box.bottom()));
    Point last = page.nearest(new Point(box.right(), slope > 0 ? box.bottom() : box.top()));
    double start = Math.ceil((first.x() + slope * first.y()) / spacing) * spacing + 0.01;
    for (double level = start; level < last.x() + slope * last.y(); level += spacing) {
      List<Double> crossings = new ArrayList<>();
      for (int i = 0; i < outline.size(); i++) {
        Point from = outline.get(i);
        Point to = outline.get((i + 1) % outline.size());
        double before = from.x() + slope * from.y() - level;
        double after = to.x() + slope * to.y() - level;
        if (before > 0 != after > 0) {
          crossings.add(between(from, to, before / (before - after)).y());
        }
      }
      Collections.sort(crossings);
      for (double crossing : crossings) {
        double y = Math.clamp(crossing, page.top() - 1, page.bottom() + 1);
        ends.add(new Point(level - slope * y, y));
      }
    }
    return ends;
  }
}
