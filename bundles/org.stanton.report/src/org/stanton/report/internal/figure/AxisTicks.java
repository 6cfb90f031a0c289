package org.stanton.report.internal.figure;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.stanton.core.internal.plot.Ticks;

/** The ticks that fit along an axis, written the same in every locale. */
final class AxisTicks {
  private static final double PIXELS_A_TICK = 56;

  private AxisTicks() {}

  private static int room(Rectangle2D area, RectangleEdge edge) {
    double pixels =
        RectangleEdge.isTopOrBottom(edge)
            ? area.getWidth() / PIXELS_A_TICK
            : 1.9 * area.getHeight() / PIXELS_A_TICK;
    return Math.max(3, (int) pixels);
  }

  /** "0.25", or "2.5×10⁻⁵". */
  private static String text(BigDecimal value, boolean isScientific) {
    if (value.signum() == 0) {
      return "0";
    }
    if (!isScientific) {
      return value.toPlainString().replace('-', '−');
    }
    int power = value.precision() - value.scale() - 1;
    String digits =
        value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString().replace('-', '−');
    StringBuilder text = new StringBuilder("1".equals(digits) ? "10" : digits + "×10");
    String.valueOf(power)
        .chars()
        .forEach(each -> text.append(each == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(each - '0')));
    return text.toString();
  }

  private static Tick tick(TickType type, double value, String text, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : RectangleEdge.LEFT.equals(edge) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    return new NumberTick(type, value, text, anchor, anchor, 0);
  }

  static List<Tick> linear(ValueAxis axis, Rectangle2D area, RectangleEdge edge) {
    double size = Math.max(Math.abs(axis.getLowerBound()), Math.abs(axis.getUpperBound()));
    boolean isScientific = size >= 1e6 || size < 1e-3;
    int most =
        isScientific && RectangleEdge.isTopOrBottom(edge)
            ? Math.max(3, room(area, edge) * 3 / 4)
            : room(area, edge);
    List<BigDecimal> values = Ticks.even(axis.getLowerBound(), axis.getUpperBound(), most);
    double range = axis.getRange().getLength();
    if (axis.getLabel().endsWith("[°]") && range >= 80 && range <= 400) {
      int step = range < 125 ? 15 : range < 250 ? 30 : 60;
      values =
          IntStream.rangeClosed(
                  (int) Math.ceil(axis.getLowerBound() / step),
                  (int) Math.floor(axis.getUpperBound() / step))
              .mapToObj(index -> BigDecimal.valueOf((long) step * index))
              .toList();
    }
    return values.stream()
        .map(value -> tick(TickType.MAJOR, value.doubleValue(), text(value, isScientific), edge))
        .toList();
  }

  static List<Tick> logarithmic(ValueAxis axis, Rectangle2D area, RectangleEdge edge) {
    double low = axis.getLowerBound();
    double high = axis.getUpperBound();
    boolean isScientific = low < 3e-4 || high > 3e5;
    return Stream.concat(
            Ticks.logarithmic(low, high, room(area, edge)).stream()
                .map(
                    value ->
                        tick(TickType.MAJOR, value.doubleValue(), text(value, isScientific), edge)),
            Ticks.minor(low, high, room(area, edge)).stream()
                .map(value -> tick(TickType.MINOR, value.doubleValue(), "", edge)))
        .toList();
  }
}
