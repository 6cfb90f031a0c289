package org.stanton.ui.results.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swtchart.IAxis;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.core.internal.plot.Plot;
import org.stanton.core.internal.plot.Plots;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.core.result.Output;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.model.Dimension;
import org.stanton.model.UnitSystem;
import org.stanton.ui.results.internal.Screen;
import org.stanton.ui.results.internal.widgets.Inks;

class PlotViewTest extends Screen {
  private static final Output X = new Output("x", "Distance", Dimension.LENGTH);
  private static final Output Y = new Output("y", "Temperature", Dimension.TEMPERATURE);
  private static final double GAP = Double.NaN;

  private PlotView view;

  @BeforeEach
  void makeView() {
    view = new PlotView(shell);
    paint();
  }

  static Stream<double[]> awkwardValues() {
    return Stream.of(
        new double[0],
        new double[] {5},
        new double[] {0, 0},
        new double[] {3, 3, 3},
        new double[] {1, GAP, 2, 3, GAP},
        new double[] {GAP, GAP},
        new double[] {-1, 0, 10},
        new double[] {1, Math.nextUp(1.0)},
        new double[] {-Double.MAX_VALUE, Double.MAX_VALUE},
        new double[] {Double.MIN_VALUE, 1e-200, 1e300});
  }

  @ParameterizedTest
  @MethodSource("awkwardValues")
  void awkwardValuesAreDrawnOnAxesThatRise(double[] values) {
    Column x = Column.withGaps(X, values);
    Column y = Column.withGaps(Y, values).plusOrMinus(values);
    for (boolean isLogarithmic : new boolean[] {false, true}) {
      view.show(
          plot(
              isLogarithmic,
              new Plot.Series("a", Plot.Style.LINE, x, y),
              new Plot.Series("b", Plot.Style.POINTS, x, y)),
          UnitSystem.SI);
      assertSound();
    }
    view.showHistogram(y, UnitSystem.US_CUSTOMARY);
    assertSound();
    view.show(
        new Field("f", "F", x, Column.of(X, 1), List.of(y), List.of("y", "y")),
        new FieldStyle("y", true, true),
        UnitSystem.SI);
    assertSound();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void zoomEndsWhereTheAxesWouldFail(boolean isLogarithmic) {
    view.show(plot(isLogarithmic, line(1, 10, 1000)), UnitSystem.SI);
    Span fitted = view.area().viewport().across();
    for (double factor : new double[] {0.01, 1e3}) {
      for (int step = 0; step < 60; step++) {
        Viewport now = view.area().viewport();
        view.area().zoomTo(now.across().zoomed(0.3, factor), now.up().zoomed(0.3, factor));
      }
      assertNotEquals(fitted, view.area().viewport().across());
      assertSound();
    }
    type(view.area().control(), SWT.HOME);
    assertEquals(fitted, view.area().viewport().across());
  }

  @Test
  void zoomOutlivesNewValuesButNotNewUnits() {
    view.show(plot(false, line(300, 310, 320)), UnitSystem.SI);
    type(view.area().control(), '+');
    Span zoomed = view.area().viewport().up();
    view.show(plot(false, line(400, 410, 420)), UnitSystem.SI);
    assertEquals(zoomed, view.area().viewport().up());
    view.show(plot(false, line(400, 410, 420)), UnitSystem.ENGINEERING);
    assertFalse(view.area().isZoomed());
  }

  @Test
  void theCursorReadsInTheUnitsOnShowAndAnUncertaintyAsADifference() {
    Column y = Column.of(Y, 273.15, 293.15).plusOrMinus(0.5, 0.5);
    view.show(
        plot(false, new Plot.Series("Wall", Plot.Style.LINE, Column.of(X, 0, 2), y)),
        UnitSystem.US_CUSTOMARY);
    view.showCursor(1);
    assertEquals("Wall: 50 °F ± 0.9 °F", view.area().readings().getFirst().text());
    assertEquals(
        "Distance [in]", view.area().chart().getAxisSet().getXAxis(0).getTitle().getText());
  }

  @Test
  void aShortLogarithmicAxisHasRoundLabels() {
    view.show(plot(true, line(48, 110, 240)), UnitSystem.SI);
    paint();
    assertEquals(List.of("50", "100", "200"), view.area().logTicks().getLast().labels());
  }

  @Test
  void theMenuMakesAnAxisLogarithmic() {
    view.show(plot(false, line(0, 1, 100)), UnitSystem.SI);
    pick(view.area().control().getMenu(), "Logarithmic vertical");
    Viewport viewport = view.area().viewport();
    assertEquals((viewport.pixelY(1) + viewport.pixelY(100)) / 2, viewport.pixelY(10), 1e-9);
  }

  @Test
  void oneSpikeInAMillionRowsIsDrawnAndCanBePicked() {
    double[] values = new double[1_000_000];
    values[654_321] = 1;
    view.show(plot(false, line(values)), UnitSystem.SI);
    paint();
    Viewport viewport = view.area().viewport();
    int x = (int) viewport.pixelX(654_322);
    Image image = new Image(display, viewport.width(), viewport.height());
    GC gc = new GC(image);
    view.area().control().print(gc);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    assertEquals(
        Inks.current().series(0).getRGB(),
        data.palette.getRGB(data.getPixel(x, (int) viewport.pixelY(0.9))));

    List<Pick> picks = new ArrayList<>();
    view.onPick(picks::add);
    view.area().click(x, (int) viewport.pixelY(1));
    assertEquals(654_322, picks.getFirst().x());
  }

  @Test
  void aFieldReadsTheSameWhicheverWayItsRowsRun() {
    Output height = new Output("height", "Height", Dimension.LENGTH);
    for (Field field :
        List.of(
            new Field(
                "f",
                "F",
                Column.of(X, 0, 1),
                Column.of(height, 0, 2),
                List.of(Column.of(Y, 300, 304, 340, 344)),
                List.of()),
            new Field(
                "f",
                "F",
                Column.of(X, 0, 1),
                Column.of(height, 2, 0),
                List.of(Column.of(Y, 340, 344, 300, 304)),
                List.of()))) {
      view.show(field, new FieldStyle("y", false, false), UnitSystem.SI);
      view.area().point(0.25, 0.5);
      assertEquals("Height: 0.5 m\nTemperature: 311 K", view.area().readings().getFirst().text());
    }
  }

  @Test
  void aHistogramCountsEveryValueButGaps() {
    view.showHistogram(Column.withGaps(Y, 0, 1, 1, GAP, 39, 40, 40, 40), UnitSystem.SI);
    view.showCursor(35);
    assertEquals("4 from 30 K to 40 K", view.area().readings().getFirst().text());
  }

  @Test
  void colourTellsTheQuantityAndDashesTheAnswer() {
    Output other = new Output("z", "Other", Dimension.TEMPERATURE);
    Result result =
        Result.builder()
            .profile(
                Profile.of(
                    "p", "P", Column.of(X, 0, 1), Column.of(Y, 1, 2), Column.of(other, 3, 4)))
            .build();
    Plot plot =
        Plots.of(
                PlotChoice.of("Both", "p", "y", "z"),
                new TreeMap<>(Map.of("Now", result, "Pin 1", result)),
                List.of())
            .orElseThrow();
    Styling styling = new Styling(plot, Inks.current());
    assertEquals(
        List.of("Temperature", "Other", "Now", "Pin 1"),
        styling.entries(Set.of()).stream().map(Legend.Entry::label).toList());
    assertEquals(styling.pen(1).colour(), styling.pen(3).colour());
    assertNotEquals(styling.pen(1).pattern(), styling.pen(3).pattern());
    assertEquals(
        List.of(0, 1),
        IntStream.range(0, 4)
            .filter(series -> styling.isShown(series, Set.of("Pin 1")))
            .boxed()
            .toList());
  }

  private void assertSound() {
    Viewport viewport = view.area().viewport();
    view.showCursor(viewport.siX(viewport.width() / 2.0));
    paint();
    for (IAxis axis : view.area().chart().getAxisSet().getAxes()) {
      Span span = axis.getDirection() == IAxis.Direction.X ? viewport.across() : viewport.up();
      double lower = axis.getRange().lower;
      assertTrue(span.length() > 0);
      assertEquals(span.low(), lower, span.length() / 1000, "The ticks and the curves must agree.");
    }
  }

  private static Plot.Series line(double... values) {
    return new Plot.Series(
        "a",
        Plot.Style.LINE,
        Column.of(X, IntStream.rangeClosed(1, values.length).asDoubleStream().toArray()),
        Column.of(Y, values));
  }

  private static Plot plot(boolean isLogarithmic, Plot.Series... series) {
    return new Plot(
        "",
        new Plot.Axis(X.label(), X.dimension(), isLogarithmic),
        new Plot.Axis(Y.label(), Y.dimension(), isLogarithmic),
        List.of(series));
  }
}
