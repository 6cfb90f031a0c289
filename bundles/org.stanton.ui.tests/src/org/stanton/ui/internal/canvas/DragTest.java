package org.stanton.ui.internal.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stanton.core.internal.drawing.Projection;
import org.stanton.core.sketch.Drive;
import org.stanton.core.sketch.Element;
import org.stanton.core.sketch.Point;
import org.stanton.ui.internal.session.SessionFixture;

/** The expected values follow from the scale: a pixel is 0.9 mm, so values snap to 2 mm. */
class DragTest extends SessionFixture {
  private static final Projection PAGE = new Projection(Point.ORIGIN, 1 / 0.0009, -1 / 0.0009);
  private static final Point END = Point.at(0.4, 0);

  @Test
  void aWholeDragIsOneStepOfRoundValues() {
    Drag drag = drag(Drive.alongX("length", 1));
    drag.moveBy(10, 3, false);
    drag.moveBy(57, -8, false);
    assertEquals("452 mm", length());
    drag.moveBy(56, -8, true);
    assertEquals("450.4 mm", length());
    session.undo();
    assertEquals("400 mm", length());
    assertEquals(Optional.empty(), session.history().undoLabel());
  }

  @Test
  void valuesAreRoundInTheUnitThatWasTyped() {
    edits.set("length", "16 in", this);
    drag(Drive.alongX("length", 1)).moveBy(30, 0, false);
    assertEquals("17.1 in", length());
  }

  @Test
  void aDragStopsAtALimitOrJustShortOfAnExcludedOne() {
    Drag drag = drag(Drive.alongX("length", 1));
    drag.moveBy(5000, 0, false);
    assertEquals("1000 mm", length());
    drag.moveBy(-5000, 0, false);
    assertEquals("2 mm", length());
  }

  @Test
  void anAbandonedDragChangesNothingAndSparesEarlierSteps() {
    edits.set("name", "Earlier", this);
    drag(Drive.alongX("length", 1)).abandon();
    Drag drag = drag(Drive.alongX("length", 1));
    drag.moveBy(50, 0, false);
    drag.abandon();
    assertEquals("400 mm", length());
    assertEquals("Earlier", session.inputs().text("name"));
  }

  @Test
  void aTurnCanGoBeyondHalfACircle() {
    Drag drag = drag(Drive.around("angle", Point.ORIGIN, 1));
    for (int degrees = 30; degrees <= 270; degrees += 30) {
      Point pixel =
          PAGE.toPage(
              Point.ORIGIN.towards(
                  Point.ORIGIN.directionTo(END) + degrees, Point.ORIGIN.distanceTo(END)));
      drag.moveBy(pixel.x() - PAGE.toPage(END).x(), pixel.y(), false);
    }
    assertEquals("270°", session.inputs().text("angle"));
  }

  @Test
  void oneHandleDrivesANumberAndATextAtOnce() {
    drag(Drive.alongY("length", 2), Drive.rewriting("notes", at -> at.x() + " " + at.y()))
        .moveBy(11, -21, false);
    assertEquals("440 mm", length());
    assertEquals("0.41 0.018", session.inputs().text("notes"));
  }

  @Test
  void anArrowKeyMovesOneStep() {
    drag(Drive.alongX("length", 1)).nudge(-1, 0);
    assertEquals("398 mm", length());
  }

  private Drag drag(Drive... drives) {
    return new Drag(session, new Element.Handle(END, List.of(drives)), PAGE);
  }

  private String length() {
    return session.inputs().text("length");
  }
}
