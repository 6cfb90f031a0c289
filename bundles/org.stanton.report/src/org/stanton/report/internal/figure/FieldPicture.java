package org.stanton.report.internal.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.stanton.core.internal.drawing.ColourMap;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.model.Dimension;
import org.stanton.model.UnitSystem;

/** Draws a field: a patch of colour for each node, arrows for its vector, and a colour bar. */
final class FieldPicture extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final double WIDTH = 660;
  private static final double BAR_ROOM = 110;
  private static final double ARROW_SPACING = 17;

  private final transient Field field;
  private final double[] xs;
  private final double[] ys;
  private final double[] values;
  private final ValueAxis bar;
  private final ColourMap colours;

  /** The distance between contours; zero for none. */
  private final double step;

  private FieldPicture(Field field, boolean hasContours, UnitSystem units) {
    this.field = field;
    Column shown = field.columns().getFirst();
    xs = converted(field.x(), units);
    ys = converted(field.y(), units);
    values = converted(shown, units);
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double reach = Math.max(-range.getMin(), range.getMax());
    boolean isAboutZero =
        Math.min(-range.getMin(), range.getMax()) > 0.2 * reach
            && !shown.output().dimension().equals(Dimension.TEMPERATURE);
    colours = isAboutZero ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL;
    bar =
        Axes.over(
            label(shown, units),
            isAboutZero ? -reach : range.getMin(),
            isAboutZero ? reach : range.getMax(),
            0,
            false);
    step =
        hasContours && xs.length > 1 && ys.length > 1
            ? Contours.step(bar.getRange().getLength())
            : 0;
  }

  static Picture of(Field field, boolean hasContours, UnitSystem units) {
    FieldPicture map = new FieldPicture(field, hasContours, units);
    ValueAxis x = axis(label(field.x(), units), map.xs);
    ValueAxis y = axis(label(field.y(), units), map.ys);
    JFreeChart chart = Charts.framed(x, y);
    chart.getXYPlot().setDomainGridlinesVisible(false);
    chart.getXYPlot().setRangeGridlinesVisible(false);
    double frameWidth = Charts.frame(chart, WIDTH, 400).getWidth();
    double aspect = y.getRange().getLength() / x.getRange().getLength();
    boolean isToScale =
        field.x().output().dimension().equals(field.y().output().dimension())
            && aspect > 0.25
            && aspect < 2;
    double height = isToScale ? Math.min(aspect * frameWidth, 440) : 300;
    double width = isToScale ? Math.ceil(WIDTH - frameWidth + height / aspect) : WIDTH;
    Picture inner = Charts.picture(chart, width, height);
    Rectangle2D frame = Charts.frame(chart, width, inner.height());
    chart.getXYPlot().addAnnotation(map);
    return new Picture(
        width + BAR_ROOM,
        inner.height(),
        graphics -> {
          inner.painter().accept(graphics);
          map.drawBar(
              graphics,
              new Rectangle2D.Double(width - 4, frame.getY(), 14, frame.getHeight()),
              chart.getXYPlot());
        });
  }

  private static String label(Column column, UnitSystem units) {
    return Axes.label(column.output().label(), column.output().dimension().unit(units));
  }

  private static double[] converted(Column column, UnitSystem units) {
    return Arrays.stream(column.toArray())
        .map(column.output().dimension().unit(units)::fromSi)
        .toArray();
  }

  private static ValueAxis axis(String label, double[] places) {
    DoubleSummaryStatistics range = Arrays.stream(places).summaryStatistics();
    return Axes.over(label, range.getMin(), range.getMax(), 0, false);
  }

  /** Where a value, or the middle of its band between two contours, lies on the bar. */
  private double share(double value) {
    double shown = step > 0 ? (Math.floor(value / step) + 0.5) * step : value;
    return Math.clamp((shown - bar.getLowerBound()) / bar.getRange().getLength(), 0, 1);
  }

  private void drawBar(Graphics2D graphics, Rectangle2D box, XYPlot plot) {
    SketchPicture.image(
        graphics,
        IntStream.range(0, 512)
            .map(
                row ->
                    colours
                        .at(share(bar.getUpperBound() - bar.getRange().getLength() * row / 511))
                        .argb())
            .toArray(),
        1,
        box);
    bar.setPlot(plot);
    bar.draw(graphics, box.getMaxX(), box, box, RectangleEdge.RIGHT, null);
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    if (values.length == 0) {
      return;
    }
    int width = (int) (1.5 * area.getWidth());
    int height = (int) (1.5 * area.getHeight());
    int[] columns = nearest(xs, x.getLowerBound(), x.getUpperBound(), width);
    int[] rows = nearest(ys, y.getUpperBound(), y.getLowerBound(), height);
    int[] palette =
        IntStream.range(0, 256).map(level -> colours.at(level / 255.0).argb()).toArray();
    int[] pixels = new int[width * height];
    for (int index = 0; index < pixels.length; index++) {
      double value = values[field.index(columns[index % width], rows[index / width])];
      if (step > 0) {
        double across =
            x.getLowerBound() + x.getRange().getLength() * (index % width + 0.5) / width;
        double up = y.getUpperBound() - y.getRange().getLength() * (index / width + 0.5) / height;
        double smooth = Contours.between(xs, ys, values, across, up);
        value = Double.isNaN(smooth) ? value : smooth;
      }
      double share = share(value);
      pixels[index] =
          Double.isNaN(share) ? 0xffffffff : palette[Math.clamp(Math.round(255 * share), 0, 255)];
    }
    if (step > 0) {
      Contours.outline(pixels, width);
    }
    SketchPicture.image(graphics, pixels, width, area);
    if (!field.vector().isEmpty()) {
      Path2D arrows = arrows(area, x, y);
      graphics.setPaint(new Color(0x8c101018, true));
      graphics.setStroke(Pens.stroke(2));
      graphics.draw(arrows);
      graphics.setPaint(Color.WHITE);
      graphics.setStroke(Pens.stroke(0.8));
      graphics.draw(arrows);
    }
  }

  /** For each of so many even steps between two places, the index of the nearest node. */
  private static int[] nearest(double[] nodes, double from, double to, int count) {
    int[] indices = new int[count];
    for (int step = 0; step < count; step++) {
      double place = from + (to - from) * (step + 0.5) / count;
      for (int node = 1; node < nodes.length; node++) {
        indices[step] =
            Math.abs(nodes[node] - place) < Math.abs(nodes[indices[step]] - place)
                ? node
                : indices[step];
      }
    }
    return indices;
  }

  private Path2D arrows(Rectangle2D area, ValueAxis x, ValueAxis y) {
    Column alongX = field.column(field.vector().getFirst());
    Column alongY = field.column(field.vector().getLast());
    double longest =
        IntStream.range(0, values.length)
            .mapToDouble(node -> Math.hypot(alongX.value(node), alongY.value(node)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    Path2D path = new Path2D.Double();
    int[] columns =
        nearest(xs, x.getLowerBound(), x.getUpperBound(), (int) (area.getWidth() / ARROW_SPACING));
    int[] rows =
        nearest(ys, y.getLowerBound(), y.getUpperBound(), (int) (area.getHeight() / ARROW_SPACING));
    double pitch = Math.min(area.getWidth() / xs.length, area.getHeight() / ys.length);
    double scale = Math.clamp(0.8 * pitch, ARROW_SPACING, 2 * ARROW_SPACING) / longest;
    for (int row : Arrays.stream(rows).distinct().toArray()) {
      for (int column : Arrays.stream(columns).distinct().toArray()) {
        double right = scale * alongX.value(field.index(column, row));
        double down = -scale * alongY.value(field.index(column, row));
        if (Double.isFinite(right + down)) {
          double tipX = x.valueToJava2D(xs[column], area, RectangleEdge.BOTTOM) + right;
          double tipY = y.valueToJava2D(ys[row], area, RectangleEdge.LEFT) + down;
          path.append(new Line2D.Double(tipX - right, tipY - down, tipX, tipY), false);
          path.moveTo(tipX - 0.3 * right - 0.15 * down, tipY - 0.3 * down + 0.15 * right);
          path.lineTo(tipX, tipY);
          path.lineTo(tipX - 0.3 * right + 0.15 * down, tipY - 0.3 * down - 0.15 * right);
        }
      }
    }
    return path;
  }
}
