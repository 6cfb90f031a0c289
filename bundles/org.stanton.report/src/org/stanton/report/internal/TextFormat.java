package org.stanton.report.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stanton.core.Outcome;
import org.stanton.core.SolverEntry;
import org.stanton.core.internal.UnitWording;
import org.stanton.core.measurement.Comparison;
import org.stanton.core.result.Result;
import org.stanton.core.result.ResultTable;
import org.stanton.core.result.Scalar;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.UnitSystem;
import org.stanton.model.internal.support.AtomicFiles;
import org.stanton.report.Report;

/** A summary that an engineer can paste into a mail. */
public final class TextFormat implements ReportFormat {
  private static final String INDENT = "  ";

  @Override
  public List<Path> write(Report report, Path file) throws IOException {
    AtomicFiles.write(file, text(report, true).getBytes(StandardCharsets.UTF_8));
    return List.of(file);
  }

  /**
   * The summary. Without its warnings it only counts them, for a terminal that shows them anyway.
   */
  public static String text(Report report, boolean listsWarnings) {
    StringBuilder text = new StringBuilder(TextTable.oneLine(report.title())).append('\n');
    Outcome first = report.outcomes().getFirst();
    if (report.outcomes().size() == 1) {
      SolverEntry solver = first.solver();
      text.append(
          "%s, solved by %s (%s)\n".formatted(report.kind().name(), solver.name(), solver.id()));
      first.result().ifPresent(result -> appendResult(text, result, report.units()));
    } else {
      text.append("%s, by %s solvers\n".formatted(report.kind().name(), report.outcomes().size()));
      text.append(TextComparison.of(report));
    }
    section(text, "Against measurements (computed minus measured)", deviations(report));
    list(text, "How the measurements were read", CaseTables.measurementNotes(report));
    appendDoubts(text, report, listsWarnings);
    section(text, "Inputs", inputs(report.inputs()));
    list(text, "Studies", CaseTables.studies(report));
    if (report.outcomes().size() == 1) {
      text.append('\n').append(TextTable.paragraph("", first.solver().checks()));
    }
    return text.toString();
  }

  /** Scalars as a table of label, number and unit, with the headline ones first. */
  public static TextTable scalars(List<Scalar> scalars, UnitSystem units) {
    TextTable table = new TextTable().alignRight(1);
    for (boolean isHeadline : new boolean[] {true, false}) {
      List<Scalar> group =
          scalars.stream().filter(each -> each.isHeadline() == isHeadline).toList();
      if (!table.isEmpty() && !group.isEmpty()) {
        table.row();
      }
      for (Scalar scalar : group) {
        String unit =
            scalar.value().isEmpty() ? "" : scalar.output().dimension().unit(units).label();
        table.row(scalar.output().label(), Amounts.number(scalar, units), unit);
      }
    }
    return table;
  }

  private static void appendResult(StringBuilder text, Result result, UnitSystem units) {
    text.append('\n').append(scalars(result.scalars(), units).toText(INDENT));
    for (ResultTable table : result.tables()) {
      TextTable rows = new TextTable().row(table.headings());
      table
          .rows()
          .forEach(row -> rows.row(row.stream().map(cell -> Amounts.of(cell, units)).toList()));
      section(text, table.label(), rows);
    }
    list(text, "Notes", result.notes().stream().map(new UnitWording(units)::of).toList());
  }

  private static TextTable deviations(Report report) {
    TextTable table = new TextTable();
    for (Outcome outcome : report.outcomes()) {
      for (Comparison each : outcome.comparisons()) {
        table.row(
            each.measured().name(),
            outcome.solver().id(),
            each.points() + " points",
            "bias " + Amounts.of(each.bias(), each.dimension(), report.units()),
            "r.m.s. " + Amounts.of(each.rms(), each.dimension(), report.units()));
      }
    }
    return table;
  }

  private static void appendDoubts(StringBuilder text, Report report, boolean listsWarnings) {
    List<String> warnings = Doubts.warnings(report);
    list(text, "Failed", Doubts.failures(report));
    if (listsWarnings) {
      list(text, "Warnings", warnings);
    } else if (!warnings.isEmpty()) {
      text.append("\nWarnings: ").append(warnings.size()).append(", listed below.\n");
    }
  }

  private static TextTable inputs(Inputs inputs) {
    Map<String, List<String>> byPart = new LinkedHashMap<>();
    for (Input input : inputs.relevant()) {
      int dot = input.path().lastIndexOf('.');
      Optional<Part> part = inputs.findPart(input.path().substring(0, Math.max(dot, 0)));
      boolean isFolded = input.isAdvanced() || part.filter(Part::isAdvanced).isPresent();
      boolean isUsual = isFolded && input.defaultText().equals(Optional.of(input.text()));
      if (!input.isEmpty() && !isUsual && !List.of("name", "notes").contains(input.path())) {
        byPart
            .computeIfAbsent(
                dot < 0 ? "" : input.path().substring(0, dot), key -> new ArrayList<>())
            .add(input.path().substring(dot + 1) + " " + input.textWithUnit());
      }
    }
    TextTable table = new TextTable();
    byPart.forEach((part, values) -> table.row(part, String.join(", ", values)));
    return table;
  }

  private static void section(StringBuilder text, String heading, TextTable table) {
    if (!table.isEmpty()) {
      text.append('\n').append(heading).append('\n').append(table.toText(INDENT));
    }
  }

  private static void list(StringBuilder text, String heading, List<String> items) {
    if (!items.isEmpty()) {
      text.append('\n').append(heading).append('\n');
      items.forEach(item -> text.append(TextTable.paragraph(INDENT + "- ", item)));
    }
  }
}
