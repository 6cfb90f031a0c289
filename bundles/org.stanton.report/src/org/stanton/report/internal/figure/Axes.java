package org.stanton.report.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.stanton.core.internal.plot.Ticks;
import org.stanton.model.Unit;

/** The axes of a figure: their ranges, fonts and labels. */
final class Axes {
  /** A margin that keeps a marker off the frame, even at zero. */
  static final double POINT_MARGIN = 0.03;

  private Axes() {}

  /** "Heat flux [kW/m²]". */
  static String label(String name, Unit unit) {
    return Pens.fitted(name, Pens.font(13, false), 340)
        + (unit.label().isEmpty() ? "" : " [" + unit.label() + "]");
  }

  /** An axis over these values, with a margin at each end as a share of their range. */
  static ValueAxis over(
      String label, double least, double most, double margin, boolean isLogarithmic) {
    double low = least <= most ? least : 1;
    double high = least <= most ? most : isLogarithmic ? 10 : 2;
    ValueAxis axis = isLogarithmic ? new Logarithmic() : new Linear();
    if (isLogarithmic) {
      double factor = high < 1.01 * low ? 2 : Math.pow(high / low, margin);
      axis.setRange(Math.max(low / factor, 1e-300), Math.clamp(high * factor, 1e-299, 1e300));
    } else {
      double size = Math.max(Math.abs(low), Math.abs(high));
      // What differs only by rounding is a constant.
      double room =
          high - low > 1e-9 * size && size > 1e-290
              ? margin * (high - low)
              : size > 1e-290 ? 0.05 * size : 1;
      axis.setRange(
          low == 0 && high > 0 && margin != POINT_MARGIN ? 0 : Math.max(low - room, -1e305),
          Math.min(high + room, 1e305));
      double[] ends = Ticks.snapped(axis.getLowerBound(), axis.getUpperBound());
      axis.setRange(ends[0], ends[1]);
    }
    axis.setLabel(label);
    axis.setLabelFont(Pens.font(13, false));
    axis.setTickLabelFont(Pens.font(12, false));
    axis.setLabelPaint(Pens.colour(Pens.THEME.ink()));
    axis.setTickLabelPaint(Pens.colour(Pens.THEME.ink()));
    axis.setTickMarkPaint(Pens.colour(Pens.THEME.ink()));
    axis.setTickMarkStroke(Pens.stroke(0.8));
    axis.setTickMarkOutsideLength(4);
    axis.setMinorTickMarksVisible(isLogarithmic);
    axis.setAxisLineVisible(false);
    return axis;
  }

  /** The library would draw a turned label as outlines, which nobody can edit or search in SVG. */
  private static AxisState drawCentred(
      ValueAxis axis, Graphics2D graphics, Rectangle2D area, RectangleEdge edge, AxisState state) {
    Graphics2D turned = (Graphics2D) graphics.create();
    if (RectangleEdge.isTopOrBottom(edge)) {
      turned.translate(area.getCenterX(), state.getCursor() + 15);
    } else {
      turned.translate(
          state.getCursor() + (RectangleEdge.LEFT.equals(edge) ? -6 : 15), area.getCenterY());
      turned.rotate(-Math.PI / 2);
    }
    double room = 20 + (RectangleEdge.isTopOrBottom(edge) ? area.getWidth() : area.getHeight());
    double shrinking = Math.min(1, room / Pens.width(axis.getLabel(), axis.getLabelFont()));
    turned.setFont(Pens.font(shrinking * axis.getLabelFont().getSize2D(), false));
    turned.setPaint(axis.getLabelPaint());
    Pens.drawCentred(turned, axis.getLabel(), 0, 0);
    turned.dispose();
    return state;
  }

  private static final class Linear extends NumberAxis {
    private static final long serialVersionUID = 1L;

    @Override
    protected AxisState drawLabel(
        String label,
        Graphics2D graphics,
        Rectangle2D plot,
        Rectangle2D area,
        RectangleEdge edge,
        AxisState state) {
      return drawCentred(this, graphics, area, edge, state);
    }

    @Override
    public List<Tick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return AxisTicks.linear(this, area, edge);
    }
  }

  private static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    Logarithmic() {
      setSmallestValue(1e-300);
    }

    @Override
    protected AxisState drawLabel(
        String label,
        Graphics2D graphics,
        Rectangle2D plot,
        Rectangle2D area,
        RectangleEdge edge,
        AxisState state) {
      return drawCentred(this, graphics, area, edge, state);
    }

    @Override
    public List<Tick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return AxisTicks.logarithmic(this, area, edge);
    }
  }
}
