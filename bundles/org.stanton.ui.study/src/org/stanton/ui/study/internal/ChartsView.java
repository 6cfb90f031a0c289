package org.stanton.ui.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stanton.model.UnitSystem;
import org.stanton.report.internal.document.Document;
import org.stanton.study.internal.findings.Chart;
import org.stanton.study.internal.findings.Findings;
import org.stanton.study.internal.findings.StudyResult;
import org.stanton.study.internal.study.Optimisation;
import org.stanton.study.internal.study.Sweep;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.results.internal.chart.FieldStyle;
import org.stanton.ui.results.internal.chart.Pick;
import org.stanton.ui.results.internal.chart.PlotView;
import org.stanton.ui.results.internal.widgets.Background;
import org.stanton.ui.results.internal.widgets.Forms;
import org.stanton.ui.results.internal.widgets.Menus;
import org.stanton.ui.results.internal.widgets.Picker;

/** The charts of a study for one scalar, side by side. A click on a point opens it as a case. */
final class ChartsView {
  private static final int MOST_PANES = 3;
  private static final int LEAST_WIDTH = 420;

  private final Composite area;
  private final Picker<Integer> scalar;
  private final Label hint;
  private final Composite row;
  private final Openings openings;
  private final Background reading;
  private final Background picking;
  private final List<PlotView> panes = new ArrayList<>();

  /** For each pane, the place of its chart among {@link #charts}. */
  private final int[] places = IntStream.range(0, MOST_PANES).toArray();

  private Optional<StudyResult> result = Optional.empty();
  private List<Chart> charts = List.of();
  private String notice = "";

  ChartsView(Composite parent, Openings openings) {
    this.openings = openings;
    area = Look.padded(Look.panel(parent, Look.theme().background(), 2), 6, 4, 6);
    scalar = new Picker<>(area, this::read);
    GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).applyTo(scalar.control());
    hint = Look.text(area, "", Look.theme().muted());
    row = Look.panel(area, Look.theme().background(), 1);
    row.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 60).applyTo(row);
    row.addListener(SWT.Resize, event -> draw());
    reading = new Background(area).onFailure(reason -> hint.setText(Look.literal(reason)));
    picking = new Background(area);
  }

  void show(Optional<StudyResult> newResult) {
    if (newResult.orElse(null) == result.orElse(null)) {
      return;
    }
    result = newResult;
    charts = List.of();
    picking.cancel();
    reading.cancel();
    draw();
    result.ifPresent(
        found -> {
          List<Integer> outputs =
              Stream.concat(
                      found.shown().stream(), found.points().tally().outputsWithValues().stream())
                  .distinct()
                  .toList();
          scalar.offer(outputs, output -> found.evaluator().outputs().get(output).label());
          found.shown().stream().findFirst().ifPresent(scalar::choose);
          read();
        });
  }

  void setNotice(String text) {
    notice = text;
    panes.forEach(pane -> pane.setNotice(notice));
  }

  void draw() {
    int count = Math.min(charts.size(), Math.clamp(row.getSize().x / LEAST_WIDTH, 1, MOST_PANES));
    while (panes.size() > count) {
      panes.removeLast().dispose();
    }
    while (panes.size() < count) {
      panes.add(newPane(panes.size()));
    }
    row.layout();
    UnitSystem units = Desk.current().units();
    for (int pane = 0; pane < count; pane++) {
      switch (chartOf(pane).figure()) {
        case Document.Plotted plotted -> panes.get(pane).show(plotted.plot(), units);
        case Document.Mapped mapped ->
            panes
                .get(pane)
                .show(
                    mapped.field(),
                    new FieldStyle(mapped.field().columns().getFirst().name(), true, false),
                    units);
        default -> panes.get(pane).clear();
      }
    }
    setNotice(notice);
    if (!reading.isBusy()) {
      hint.setText(
          (count > 0 && showsPoints() ? "Click a point to open it as a case. " : "")
              + (charts.size() > count
                  ? "There are " + charts.size() + " charts: choose them in the Chart menus."
                  : ""));
    }
  }

  private record Found(List<Chart> ofScalar, List<Chart> others) {}

  private void read() {
    Findings findings = result.orElseThrow().findings();
    Optional<Integer> output = scalar.chosen();
    hint.setText("Reading the points…");
    reading.start(
        progress ->
            new Found(output.map(findings::chartsOf).orElse(List.of()), findings.otherCharts()),
        found -> {
          List<Chart> all =
              Stream.concat(found.ofScalar().stream(), found.others().stream()).toList();
          if (all.size() != charts.size()) {
            Arrays.setAll(places, pane -> pane);
          }
          charts = all;
          Forms.setShown(
              scalar.control(),
              !found.ofScalar().isEmpty()
                  || !scalar.chosen().equals(result.orElseThrow().shown().stream().findFirst()));
          draw();
          area.layout();
        });
  }

  private PlotView newPane(int pane) {
    PlotView view = new PlotView(row);
    view.addMenu(
        "Chart",
        menu ->
            IntStream.range(0, charts.size())
                .forEach(
                    place ->
                        Menus.check(
                            menu,
                            charts.get(place).figure().caption(),
                            place == places[pane],
                            () -> {
                              places[pane] = place;
                              draw();
                            })));
    if (showsPoints()) {
      view.onPick(pick -> open(chartOf(pane), pick));
    }
    return view;
  }

  private boolean showsPoints() {
    return result
        .map(StudyResult::study)
        .filter(study -> study instanceof Sweep || study instanceof Optimisation)
        .isPresent();
  }

  private Chart chartOf(int pane) {
    return charts.get(places[pane]);
  }

  private void open(Chart chart, Pick pick) {
    StudyResult found = result.orElseThrow();
    picking.start(
        progress -> chart.picker().at(pick.x(), pick.y()),
        point -> point.ifPresent(chosen -> openings.open(found, chosen)));
  }
}
