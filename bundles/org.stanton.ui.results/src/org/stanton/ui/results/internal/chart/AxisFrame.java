package org.stanton.ui.results.internal.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Optional;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.stanton.physics.Figures;
import org.stanton.ui.results.internal.widgets.Inks;

/** Sets up one axis of the chart for a scale and a span, with no value that it would refuse. */
final class AxisFrame {
  private final IAxis axis;
  private Setting setting;
  private Inks inks = Inks.current();
  private Optional<LogTicks> logTicks = Optional.empty();

  private record Setting(Scale scale, Span span, int mostLogTicks) {}

  /** Writes ticks the same way in every locale. Those that are not seen keep room for ours. */
  private final class Labels extends Format {
    @Override
    public StringBuffer format(Object tick, StringBuffer text, FieldPosition position) {
      return text.append(
          logTicks
              .map(LogTicks::longestLabel)
              .orElseGet(() -> Figures.format(((Number) tick).doubleValue(), 12)));
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
      // The chart then takes a label as it is.
      return null;
    }
  }

  AxisFrame(IAxis axis) {
    this.axis = axis;
    axis.getTick().setFormat(new Labels());
    axis.getTick().setFont(Inks.small());
    axis.getTick().setTickMarkStepHint(pitch());
    axis.getTitle().setFont(Inks.small());
  }

  void dress(Inks newInks) {
    inks = newInks;
    axis.getTick().setForeground(logTicks.isPresent() ? inks.paper() : inks.muted());
    axis.getTitle().setForeground(inks.muted());
    axis.getGrid().setForeground(inks.grid());
    axis.getGrid().setStyle(logTicks.isPresent() ? LineStyle.NONE : LineStyle.SOLID);
  }

  /** The ticks that the chart leaves to us to paint. */
  Optional<LogTicks> logTicks() {
    return logTicks;
  }

  boolean shows(Scale scale, Span span, int pixels) {
    return settingFor(scale, span, pixels).equals(setting);
  }

  void show(Scale scale, Span span, int pixels) {
    setting = settingFor(scale, span, pixels);
    boolean hasTurned = logTicks.isPresent() != scale.isLogarithmic();
    logTicks =
        scale.isLogarithmic()
            ? Optional.of(LogTicks.of(span, isHorizontal(), setting.mostLogTicks()))
            : Optional.empty();
    if (hasTurned) {
      dress(inks);
    }
    axis.setRange(new Range(span.low(), span.high()));
    axis.getTitle().setText(scale.title());
  }

  private Setting settingFor(Scale scale, Span span, int pixels) {
    return new Setting(scale, span, scale.isLogarithmic() ? Math.max(3, pixels / pitch()) : 0);
  }

  private boolean isHorizontal() {
    return axis.getDirection() == IAxis.Direction.X;
  }

  private int pitch() {
    return isHorizontal() ? 72 : 36;
  }
}
