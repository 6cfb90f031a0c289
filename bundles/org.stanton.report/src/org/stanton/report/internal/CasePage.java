package org.stanton.report.internal;

import static org.stanton.report.internal.document.Rows.amount;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.Quantity;
import org.stanton.model.base.Study;
import org.stanton.report.Report;
import org.stanton.report.internal.document.Document;
import org.stanton.report.internal.document.Rows;

/** The content of the HTML report. */
public final class CasePage {
  private static final int COMPARED_IN_A_TABLE = 3;
  private static final int SOLVERS_IN_A_TABLE = 5;
  private static final int MOST_MEASURED_ROWS = 40;
  private static final long ATTACHED_BYTES = 4 << 20;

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
    addInputs(content.page, report.inputs());
    content.methods();
    String solver =
        report.outcomes().size() > 1 ? "all" : report.outcomes().getFirst().solver().id();
    addCase(content.page, report.inputs(), "stanton run case.stanton --solver " + solver);
    return content.page;
  }

  private void opening() {
    page.paragraph(CaseTables.summary(report));
    report.inputs().find("notes").ifPresent(notes -> page.paragraph(notes.text()));
    for (Study study : report.inputs().root().getStudies()) {
      page.paragraph(
          "The case holds the study “%s”, which 'stanton study' runs.".formatted(study.getName()));
    }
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

  /** Adds a section with the inputs as they were typed. */
  public static void addInputs(Document page, Inputs inputs) {
    Rows rows = new Rows("Part", "Input", "Value", "Path");
    String previous = "";
    for (Input input : CaseTables.inputs(inputs)) {
      String owner = input.path().substring(0, Math.max(input.path().lastIndexOf('.'), 0));
      String part =
          owner.isEmpty() ? "Case" : inputs.findPart(owner).map(Part::label).orElse(owner);
      String value = shown(input);
      rows.addTexts(
          previous.equals(owner + part) ? "" : part,
          input.label(),
          value.length() > 200 ? value.substring(0, 200) + "…" : value,
          input.path());
      previous = owner + part;
    }
    page.section("Inputs").table(rows.named("Inputs", ""));
  }

  /** An input's value as the form shows it. */
  private static String shown(Input input) {
    String text = input.text();
    if (input.kind() == Input.Kind.FLAG) {
      return Boolean.parseBoolean(text) ? "yes" : "no";
    }
    if (input.kind() == Input.Kind.QUANTITY && !input.isEmpty() && input.problem().isEmpty()) {
      String unit = Quantity.of(text).unit();
      if (text.endsWith(unit)) {
        String number = text.substring(0, text.length() - unit.length()).strip();
        String label = input.unit().label();
        return label.isEmpty() || "°".equals(label) ? number + label : number + " " + label;
      }
    }
    return input.choices().stream()
        .filter(choice -> choice.literal().equals(text))
        .map(Input.Choice::label)
        .findFirst()
        .orElse(text);
  }

  /** Adds a section with the case file and the files that it links to, as far as they are small. */
  public static void addCase(Document page, Inputs inputs, String command) {
    String text = CaseTables.caseText(inputs);
    page.section("The case")
        .paragraph("To run it again, save this text as case.stanton and type: " + command);
    page.add(new Document.Attachment("case.stanton", text.getBytes(StandardCharsets.UTF_8)));
    List<String> links = new ArrayList<>();
    long room = ATTACHED_BYTES;
    for (Input input : CaseTables.inputs(inputs)) {
      if (input.kind() == Input.Kind.FILE || input.kind() == Input.Kind.FILES) {
        Optional<List<Document.Attachment>> files = attachments(inputs, input, room);
        for (Document.Attachment file : files.orElse(List.of())) {
          page.add(file);
          room -= file.content().length;
        }
        links.add(
            "It needs %s (%s), relative to the case file. This page %s."
                .formatted(
                    input.text(),
                    input.path(),
                    files.isPresent() ? "carries a copy" : "has no copy"));
      }
    }
    page.items(links).add(new Document.Listing("Case", text));
  }

  /** Empty if the files are too large, or cannot be read. */
  private static Optional<List<Document.Attachment>> attachments(
      Inputs inputs, Input input, long room) {
    try {
      List<Document.Attachment> files = new ArrayList<>();
      long left = room;
      for (Path file :
          input.kind() == Input.Kind.FILE
              ? List.of(inputs.file(input.path()))
              : inputs.files(input.path())) {
        left -= Files.size(file);
        if (left < 0 || !Files.isRegularFile(file)) {
          return Optional.empty();
        }
        files.add(new Document.Attachment(file.getFileName().toString(), Files.readAllBytes(file)));
      }
      return Optional.of(files);
    } catch (IOException | InputException absent) {
      return Optional.empty();
    }
  }
}
