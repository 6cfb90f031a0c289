package org.stanton.report.internal;

import static org.stanton.report.internal.document.Rows.amount;
import static org.stanton.report.internal.document.Rows.number;
import static org.stanton.report.internal.document.Rows.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.stanton.core.Evidence;
import org.stanton.core.Outcome;
import org.stanton.core.SolverEntry;
import org.stanton.core.internal.UnitWording;
import org.stanton.core.measurement.Comparison;
import org.stanton.core.measurement.Measured;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.core.result.ResultTable;
import org.stanton.model.CaseFile;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.UnitSystem;
import org.stanton.physics.validity.Formula;
import org.stanton.report.Report;
import org.stanton.report.internal.document.Rows;

/** What the formats of a report share. */
final class CaseTables {
  private CaseTables() {}

  static String summary(Report report) {
    SolverEntry first = report.outcomes().getFirst().solver();
    return report.outcomes().size() == 1
        ? "%s, solved by %s (%s).".formatted(report.kind().name(), first.name(), first.id())
        : "%s, by %d solvers.".formatted(report.kind().name(), report.outcomes().size());
  }

  /** A sentence for each study that the case holds, since its report shows nothing of them. */
  static List<String> studies(Report report) {
    return report.inputs().root().getStudies().stream()
        .map(
            study ->
                "The case holds the study '" + study.getName() + "', which 'stanton study' runs.")
        .toList();
  }

  /** A field with a row for each node: its two coordinates, and then its columns. */
  static List<Column> nodes(Field field) {
    int width = field.x().size();
    double[] x = new double[width * field.y().size()];
    double[] y = new double[x.length];
    Arrays.setAll(x, node -> field.x().value(node % width));
    Arrays.setAll(y, node -> field.y().value(node / width));
    List<Column> columns = new ArrayList<>();
    columns.add(Column.withGaps(field.x().output(), x));
    columns.add(Column.withGaps(field.y().output(), y));
    columns.addAll(field.columns());
    return columns;
  }

  static List<Outcome> solved(Report report) {
    return report.outcomes().stream().filter(outcome -> outcome.result().isPresent()).toList();
  }

  /** The inputs that have a value and an effect. */
  static List<Input> inputs(Inputs inputs) {
    return inputs.relevant().stream()
        .filter(input -> !input.isEmpty() && !List.of("name", "notes").contains(input.path()))
        .toList();
  }

  static ResultTable deviations(Report report) {
    Rows rows = new Rows("Measurement", "Quantity", "Solver", "Points", "Bias", "R.m.s. deviation");
    for (Outcome outcome : report.outcomes()) {
      for (Comparison each : outcome.comparisons()) {
        rows.add(
            text(each.measured().name()),
            text(each.measured().values().output().label()),
            text(outcome.solver().name()),
            number(each.points()),
            amount(each.bias(), each.dimension()),
            amount(each.rms(), each.dimension()));
      }
    }
    return rows.named("Deviations", "");
  }

  static List<Measured> measurements(Report report) {
    return report.outcomes().stream()
        .flatMap(outcome -> outcome.comparisons().stream())
        .map(Comparison::measured)
        .distinct()
        .toList();
  }

  static List<String> measurementNotes(Report report) {
    return measurements(report).stream()
        .flatMap(measured -> measured.notes().stream().map(note -> measured.name() + ": " + note))
        .distinct()
        .toList();
  }

  static ResultTable methods(List<Outcome> outcomes, UnitSystem units) {
    Rows rows = new Rows("Method", "Source", "Range");
    outcomes.stream()
        .flatMap(outcome -> outcome.result().stream())
        .flatMap(result -> result.methods().stream())
        .distinct()
        .forEach(
            method ->
                rows.addTexts(
                    method.name(), method.source(), ranges(method, new UnitWording(units))));
    return rows.named("Methods", "");
  }

  private static String ranges(Formula method, UnitWording wording) {
    return method.ranges().isEmpty()
        ? "none stated"
        : method.ranges().stream()
            .map(range -> range.quantity() + ": " + wording.of(range).ends())
            .collect(Collectors.joining("; "));
  }

  /** What a solver is, where it comes from, and what it was checked against. */
  static String credentials(SolverEntry solver) {
    String source =
        solver.source().isEmpty()
            ? ""
            : "Source: " + solver.source().replaceFirst("\\.$", "") + ".";
    String evidence =
        !isValidated(solver)
            ? "It is not validated."
            : "Strongest evidence: " + solver.evidence().label() + ".";
    return String.join(" ", solver.description(), source, evidence, solver.checks()).strip();
  }

  static boolean isValidated(SolverEntry solver) {
    return solver.evidence() != Evidence.NONE && solver.evidence() != Evidence.FROZEN;
  }

  static String caseText(Inputs inputs) {
    return new String(CaseFile.of(inputs).toBytes(), StandardCharsets.UTF_8);
  }
}
