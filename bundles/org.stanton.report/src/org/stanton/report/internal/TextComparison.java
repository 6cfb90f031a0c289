package org.stanton.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stanton.core.Outcome;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.UnitSystem;
import org.stanton.report.Report;

/** Several solvers side by side: a row for each, and a column for each headline number. */
final class TextComparison {
  private static final int HEADING_WIDTH = 13;

  private TextComparison() {}

  static String of(Report report) {
    Optional<Outcome> reference = CaseTables.solved(report).stream().findFirst();
    if (reference.isEmpty()) {
      return "";
    }
    List<Output> outputs = compared(report);
    StringBuilder text = new StringBuilder();
    int from = 0;
    while (from < outputs.size()) {
      int to = from + 1;
      while (to < outputs.size()
          && fits(table(report, outputs.subList(from, to + 1), reference.get()))) {
        to++;
      }
      text.append('\n')
          .append(table(report, outputs.subList(from, to), reference.get()).toText("  "));
      from = to;
    }
    return text + "\nDifferences are from " + reference.get().solver().id() + ".\n";
  }

  private static boolean fits(TextTable table) {
    return table.toText("  ").lines().allMatch(line -> line.length() <= TextTable.WIDTH);
  }

  /** Each solver's headline numbers, or all its numbers if it has none. */
  static List<Output> compared(Report report) {
    Map<String, Output> outputs = new LinkedHashMap<>();
    for (Outcome outcome : report.outcomes()) {
      List<Scalar> scalars = outcome.result().map(Result::scalars).orElse(List.of());
      boolean hasHeadlines = scalars.stream().anyMatch(Scalar::isHeadline);
      for (Scalar scalar : scalars) {
        if (scalar.isHeadline() || !hasHeadlines) {
          outputs.putIfAbsent(scalar.name(), scalar.output());
        }
      }
    }
    return List.copyOf(outputs.values());
  }

  /** The label in short lines, and then the unit. */
  private static List<String> heading(Output output, UnitSystem units) {
    List<String> lines = new ArrayList<>();
    for (String word : output.label().split(" ")) {
      boolean joins = !lines.isEmpty() && lines.getLast().length() + word.length() < HEADING_WIDTH;
      lines.add(joins ? lines.removeLast() + " " + word : word);
    }
    String unit = output.dimension().unit(units).label();
    if (!unit.isEmpty()) {
      lines.add("[" + unit + "]");
    }
    return lines;
  }

  private static TextTable table(Report report, List<Output> outputs, Outcome reference) {
    List<List<String>> headings =
        outputs.stream().map(output -> heading(output, report.units())).toList();
    int height = headings.stream().mapToInt(List::size).max().orElse(1);
    TextTable table =
        new TextTable().alignRight(IntStream.rangeClosed(1, 2 * outputs.size()).toArray());
    for (int above = height - 1; above >= 0; above--) {
      List<String> cells = new ArrayList<>(List.of(above == 0 ? "Solver" : ""));
      for (List<String> lines : headings) {
        cells.addAll(List.of(above < lines.size() ? lines.reversed().get(above) : "", ""));
      }
      table.row(cells);
    }
    for (Outcome outcome : report.outcomes()) {
      List<String> cells = new ArrayList<>(List.of(outcome.solver().id()));
      for (Output output : outputs) {
        Optional<Scalar> own = outcome.result().flatMap(result -> result.findScalar(output.name()));
        Optional<Scalar> base = reference.orThrow().findScalar(output.name());
        String absent = outcome.result().isEmpty() ? "failed" : Amounts.NONE;
        cells.add(own.map(scalar -> Amounts.number(scalar, report.units())).orElse(absent));
        cells.add(
            own.flatMap(
                    scalar -> base.map(from -> Amounts.difference(scalar, from, report.units())))
                .orElse(""));
      }
      table.row(cells);
    }
    return table;
  }
}
