package org.stanton.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import org.stanton.core.drawing.Colour;
import org.stanton.core.internal.drawing.Primitive;
import org.stanton.core.sketch.Point;

/** Line drawings on a grid of 16 by 16, which are sharp at any scale and take any colour. */
public enum Icon {
  NONE(""),
  UNDO("6 3 2.5 6.5 6 10;2.5 6.5 10 6.5 12.5 7.5 13.5 10 12.5 12.5 10 13.5 7 13.5"),
  REDO("10 3 13.5 6.5 10 10;13.5 6.5 6 6.5 3.5 7.5 2.5 10 3.5 12.5 6 13.5 9 13.5"),
  SAVE("2 2 11 2 14 5 14 14 2 14 2 2;5 2 5 6 10 6 10 2;5 14 5 10 11 10 11 14"),
  OPEN("1 13 1 3 6 3 7.5 5 13 5 13 7;1 13 3.5 7 15 7 12.5 13 1 13"),
  FILE("3 1 9 1 13 5 13 15 3 15 3 1;9 1 9 5 13 5"),
  PLUS("8 3 8 13;3 8 13 8"),
  MINUS("3 8 13 8"),
  FIT("2 6 2 2 6 2;10 2 14 2 14 6;14 10 14 14 10 14;6 14 2 14 2 10"),
  CLOSE("4 4 12 12;12 4 4 12"),
  DOWN("5 7 8 10 11 7"),
  RIGHT("2 8 13 8;9 4 13 8 9 12"),
  PLAY("4 2 13 8 4 14 4 2"),
  BOOK("8 4 6 2.5 1 2.5 1 12.5 6 12.5 8 14 10 12.5 15 12.5 15 2.5 10 2.5 8 4 8 14");

  static final int SIZE = 16;

  private final String strokes;

  Icon(String strokes) {
    this.strokes = strokes;
  }

  void paint(Painter painter, int left, int top, Colour colour) {
    for (String stroke : strokes.isEmpty() ? new String[0] : strokes.split(";")) {
      double[] numbers =
          Arrays.stream(stroke.split(" ")).mapToDouble(Double::parseDouble).toArray();
      List<Point> points = Point.path(numbers).stream().map(it -> it.plus(left, top)).toList();
      painter.paint(new Primitive.Polyline(points, colour, 1.3, List.of()));
    }
  }
}
