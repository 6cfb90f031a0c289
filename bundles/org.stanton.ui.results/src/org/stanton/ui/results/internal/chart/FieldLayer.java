package org.stanton.ui.results.internal.chart;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.ui.results.internal.widgets.Inks;

/** A field as a colour map, with contours and arrows. */
final class FieldLayer implements Layer {
  private static final int ARROW_PITCH = 18;

  /** Of the pitch, so that the longest arrows do not run together into lines. */
  private static final double ARROW_SHARE = 0.8;

  private final Field field;
  private final FieldStyle style;
  private final Column values;
  private final Shades shades;
  private final Inks inks;
  private final Raster raster = new Raster();

  FieldLayer(Field field, FieldStyle style, Shades shades, Inks inks) {
    this.field = field;
    this.style = style;
    this.shades = shades;
    this.inks = inks;
    values = field.column(style.column());
  }

  @Override
  public Span across(Scale x) {
    return x.cover(field.x());
  }

  @Override
  public Span up(Scale y) {
    return y.cover(field.y());
  }

  @Override
  public void paint(GC gc, Viewport viewport) {
    raster.paint(gc, viewport, dots -> colour(dots, viewport));
    if (style.hasVectors() && !field.vector().isEmpty() && values.size() > 0) {
      paintArrows(gc, viewport);
    }
  }

  private void colour(Raster.Dots dots, Viewport viewport) {
    double[] columns = new double[dots.width];
    Arrays.setAll(columns, dot -> indexOf(field.x(), viewport.siX((dot + 0.5) / viewport.zoom())));
    int[] levels = new int[dots.width];
    Arrays.fill(levels, -1);
    for (int dotY = 0; dotY < dots.height; dotY++) {
      double row = indexOf(field.y(), viewport.siY((dotY + 0.5) / viewport.zoom()));
      for (int dotX = 0; dotX < dots.width; dotX++) {
        double value = valueAt(columns[dotX], row);
        int level = Double.isNaN(value) ? -1 : shades.level(value);
        if (level >= 0) {
          boolean isContour =
              style.hasContours()
                  && (differs(levels[dotX], level) || dotX > 0 && differs(levels[dotX - 1], level));
          int rgb = shades.rgb(level);
          dots.set(dotX, dotY, isContour ? rgb >> 1 & 0x7f7f7f : rgb, 255);
        }
        levels[dotX] = level;
      }
    }
  }

  private static boolean differs(int neighbour, int level) {
    return neighbour >= 0 && neighbour != level;
  }

  private void paintArrows(GC gc, Viewport viewport) {
    Column alongX = field.column(field.vector().get(0));
    Column alongY = field.column(field.vector().get(1));
    double pitchX = pitch(field.x().size(), index -> viewport.pixelX(field.x().value(index)));
    double pitchY = pitch(field.y().size(), index -> viewport.pixelY(field.y().value(index)));
    int strideX = (int) Math.min(field.x().size(), Math.ceil(ARROW_PITCH / pitchX));
    int strideY = (int) Math.min(field.y().size(), Math.ceil(ARROW_PITCH / pitchY));
    double longest = 0;
    for (int index = 0; index < alongX.size(); index++) {
      double square =
          alongX.value(index) * alongX.value(index) + alongY.value(index) * alongY.value(index);
      longest = square > longest ? square : longest;
    }
    double scale =
        ARROW_SHARE
            * Math.clamp(Math.min(strideX * pitchX, strideY * pitchY), ARROW_PITCH, 3 * ARROW_PITCH)
            / Math.sqrt(longest);
    var arrows = new org.eclipse.swt.graphics.Path(gc.getDevice());
    for (int row = strideY / 2; row < field.y().size(); row += strideY) {
      for (int column = strideX / 2; column < field.x().size(); column += strideX) {
        float x = (float) viewport.pixelX(field.x().value(column));
        float y = (float) viewport.pixelY(field.y().value(row));
        float right = (float) (scale * alongX.value(field.index(column, row)));
        float down = (float) (-scale * alongY.value(field.index(column, row)));
        if (viewport.contains(x, y) && Float.isFinite(right + down)) {
          arrows.moveTo(x - right / 2, y - down / 2);
          arrows.lineTo(x + right / 2, y + down / 2);
          arrows.moveTo(x + right / 5 - down / 6, y + down / 5 + right / 6);
          arrows.lineTo(x + right / 2, y + down / 2);
          arrows.lineTo(x + right / 5 + down / 6, y + down / 5 - right / 6);
        }
      }
    }
    // White on a dark rim can be seen on every colour of the map.
    gc.setForeground(new Color(0, 0, 0));
    gc.setAlpha(110);
    gc.setLineWidth(3);
    gc.drawPath(arrows);
    gc.setAlpha(255);
    gc.setLineWidth(1);
    gc.setForeground(new Color(255, 255, 255));
    gc.drawPath(arrows);
    arrows.dispose();
  }

  private static double pitch(int count, IntToDoubleFunction pixel) {
    double pitch = Math.abs(pixel.applyAsDouble(count - 1) - pixel.applyAsDouble(0)) / (count - 1);
    return pitch > 0 && Double.isFinite(pitch) ? pitch : ARROW_PITCH;
  }

  @Override
  public Optional<Reading> read(Viewport viewport, double x, double y) {
    double value = valueAt(indexOf(field.x(), x), indexOf(field.y(), y));
    if (Double.isNaN(value)) {
      return Optional.empty();
    }
    String text =
        "%s: %s\n%s: %s"
            .formatted(
                viewport.y().label(),
                viewport.y().format(y),
                shades.scale().label(),
                shades.scale().format(value));
    return Optional.of(new Reading(text, inks.ink(), x, y));
  }

  @Override
  public Optional<Pick> pick(Viewport viewport, int pixelX, int pixelY) {
    double column = indexOf(field.x(), viewport.siX(pixelX));
    double row = indexOf(field.y(), viewport.siY(pixelY));
    return Double.isNaN(column + row)
        ? Optional.empty()
        : Optional.of(
            new Pick(
                field.x().value((int) Math.round(column)),
                field.y().value((int) Math.round(row)),
                0));
  }

  @Override
  public void dispose() {
    raster.dispose();
  }

  /** Linear between nodes; next to a gap, the nearest node's, so that a gap keeps its own size. */
  private double valueAt(double column, double row) {
    if (Double.isNaN(column + row)) {
      return Double.NaN;
    }
    int left = (int) column;
    int below = (int) row;
    int right = Math.min(left + 1, field.x().size() - 1);
    int above = Math.min(below + 1, field.y().size() - 1);
    double part = column - left;
    double lower = (1 - part) * node(left, below) + part * node(right, below);
    double upper = (1 - part) * node(left, above) + part * node(right, above);
    double value = lower + (row - below) * (upper - lower);
    return Double.isNaN(value) ? node((int) (column + 0.5), (int) (row + 0.5)) : value;
  }

  private double node(int column, int row) {
    return values.value(field.index(column, row));
  }

  /** The fractional index of a place among rising or falling ones; NaN beyond the ends. */
  private static double indexOf(Column places, double place) {
    if (places.size() == 1) {
      return 0;
    }
    for (int index = 1; index < places.size(); index++) {
      double part =
          (place - places.value(index - 1)) / (places.value(index) - places.value(index - 1));
      if (part >= 0 && part <= 1) {
        return index - 1 + part;
      }
    }
    return Double.NaN;
  }
}
