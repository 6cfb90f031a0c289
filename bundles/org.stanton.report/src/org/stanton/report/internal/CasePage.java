package org.stanton.report.internal;

import static org.stanton.report.internal.document.Rows.amount;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stanton.core.Outcome;
import org.stanton.core.measurement.Measured;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.core.result.ResultTable;
import org.stanton.core.result.Scalar;
import org.stanton.report.Report;
import org.stanton.report.internal.document.Document;
import org.stanton.report.internal.document.Rows;

/** The content of the HTML report. */
final class CasePage {
  private static final int COMPARED_IN_A_TABLE = 3;
  private static final int SOLVERS_IN_A_TABLE = 5;
  private static final int MOST_MEASURED_ROWS = 40;

  private final Report report;
  private final Document page;
  private final List<Outcome> solved;

  private CasePage(Report report) {
    this.report = report;
    page = new Document(report.title(), report.units());
    solved = CaseTables.solved(report);
  }

  static Document of(Report report) {
    CasePage content = new CasePage(report);
    content.opening();
    content.results();
    content.measurements();
    CaseSections.addInputs(content.page, report.inputs());
    content.methods();
    String solver =
        report.outcomes().size() > 1 ? "all" : report.outcomes().getFirst().solver().id();
    CaseSections.addCase(
        content.page, report.inputs(), "stanton run case.stanton --solver " + solver);
    return content.page;
  }

  private void opening() {
    page.paragraph(CaseTables.summary(report));
    report.inputs().find("notes").ifPresent(notes -> page.paragraph(notes.text()));
    CaseTables.studies(report).forEach(page::paragraph);
    report.outcomes().stream()
        .map(Outcome::solver)
        .filter(solver -> !CaseTables.isValidated(solver))
        .forEach(solver -> page.paragraph(solver.name() + " is not validated. " + solver.checks()));
    page.alerts("Failed", Doubts.failures(report)).alerts("Warnings", Doubts.warnings(report));
    if (report.outcomes().size() == 1 && !solved.isEmpty()) {
      page.add(
          new Document.Headlines(
              solved.getFirst().orThrow().scalars().stream().filter(Scalar::isHeadline).toList()));
    }
    CaseFigures.addSketch(page, report);
  }

  private void results() {
    if (solved.isEmpty()) {
      return;
    }
    if (report.outcomes().size() > 1) {
      comparison();
    }
    List<Document.Figure> figures = CaseFigures.plots(report);
    if (!figures.isEmpty()) {
      page.section("Plots");
      figures.forEach(page::add);
    }
    page.section("Results");
    int tables = Math.ceilDiv(solved.size(), SOLVERS_IN_A_TABLE);
    for (int table = 0; table < tables; table++) {
      page.table(
          scalars(
              solved.subList(
                  solved.size() * table / tables, solved.size() * (table + 1) / tables)));
    }
    if (solved.stream()
        .flatMap(outcome -> outcome.orThrow().scalars().stream())
        .anyMatch(scalar -> scalar.uncertainty().isPresent())) {
      page.paragraph("± is the half-width of the 95 % interval.");
    }
    for (Outcome outcome : solved) {
      String whose = solved.size() > 1 ? ", " + outcome.solver().name() : "";
      outcome
          .orThrow()
          .tables()
          .forEach(
              table ->
                  page.table(
                      new ResultTable(
                          table.name(), table.label() + whose, table.headings(), table.rows())));
    }
    page.items(Doubts.notes(report));
  }

  /** A row for each quantity, and a column for each solver. */
  private ResultTable scalars(List<Outcome> outcomes) {
    boolean isAlone = report.outcomes().size() == 1;
    Map<String, Output> outputs = new LinkedHashMap<>();
    List<String> headings = new ArrayList<>(List.of("Quantity"));
    for (Outcome outcome : outcomes) {
      headings.add(isAlone ? "Value" : outcome.solver().name());
      outcome
          .orThrow()
          .scalars()
          .forEach(scalar -> outputs.putIfAbsent(scalar.name(), scalar.output()));
    }
    headings.addAll(isAlone ? List.of("Unit", "Name") : List.of("Unit"));
    Rows rows = new Rows(headings);
    for (Output output : outputs.values()) {
      List<String> cells = new ArrayList<>(List.of(output.label()));
      for (Outcome outcome : outcomes) {
        cells.add(
            outcome
                .orThrow()
                .findScalar(output.name())
                .map(scalar -> Amounts.number(scalar, report.units()))
                .orElse(Amounts.NONE));
      }
      cells.addAll(List.of(output.dimension().unit(report.units()).label(), output.name()));
      rows.addTexts(cells.subList(0, headings.size()).toArray(String[]::new));
    }
    return rows.named("Results", "");
  }

  private void comparison() {
    Result reference = solved.getFirst().orThrow();
    page.section("Comparison of solvers")
        .paragraph("Differences are from " + solved.getFirst().solver().name() + ".");
    List<Output> outputs = TextComparison.compared(report);
    for (int from = 0; from < outputs.size(); from += COMPARED_IN_A_TABLE) {
      List<Output> some =
          outputs.subList(from, Math.min(outputs.size(), from + COMPARED_IN_A_TABLE));
      List<String> headings = new ArrayList<>(List.of("Solver"));
      some.forEach(output -> headings.addAll(List.of(output.label(), "")));
      headings.add("Status");
      Rows rows = new Rows(headings);
      for (Outcome outcome : report.outcomes()) {
        List<ResultTable.Cell> cells = new ArrayList<>(List.of(Rows.text(outcome.solver().name())));
        for (Output output : some) {
          Optional<Scalar> own =
              outcome
                  .result()
                  .flatMap(result -> result.findScalar(output.name()))
                  .filter(scalar -> scalar.value().isPresent());
          cells.add(
              own.map(scalar -> amount(scalar.value(), output.dimension()))
                  .orElse(Rows.text(Amounts.NONE)));
          cells.add(
              Rows.text(
                  own.flatMap(
                          scalar ->
                              reference
                                  .findScalar(output.name())
                                  .map(base -> Amounts.difference(scalar, base, report.units())))
                      .orElse("")));
        }
        cells.add(Rows.text(outcome.status().id()));
        rows.add(cells);
      }
      page.table(rows.named("Comparison", ""));
    }
  }

  private void measurements() {
    List<Measured> measurements = CaseTables.measurements(report);
    if (measurements.isEmpty()) {
      return;
    }
    page.section("Measurements")
        .paragraph(
            "A deviation is computed minus measured, at the points that the computed profile reaches.");
    page.table(CaseTables.deviations(report)).items(CaseTables.measurementNotes(report));
    for (Measured measured : measurements) {
      List<Column> columns = new ArrayList<>(List.of(measured.places(), measured.values()));
      measured.values().uncertainty().ifPresent(columns::add);
      if (measured.places().size() <= MOST_MEASURED_ROWS) {
        Rows rows = new Rows(columns.stream().map(column -> column.output().label()).toList());
        IntStream.range(0, measured.places().size())
            .forEach(
                row ->
                    rows.add(
                        columns.stream()
                            .map(column -> amount(column.value(row), column.output().dimension()))
                            .toList()));
        page.table(rows.named(measured.name(), measured.name()));
      }
    }
  }

  private void methods() {
    page.section("Methods");
    for (Outcome outcome : report.outcomes()) {
      page.subsection(outcome.solver().name() + " (" + outcome.solver().id() + ")");
      page.paragraph(CaseTables.credentials(outcome.solver()));
      page.table(CaseTables.methods(List.of(outcome), report.units()));
    }
  }
}
