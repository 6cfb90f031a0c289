package org.stanton.ui.results.internal.chart;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.stanton.core.internal.plot.Ticks;
import org.stanton.core.result.Output;
import org.stanton.model.UnitSystem;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.results.internal.widgets.Inks;

/**
 * An SWTChart with layers in its plot area. The chart does axes, ticks, grid and layout. Its own
 * series know neither gaps nor bands, and throw at a zero on a logarithmic axis, so layers paint.
 */
final class PlotArea {
  /** How the axes are fitted to the data. */
  enum Fit {
    CURVES,
    POINTS,
    MAP,
    TRUE_SHAPE
  }

  private final Chart chart;
  private final Control control;
  private final AxisFrame horizontal;
  private final AxisFrame vertical;
  private final Gestures gestures;
  private final DoubleConsumer pointing;
  private final Consumer<Pick> picking;
  private List<Layer> layers = List.of();
  private Scale x = Scale.of(Output.number("x", ""), UnitSystem.SI);
  private Scale y = x;
  private Fit fit = Fit.CURVES;
  private Span dataAcross = Span.EMPTY;
  private Span dataUp = Span.EMPTY;
  private Span across = new Span(0, 1);
  private Span up = across;
  private boolean isZoomed;
  private boolean isFraming;
  private double cursorX = Double.NaN;
  private double cursorY = Double.NaN;
  private String notice = "";

  PlotArea(Composite parent, DoubleConsumer pointing, Consumer<Pick> picking) {
    this.pointing = pointing;
    this.picking = picking;
    chart = new Chart(parent, SWT.NONE);
    chart.suspendUpdate(true);
    // A blank title leaves room for the upper half of the top tick's label.
    chart.getTitle().setText("\u00a0");
    chart.getTitle().setFont(Look.font(2, false));
    chart.getLegend().setVisible(false);
    control = chart.getPlotArea().getControl();
    horizontal = new AxisFrame(chart.getAxisSet().getXAxis(0));
    vertical = new AxisFrame(chart.getAxisSet().getYAxis(0));
    chart.suspendUpdate(false);
    chart.getPlotArea().addCustomPaintListener(event -> paint(event.gc));
    chart.addListener(
        SWT.Paint,
        event -> logTicks().forEach(ticks -> ticks.paintAxis(event.gc, control.getBounds())));
    gestures = new Gestures(this, control);
    chart.addListener(SWT.Resize, event -> frame());
    control.addListener(SWT.FocusIn, event -> control.redraw());
    control.addListener(SWT.FocusOut, event -> control.redraw());
    control.addListener(SWT.Dispose, event -> layers.forEach(Layer::dispose));
  }

  Chart chart() {
    return chart;
  }

  Control control() {
    return control;
  }

  void dress(Inks inks) {
    inks.dress(chart);
    inks.dress(control);
    horizontal.dress(inks);
    vertical.dress(inks);
  }

  /** Shows other layers. The zoom stays as long as the axes do. */
  void show(Scale newX, Scale newY, List<Layer> newLayers, Fit newFit) {
    layers.forEach(Layer::dispose);
    isZoomed &= newX.equals(x) && newY.equals(y);
    layers = newLayers;
    x = newX;
    y = newY;
    fit = newFit;
    dataAcross = layers.stream().map(layer -> layer.across(x)).reduce(Span.EMPTY, Span::union);
    dataUp = layers.stream().map(layer -> layer.up(y)).reduce(Span.EMPTY, Span::union);
    // Above a plot of values there is more room for their name than beside it.
    chart.getAxisSet().getYAxis(0).getTitle().setVisible(isMap());
    frame();
  }

  Viewport viewport() {
    Point size = control.getSize();
    return new Viewport(
        x,
        y,
        across,
        up,
        Math.max(1, size.x),
        Math.max(1, size.y),
        Math.max(1, control.getShell().getZoom() / 100.0));
  }

  boolean isZoomed() {
    return isZoomed;
  }

  void fit() {
    isZoomed = false;
    frame();
  }

  void zoomTo(Span newAcross, Span newUp) {
    if (newAcross.isDrawable(x.isLogarithmic()) && newUp.isDrawable(y.isLogarithmic())) {
      across = newAcross;
      up = newUp;
      isZoomed = true;
      frame();
    }
  }

