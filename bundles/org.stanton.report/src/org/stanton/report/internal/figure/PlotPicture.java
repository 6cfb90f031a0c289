package org.stanton.report.internal.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.stanton.core.internal.plot.Plot;
import org.stanton.model.UnitSystem;
import org.stanton.report.internal.figure.Trace.Mark;

/** Draws a plot with JFreeChart. Dashes and markers tell the series apart in grey print too. */
final class PlotPicture {
  private static final int MOST_IN_LEGEND = 24;
  private static final List<List<Double>> DASHES =
      List.of(
          List.of(),
          List.of(8.0, 5.0),
          List.of(1.0, 3.2),
          List.of(9.0, 4.5, 0.5, 4.5),
          List.of(3.5, 4.5));

  private PlotPicture() {}

  static Picture of(Plot plot, UnitSystem units, double width) {
    List<List<Mark>> traces =
        plot.series().stream().map(series -> Trace.of(series, plot, units)).toList();
    List<Mark> all =
        traces.stream().flatMap(List::stream).filter(mark -> !Double.isNaN(mark.y())).toList();

    boolean hasPoints =
        plot.series().stream().anyMatch(series -> series.style() == Plot.Style.POINTS);
    ValueAxis x =
        axis(plot.x(), units, all.stream().mapToDouble(Mark::x), hasPoints ? Axes.POINT_MARGIN : 0);
    ValueAxis y =
        axis(
            plot.y(),
            units,
            all.stream()
                .flatMapToDouble(mark -> DoubleStream.of(mark.y(), mark.low(), mark.high())),
            0.05);
    JFreeChart chart = Charts.framed(x, y);
    XYPlot frame = chart.getXYPlot();
    frame.setNoDataMessage("Nothing to plot");
    // Points lie over the curves that follow them. Among points alone, the last are the chosen few.
    if (hasPoints
        && plot.series().getFirst().style() == Plot.Style.POINTS
        && plot.series().stream().anyMatch(series -> series.style() == Plot.Style.LINE)) {
      frame.setDatasetRenderingOrder(DatasetRenderingOrder.REVERSE);
    }
    int lines = 0;
    int points = 0;
    int coloured = 0;
    for (int index = 0; index < traces.size(); index++) {
      Plot.Series series = plot.series().get(index);
      boolean isLine = series.style() == Plot.Style.LINE;
      // Among several series the first points are most often a measurement, which journals print in
      // black.
      boolean isMeasured = !isLine && points == 0 && traces.size() > 1;
      Color colour = Pens.colour(isMeasured ? Pens.THEME.ink() : Pens.THEME.series(coloured++));
      YIntervalSeriesCollection data = dataset(traces.get(index), isLine, y.getLowerBound());
      XYLineAndShapeRenderer renderer =
          isLine ? line(series, data, lines++, colour) : markers(series, points++);
      String label = Pens.fitted(series.label(), Pens.font(12, false), width - 70);
      renderer.setLegendItemLabelGenerator((dataset, piece) -> label);
      renderer.setAutoPopulateSeriesPaint(false);
      renderer.setAutoPopulateSeriesStroke(false);
      renderer.setAutoPopulateSeriesShape(false);
      renderer.setDefaultPaint(colour);
      renderer.setDefaultSeriesVisibleInLegend(false);
      renderer.setSeriesVisibleInLegend(0, index < MOST_IN_LEGEND);
      frame.setDataset(index, data);
      frame.setRenderer(index, renderer);
    }
    if (traces.size() > 1
        || traces.size() == 1 && !plot.series().getFirst().label().equals(plot.y().label())) {
      LegendTitle legend = new LegendTitle(frame);
      legend.setPosition(RectangleEdge.BOTTOM);
      legend.setItemFont(Pens.font(12, false));
      legend.setItemPaint(Pens.colour(Pens.THEME.ink()));
      legend.setItemLabelPadding(new RectangleInsets(1, 4, 1, 14));
      legend.setMargin(0, 8, 6, 0);
      chart.addSubtitle(legend);
    }
    return Charts.picture(chart, width, 0.53 * width);
  }

  private static ValueAxis axis(
      Plot.Axis axis, UnitSystem units, DoubleStream values, double margin) {
    DoubleSummaryStatistics range =
        values.filter(value -> value > 0 || !axis.isLogarithmic()).summaryStatistics();
    return Axes.over(
        Axes.label(axis.label(), axis.dimension().unit(units)),
        range.getMin(),
        range.getMax(),
        margin,
        axis.isLogarithmic());
  }

  /** A curve has a piece for each stretch between gaps. There is always at least one piece. */
  private static YIntervalSeriesCollection dataset(List<Mark> marks, boolean isLine, double floor) {
    YIntervalSeriesCollection pieces = new YIntervalSeriesCollection();
    YIntervalSeries piece = new YIntervalSeries(0, false, true);
    for (Mark mark : marks) {
      if (!Double.isNaN(mark.y())) {
        piece.add(mark.x(), mark.y(), Math.max(mark.low(), floor), mark.high());
      } else if (isLine && !piece.isEmpty()) {
        pieces.addSeries(piece);
        piece = new YIntervalSeries(pieces.getSeriesCount(), false, true);
      }
    }
    pieces.addSeries(piece);
    return pieces;
  }

  private static XYLineAndShapeRenderer line(
      Plot.Series series, YIntervalSeriesCollection data, int number, Color colour) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    if (series.y().uncertainty().isPresent()) {
      DeviationRenderer banded = new DeviationRenderer(true, false);
      banded.setAlpha(0.2f);
      renderer = banded;
    }
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDefaultFillPaint(colour);
    renderer.setDefaultStroke(
        Pens.stroke(series.x().size() > 1500 ? 0.8 : 1.8, DASHES.get(number % DASHES.size())));
    renderer.setLegendLine(new Line2D.Double(-13, 0, 13, 0));
    renderer.setDefaultShape(marker(0, 1.8f));
    for (int piece = 0; piece < data.getSeriesCount(); piece++) {
      // A point between two gaps makes no line.
      renderer.setSeriesShapesVisible(piece, data.getItemCount(piece) == 1);
    }
    return renderer;
  }

  private static XYLineAndShapeRenderer markers(Plot.Series series, int number) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(series.y().uncertainty().isPresent());
    renderer.setCapLength(5);
    renderer.setErrorStroke(Pens.stroke(0.8));
    int count = series.x().size();
    renderer.setDefaultShape(
        marker(number, count > 150 ? 1.8f : count > 25 ? 3f : count > 1 || number == 0 ? 4f : 7f));
    renderer.setDefaultOutlineStroke(Pens.stroke(1.1));
    renderer.setDefaultShapesFilled(number > 0);
    return renderer;
  }

  private static Shape marker(int number, float radius) {
    return switch (number % 5) {
      case 0 -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> ShapeUtils.createDiamond(radius);
      case 2 -> ShapeUtils.createUpTriangle(0.9f * radius);
      case 3 ->
          new Rectangle2D.Float(-0.75f * radius, -0.75f * radius, 1.5f * radius, 1.5f * radius);
      default -> ShapeUtils.createDownTriangle(0.9f * radius);
    };
  }
}
