package org.stanton.core.sketch;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * One thing in a view. {@link View.Builder} makes and describes each kind; a plugin only reads
 * them, as in a test of its sketcher. A {@code part} is the path of the part that a click selects,
 * or empty; an {@code input} is the path of an input.
 */
public sealed interface Element {
  /** A filled outline. */
  record Area(String part, Fill fill, List<Point> outline) implements Element {
    /** Copies the list. */
    public Area {
      outline = List.copyOf(outline);
    }
  }

  /** A line through points. */
  record Line(String part, Stroke stroke, List<Point> points) implements Element {
    /** Copies the list. */
    public Line {
      points = List.copyOf(points);
    }
  }

  /** A line through points with a head at the last. */
  record Arrow(String part, Flow flow, List<Point> points) implements Element {
    /** Copies the list. */
    public Arrow {
      points = List.copyOf(points);
    }
  }

  /** A dot at a place that the solver found. */
  record Marker(Point at) implements Element {}

  /** Text with a leader to a point. */
  record Label(String part, String text, Point at, Side side) implements Element {}

  /** A dimension line that shows an input. */
  record Length(String input, String symbol, Point from, Point to, Side side) implements Element {}

  /** An arc that shows an input. */
  record Angle(String input, Point centre, double radius, double fromDegrees, double toDegrees)
      implements Element {}

  /** A point that the user can drag. */
  record Handle(Point at, List<Drive> drives) implements Element {
    /** Copies the list. */
    public Handle {
      drives = List.copyOf(drives);
      if (drives.isEmpty()) {
        throw new IllegalArgumentException("A handle must drive an input.");
      }
    }
  }

  /** A line that a profile colours, with the profile's coordinate at each point. */
  record Surface(String part, String profile, List<Point> points, List<Double> coordinates)
      implements Element {
    /** Copies the lists. */
    public Surface {
      points = List.copyOf(points);
      coordinates = List.copyOf(coordinates);
      if (points.size() != coordinates.size()) {
        throw new IllegalArgumentException("A surface needs one coordinate for each point.");
      }
    }
  }

  /** A profile whose coordinate is an angle, plotted outwards from a circle. */
  record PolarPlot(
      String profile, Point centre, double radius, double height, double zeroDegrees, Turn turn)
      implements Element {}

  /** The way in which the angle of a polar plot grows. */
  enum Turn {
    /** From the y axis towards the x axis. */
    CLOCKWISE,
    /** From the x axis towards the y axis. */
    ANTICLOCKWISE,
    /** Both ways, for a profile of one half of a symmetric section. */
    BOTH
  }

  /** A grey image: one unsigned byte a pixel, row after row from the top left. */
  record Picture(String part, Point topLeft, Point bottomRight, int width, ByteBuffer grey)
      implements Element {
    /** Keeps a read-only view of the pixels. */
    public Picture {
      grey = grey.slice().asReadOnlyBuffer();
      if (width < 1 || grey.capacity() == 0 || grey.capacity() % width != 0) {
        throw new IllegalArgumentException("A picture needs whole rows of pixels.");
      }
    }

    /** The number of rows. */
    public int height() {
      return grey.capacity() / width;
    }
  }

  /** A field as a colour map with its vectors. Its (x, y) lies at origin + (x perX, y perY). */
  record FieldMap(String field, Point origin, double perX, double perY) implements Element {}
}
