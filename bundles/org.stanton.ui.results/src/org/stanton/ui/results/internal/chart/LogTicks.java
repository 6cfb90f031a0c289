package org.stanton.ui.results.internal.chart;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.stanton.core.internal.plot.Ticks;
import org.stanton.physics.Figures;
import org.stanton.ui.results.internal.widgets.Inks;

/**
 * The ticks of a logarithmic axis. The chart's own label only the powers of ten, of which a short
 * axis has none.
 *
 * @param span in decades
 */
record LogTicks(Span span, boolean isHorizontal, List<BigDecimal> major, List<BigDecimal> minor) {
  /** How far the chart sets the line of an axis from the plot area. */
  private static final int OFFSET = 6;

  private static final int MARK = 5;

  static LogTicks of(Span span, boolean isHorizontal, int most) {
    double low = Math.pow(10, span.low());
    double high = Math.pow(10, span.high());
    return new LogTicks(
        span, isHorizontal, Ticks.logarithmic(low, high, most), Ticks.minor(low, high, most));
  }

  List<String> labels() {
    return major.stream().map(tick -> Figures.format(tick.doubleValue(), 12)).toList();
  }

  String longestLabel() {
    return labels().stream().max(Comparator.comparingInt(String::length)).orElse("");
  }

  /** Paints in the plot area, which has this size. */
  void paintGrid(GC gc, Point size) {
    gc.setForeground(Inks.current().grid());
    for (BigDecimal tick : major) {
      int at = pixel(tick, size.x, size.y);
      gc.drawLine(
          isHorizontal ? at : 0,
          isHorizontal ? 0 : at,
          isHorizontal ? at : size.x,
          isHorizontal ? size.y : at);
    }
  }

  /** Paints on the chart, beside a plot area with these bounds. */
  void paintAxis(GC gc, Rectangle area) {
    gc.setForeground(Inks.current().muted());
    gc.setFont(Inks.small());
    int line = isHorizontal ? area.y + area.height + OFFSET - 1 : area.x - OFFSET;
    if (isHorizontal) {
      gc.drawLine(area.x, line, area.x + area.width - 1, line);
    } else {
      gc.drawLine(line, area.y, line, area.y + area.height - 1);
    }
    minor.forEach(tick -> mark(gc, area, line, tick, MARK / 2));
    List<String> labels = labels();
    Rectangle previous = new Rectangle(0, 0, 0, 0);
    for (int index = 0; index < labels.size(); index++) {
      int at = mark(gc, area, line, major.get(index), MARK);
      Point size = gc.stringExtent(labels.get(index));
      Rectangle box =
          isHorizontal
              ? new Rectangle(
                  Math.min(at - size.x / 2, area.x + area.width + OFFSET - size.x),
                  line + MARK + 2,
                  size.x + 4,
                  size.y)
              : new Rectangle(line - MARK - 3 - size.x, at - size.y / 2, size.x, size.y);
      if (!box.intersects(previous)) {
        gc.drawString(labels.get(index), box.x, box.y, true);
        previous = box;
      }
    }
  }

  private int mark(GC gc, Rectangle area, int line, BigDecimal tick, int length) {
    int at = (isHorizontal ? area.x : area.y) + pixel(tick, area.width, area.height);
    if (isHorizontal) {
      gc.drawLine(at, line, at, line + length);
    } else {
      gc.drawLine(line, at, line - length, at);
    }
    return at;
  }

  private int pixel(BigDecimal tick, int width, int height) {
    double share = (Math.log10(tick.doubleValue()) - span.low()) / span.length();
    return (int) Math.round(isHorizontal ? share * (width - 1) : (1 - share) * (height - 1));
  }
}
