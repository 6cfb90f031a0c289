package org.stanton.ui.internal.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.stanton.core.drawing.Theme;
import org.stanton.core.internal.drawing.Drawing;
import org.stanton.core.internal.drawing.Layout;
import org.stanton.core.internal.drawing.Projection;
import org.stanton.core.sketch.Point;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.session.Faults;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.session.Sketched;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Painter;

/** Shows the drawing of a case, and zooms and pans it. {@link Gestures} makes it an editor. */
public final class SketchCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.4;
  private static final double LEAST_ZOOM = 0.1;
  private static final double MOST_ZOOM = 400;
  private static final int MOST_REMEMBERED_WIDTHS = 500;

  private final Session session;
  private final Map<String, Integer> widths = new HashMap<>();
  private List<Projection> held = List.of();
  private boolean isFitted = true;
  private double zoom = 1;
  private Optional<Drawing> drawing = Optional.empty();
  private String readout = "";
  private Point readoutAt = Point.ORIGIN;

  public SketchCanvas(Composite parent, Session session) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.session = session;
    Look.name(this, "Drawing of the case");
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> refresh());
    session.sketching().listeners().add(this, sketched -> refresh());
    session.listen(
        this,
        change -> {
          switch (change) {
            case SELECTION, CURSOR, COLOURING, UNITS, STALE -> refresh();
            default -> {
              // A new sketch follows, if the picture changes.
            }
          }
        });
    new Gestures(this, session).install();
  }

  /** The drawing on show, once the case has been sketched. */
  public Optional<Drawing> drawing() {
    if (drawing.isEmpty()) {
      drawing = session.sketching().latest().map(this::layOut);
    }
    return drawing;
  }

  /** Fits the drawing to the canvas, now and after each change. */
  public void fit() {
    isFitted = true;
    zoom = 1;
    release();
  }

  /** Zooms about the middle: in by so many steps, or out if they are negative. */
  public void zoom(int steps) {
    zoom(Math.pow(ZOOM_STEP, steps), new Point(getSize().x / 2.0, getSize().y / 2.0));
  }

  void zoom(double factor, Point about) {
    double allowed = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM) / zoom;
    zoom *= allowed;
    place(projection -> projection.zoomed(allowed, about));
  }

  void pan(double right, double down) {
    place(projection -> projection.moved(right, down));
  }

  /** Keeps the views where they are, so that a handle stays under the pointer. */
  void hold() {
    held = drawing().map(Drawing::projections).orElse(List.of());
  }

  void release() {
    held = isFitted ? List.of() : held;
    readout = "";
    refresh();
  }

  /** Shows a text beside the pointer until the views are released. */
  void showReadout(String text, Point pointer) {
    readout = text;
    readoutAt = pointer;
  }

  private void place(UnaryOperator<Projection> move) {
    hold();
    held = held.stream().map(move).toList();
    isFitted = false;
    refresh();
  }

  private void refresh() {
    drawing = Optional.empty();
    redraw();
  }

  private Drawing layOut(Sketched sketched) {
    Faults faults = session.faults();
    return sketched
        .layout()
        .size(getSize().x, getSize().y)
        .detail(Layout.Detail.EDITOR)
        .theme(session.desk().theme())
        .units(session.desk().units())
        .textWidth(this::widthOf)
        .projections(held)
        .colouring(session.colouring())
        .selection(session.selection())
        .marks(faults.errors().keySet(), faults.warnings().keySet())
        .cursor(session.cursor())
        .stale(session.solving().looksStale())
        .draw();
  }

  private double widthOf(String text, double size, boolean isBold) {
    if (widths.size() > MOST_REMEMBERED_WIDTHS) {
      widths.clear();
    }
    return widths.computeIfAbsent(
        isBold + " " + size + " " + text,
        key -> {
          GC gc = new GC(this);
          gc.setFont(Look.font(size, isBold));
          int width = gc.stringExtent(text).x;
          gc.dispose();
          return width;
        });
  }

  private void paint(GC gc) {
    Theme theme = session.desk().theme();
    if (drawing().isPresent()) {
      new Painter(gc).paint(drawing().get());
    } else {
      gc.setBackground(Desk.colour(theme.background()));
      gc.fillRectangle(getClientArea());
    }
    String remark = session.sketching().latest().map(Sketched::remark).orElse("");
    if (!remark.isEmpty()) {
      TextLayout text = new TextLayout(getDisplay());
      text.setFont(Look.plain());
      text.setText(remark);
      text.setWidth(Math.max(getSize().x - 80, 40));
      text.setAlignment(SWT.CENTER);
      gc.setForeground(Desk.colour(theme.muted()));
      text.draw(gc, 40, (getSize().y - text.getBounds().height) / 2);
      text.dispose();
    }
    if (!readout.isEmpty()) {
      gc.setFont(Look.plain());
      var size = gc.stringExtent(readout);
      int left = Math.max(0, Math.min((int) readoutAt.x() + 16, getSize().x - size.x - 14));
      int top = Math.max(0, Math.min((int) readoutAt.y() + 14, getSize().y - size.y - 8));
      gc.setBackground(Desk.colour(theme.accent()));
      gc.fillRoundRectangle(left, top, size.x + 14, size.y + 8, 8, 8);
      gc.setForeground(Desk.colour(theme.background()));
      gc.drawString(readout, left + 7, top + 4, true);
    }
  }
}
