package org.stanton.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stanton.core.Outcome;
import org.stanton.core.internal.drawing.Layout;
import org.stanton.core.internal.plot.Plot;
import org.stanton.core.internal.plot.Plots;
import org.stanton.core.result.Field;
import org.stanton.core.result.Frame;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Result;
import org.stanton.core.sketch.Sketch;
import org.stanton.model.Dimension;
import org.stanton.model.UnitSystem;
import org.stanton.report.Report;
import org.stanton.report.internal.document.Document;

/** The figures of a report. */
final class CaseFigures {
  private static final int MOMENTS = 5;

  private CaseFigures() {}

  /** Adds the sketch, coloured by the first result. A plugin that cannot draw costs only that. */
  static void addSketch(Document document, Report report) {
    Optional<Outcome> solved = CaseTables.solved(report).stream().findFirst();
    Optional<Result> result = solved.flatMap(Outcome::result);
    try {
      Optional<Sketch> sketch =
          report.kind().sketcher().map(sketcher -> sketcher.sketch(report.inputs(), result));
      if (sketch.isPresent() && !sketch.get().views().isEmpty()) {
        String caption =
            report.outcomes().size() > 1 && solved.isPresent()
                ? "Sketch, with the result of " + solved.get().solver().name()
                : "Sketch";
        document.add(
            new Document.Sketched(
                caption,
                Layout.of(sketch.get(), report.inputs(), result)
                    .units(report.units())
                    .size(900, 450)
                    .draw()));
      }
    } catch (RuntimeException | LinkageError broken) {
      document.alerts(
          "No sketch",
          List.of(
              "The plugin "
                  + report.kind().plugin()
                  + " could not draw this case ("
                  + broken
                  + ")."));
    }
  }

  /** The plots with the measurements over them, their course in time, and the fields. */
  static List<Document.Figure> plots(Report report) {
    List<Document.Figure> figures = new ArrayList<>();
    Plots.of(report.outcomes())
        .forEach(plot -> figures.add(new Document.Plotted(plot.title(), plot)));
    List<Outcome> solved = CaseTables.solved(report);
    if (solved.size() == 1) {
      for (PlotChoice choice : Plots.choices(solved)) {
        inTime(choice, solved.getFirst().orThrow(), report.units())
            .ifPresent(plot -> figures.add(new Document.Plotted(plot.title() + " in time", plot)));
      }
    }
    for (Outcome outcome : solved) {
      for (Field field : outcome.orThrow().fields()) {
        if (!field.columns().isEmpty()) {
          figures.add(
              new Document.Mapped(
                  field.label() + (solved.size() > 1 ? ", " + outcome.solver().name() : ""),
                  field));
        }
      }
    }
    return figures;
  }

  /** A plot of one column at a few moments, if it varies in time. */
  private static Optional<Plot> inTime(PlotChoice choice, Result result, UnitSystem units) {
    List<Frame> frames =
        result.frames().stream()
            .filter(
                frame ->
                    frame
                        .state()
                        .findProfile(choice.profile())
                        .flatMap(profile -> profile.findColumn(choice.columns().getFirst()))
                        .isPresent())
            .toList();
    if (frames.size() < 2 || choice.columns().size() > 1) {
      return Optional.empty();
    }
    Map<String, Result> moments = new LinkedHashMap<>();
    for (int index = 0; index < MOMENTS; index++) {
      Frame frame = frames.get(Math.round((frames.size() - 1f) * index / (MOMENTS - 1)));
      moments.put(Amounts.of(frame.time(), Dimension.TIME, units), frame.state());
    }
    return Plots.of(choice, moments, List.of());
  }
}
