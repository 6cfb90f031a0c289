package org.stanton.core.sketch;

import java.util.ArrayList;
import java.util.List;

/**
 * A place in a view, in metres. Angles are in degrees, from the x axis towards the y axis.
 *
 * @param x to the right
 * @param y upwards, except in the view of an image
 */
public record Point(double x, double y) {
  /** The origin. */
  public static final Point ORIGIN = new Point(0, 0);

  private static final double ARC_STEP = 3;

  /** The point with these coordinates. */
  public static Point at(double x, double y) {
    return new Point(x, y);
  }

  /** The point at this distance from this one, in this direction. */
  public Point towards(double degrees, double distance) {
    double radians = Math.toRadians(degrees);
    return plus(distance * Math.cos(radians), distance * Math.sin(radians));
  }

  /** This point, moved. */
  public Point plus(double alongX, double alongY) {
    return new Point(x + alongX, y + alongY);
  }

  /** This point's mirror image in the x axis. */
  public Point mirrored() {
    return new Point(x, -y);
  }

  /** The distance to another point. */
  public double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The direction in which another point lies, from -180 to 180 degrees. */
  public double directionTo(Point other) {
    return Math.toDegrees(Math.atan2(other.y - y, other.x - x));
  }

  /** Whether both coordinates are finite. Other points are left out of a drawing. */
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  /** The points with these coordinates, given as x, y, x, y and so on. */
  public static List<Point> path(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("Coordinates come in pairs.");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }

  /** The points of a curve given as two columns of equal length. */
  public static List<Point> curve(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("A curve needs as many x as y.");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      points.add(new Point(x[i], y[i]));
    }
    return points;
  }

  /** The corners of a rectangle. */
  public static List<Point> rectangle(double x1, double y1, double x2, double y2) {
    return path(x1, y1, x2, y1, x2, y2, x1, y2);
  }

  /** Points along an arc, both ends included. */
  public static List<Point> arc(Point centre, double radius, double fromDegrees, double toDegrees) {
    double sweep = toDegrees - fromDegrees;
    int steps = Math.clamp((long) Math.ceil(Math.abs(sweep) / ARC_STEP), 1, 360);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      points.add(centre.towards(fromDegrees + sweep * i / steps, radius));
    }
    return points;
  }

  /** Points around a circle. */
  public static List<Point> circle(Point centre, double radius) {
    return arc(centre, radius, 0, 360);
  }

  /**
   * The outline of the band between two curves that run the same way: a wall, a passage, a ring.
   */
  public static List<Point> between(List<Point> one, List<Point> other) {
    List<Point> outline = new ArrayList<>(one);
    outline.addAll(other.reversed());
    return outline;
  }

  /** The mirror image of a curve in the x axis. */
  public static List<Point> mirrored(List<Point> points) {
    return points.stream().map(point -> point.mirrored()).toList();
  }
}
