package org.stanton.study.internal.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stanton.core.internal.plot.Plot;
import org.stanton.study.internal.findings.Chart;
import org.stanton.study.internal.points.Points;
import org.stanton.study.internal.points.Row;
import org.stanton.study.internal.points.Span;

/** Plots the points of an optimisation, with its answers set apart. */
record OptimumCharts(Run run, List<Span> spans, Criteria criteria) {
  /** Searches crowd around an answer. Charts leave this share of each axis clear, to show it. */
  private static final double CROWD = 0.015;

  /** One scalar against each input. */
  List<Chart> of(int output) {
    String label = run.points().evaluator().outputs().get(output).label();
    return IntStream.range(0, spans.size())
        .mapToObj(
            axis ->
                chart(label + " against " + spans.get(axis).factor().label(), axis, column(output)))
        .toList();
  }

  /** The two objectives against each other. */
  Chart front() {
    return chart(
        "Pareto front",
        column(criteria.aims().getFirst().place()),
        column(criteria.aims().getLast().place()));
  }

  private Chart chart(String title, int across, int up) {
    Points points = run.points();
    List<Row> answers = run.findings().answers();
    List<Row> solved = points.rows(0, points.size()).stream().filter(Row::isSolved).toList();
    double width = CROWD * range(solved, across);
    double height = CROWD * range(solved, up);
    Map<Boolean, List<Row>> rows =
        solved.stream()
            .filter(
                row ->
                    answers.stream()
                        .noneMatch(
                            answer ->
                                Math.abs(row.value(across) - answer.value(across)) < width
                                    && Math.abs(row.value(up) - answer.value(up)) < height))
            .collect(Collectors.partitioningBy(criteria::isFeasible));
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    groups.put("Feasible", rows.get(true));
    groups.put("Infeasible", rows.get(false));
    groups.put(answers.size() > 1 ? "Pareto front" : "Best", answers);
    groups.values().removeIf(List::isEmpty);
    List<Plot.Series> series = new ArrayList<>();
    groups.forEach(
        (label, members) ->
            series.add(
                Chart.series(
                    label,
                    Plot.Style.POINTS,
                    points.heading(across),
                    members.stream().mapToDouble(row -> row.value(across)).toArray(),
                    points.heading(up),
                    members.stream().mapToDouble(row -> row.value(up)).toArray())));
    boolean isLogarithmic = across < spans.size() && spans.get(across).isLogarithmic();
    return Chart.of(
        new Plot(
            title,
            Chart.axis(points.heading(across), isLogarithmic),
            Chart.axis(points.heading(up), false),
            series),
        Chart.nearest(points, across, up));
  }

  private static double range(List<Row> rows, int column) {
    return Chart.range(rows.stream().mapToDouble(row -> row.value(column)).toArray());
  }

  private int column(int output) {
    return run.points().columnOf(output);
  }
}
