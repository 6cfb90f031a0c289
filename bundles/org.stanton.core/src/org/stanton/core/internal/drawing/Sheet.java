package org.stanton.core.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.stanton.core.drawing.Colour;
import org.stanton.core.drawing.Cursor;
import org.stanton.core.sketch.Point;

/** Collects the primitives of a drawing, and what can be pointed at. */
final class Sheet {
  record Region(Target target, Predicate<Point> covers) {}

  record Station(Point at, Cursor cursor) {}

  /** In pixels. A corner is the dearest part of a line to paint, so slighter ones are left out. */
  private static final double UNSEEN = 0.05;

  private final List<Primitive> primitives = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();
  private final List<Station> stations = new ArrayList<>();

  List<Primitive> primitives() {
    return primitives;
  }

  List<Region> regions() {
    return regions;
  }

  List<Station> stations() {
    return stations;
  }

  void add(Primitive primitive) {
    primitives.add(primitive);
  }

  void region(Target target, Predicate<Point> covers) {
    regions.add(new Region(target, covers));
  }

  void fill(List<Point> outline, Colour colour) {
    if (outline.size() > 2) {
      add(new Primitive.Polygon(List.copyOf(outline), colour));
    }
  }

  void fill(Box box, Colour colour) {
    fill(Point.rectangle(box.left(), box.top(), box.right(), box.bottom()), colour);
  }

  void line(List<Point> points, Colour colour, double width, Double... dashes) {
    if (points.size() > 1) {
      add(new Primitive.Polyline(Geometry.thinned(points, UNSEEN), colour, width, List.of(dashes)));
    }
  }

  void disc(Point centre, double radius, Colour colour) {
    add(new Primitive.Disc(centre, radius, colour));
  }

  void text(String text, Point centre, boolean isBold, Colour colour) {
    add(new Primitive.Text(text, centre, Scene.FONT, isBold, colour));
  }

  /** An arrowhead with its tip at a point, coming from another. */
  void head(Point from, Point tip, double length, double halfAngle, Colour colour) {
    double back = tip.directionTo(from);
    fill(
        List.of(tip, tip.towards(back - halfAngle, length), tip.towards(back + halfAngle, length)),
        colour);
  }
}