  double cursor() {
    return cursorX;
  }

  /** The user moves the cursor. */
  void point(double place, double height) {
    setCursor(place);
    cursorY = height;
    pointing.accept(place);
  }

  void setCursor(double place) {
    if (Double.compare(place, cursorX) != 0) {
      cursorX = place;
      cursorY = Double.NaN;
      control.redraw();
    }
  }

  void click(int pixelX, int pixelY) {
    Viewport viewport = viewport();
    layers.stream()
        .flatMap(layer -> layer.pick(viewport, pixelX, pixelY).stream())
        .min(Comparator.comparingDouble(Pick::distance))
        .ifPresent(picking);
  }

  void setNotice(String text) {
    if (!notice.equals(text)) {
      notice = text;
      control.redraw();
    }
  }

  List<Layer.Reading> readings() {
    Viewport viewport = viewport();
    return layers.stream()
        .flatMap(layer -> layer.read(viewport, cursorX, cursorY).stream())
        .toList();
  }

  List<LogTicks> logTicks() {
    return Stream.concat(horizontal.logTicks().stream(), vertical.logTicks().stream()).toList();
  }

  private boolean isMap() {
    return fit == Fit.MAP || fit == Fit.TRUE_SHAPE;
  }

  private void frame() {
    if (isFraming) {
      return;
    }
    isFraming = true;
    // New ticks change the size of the plot area, on which the spans of a true shape depend.
    for (int pass = 0; pass < 2; pass++) {
      Point size = control.getSize();
      if (!isZoomed) {
        fitSpans(size);
      }
      if (!horizontal.shows(x, across, size.x) || !vertical.shows(y, up, size.y)) {
        chart.suspendUpdate(true);
        horizontal.show(x, across, size.x);
        vertical.show(y, up, size.y);
        chart.suspendUpdate(false);
        chart.redraw();
      }
    }
    control.redraw();
    isFraming = false;
  }

  private void fitSpans(Point size) {
    across = dataAcross.drawable(x.isLogarithmic());
    up = dataUp.drawable(y.isLogarithmic());
    if (fit == Fit.POINTS) {
      across = across.zoomed(0.5, 1.05).drawable(x.isLogarithmic());
    } else if (fit == Fit.CURVES && !x.isLogarithmic()) {
      double[] ends = Ticks.snapped(across.low(), across.high());
      across = new Span(ends[0], ends[1]);
    }
    if (!isMap()) {
      up = up.roomy(y.isLogarithmic());
    }
    if (fit == Fit.TRUE_SHAPE && size.x > 0 && size.y > 0) {
      double excess = across.length() / size.x / (up.length() / size.y);
      across = across.zoomed(0.5, Math.max(1, 1 / excess)).drawable(false);
      up = up.zoomed(0.5, Math.max(1, excess)).drawable(false);
    }
  }

  private void paint(GC gc) {
    Viewport viewport = viewport();
    Inks inks = Inks.current();
    gc.setLineAttributes(new LineAttributes(1));
    logTicks().forEach(ticks -> ticks.paintGrid(gc, control.getSize()));
    gc.setAntialias(SWT.ON);
    layers.reversed().stream()
        .sorted(Comparator.comparingInt(Layer::depth).reversed())
        .forEach(layer -> layer.paint(gc, viewport));
    if (!notice.isEmpty()) {
      Readout.veil(gc, viewport, notice);
    } else if (dataAcross.isEmpty() || dataUp.isEmpty()) {
      boolean isLogarithmic = !layers.isEmpty() && (x.isLogarithmic() || y.isLogarithmic());
      Readout.veil(
          gc,
          viewport,
          isLogarithmic ? "No value is above zero: use a linear axis" : "Nothing to plot");
    } else if (!Double.isNaN(cursorX) && gestures.box().isEmpty()) {
      Readout.paint(gc, viewport, cursorX, readings());
    }
    gc.setBackground(inks.accent());
    gc.setForeground(inks.accent());
    gc.setAlpha(50);
    gestures.box().ifPresent(gc::fillRectangle);
    if (control.isFocusControl()) {
      gc.setAlpha(120);
      gc.drawRectangle(0, 0, viewport.width() - 1, viewport.height() - 1);
    }
    gc.setAlpha(255);
  }
}
