package org.stanton.study.internal.findings;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.stanton.core.SolverEntry;
import org.stanton.core.Status;
import org.stanton.core.internal.UnitWording;
import org.stanton.core.result.ResultTable;
import org.stanton.model.InputException;
import org.stanton.model.UnitSystem;
import org.stanton.model.internal.support.AtomicFiles;
import org.stanton.report.internal.CaseSections;
import org.stanton.report.internal.Json;
import org.stanton.report.internal.ResultJson;
import org.stanton.report.internal.Targets;
import org.stanton.report.internal.document.Document;
import org.stanton.report.internal.document.Documents;
import org.stanton.report.internal.document.TextPage;
import org.stanton.study.internal.points.CsvRows;
import org.stanton.study.internal.points.Evaluator;
import org.stanton.study.internal.points.Points;
import org.stanton.study.internal.points.Row;
import org.stanton.study.internal.points.Tally;
import org.stanton.study.internal.study.Sweep;

/** Writes a study as text, JSON, CSV, a page, a workbook or pictures. */
public final class StudyReports {
  /** The extensions that pick a format. */
  public static final List<String> EXTENSIONS =
      List.of("csv", "json", "txt", "html", "xlsx", "svg", "png", "md");

  private static final int MOST_ROWS_IN_TEXT = 200;
  private static final int MOST_ROWS_ON_PAGE = 1000;
  private static final int MOST_ROWS_IN_WORKBOOK = 100_000;

  private StudyReports() {}

  /** The extension of a file that a study of this many points can be written to. */
  public static String requireWritable(Path file, int points) {
    String extension = Targets.require(file, EXTENSIONS);
    if ("xlsx".equals(extension) && points > MOST_ROWS_IN_WORKBOOK) {
      throw new InputException(
          "%s: A workbook takes up to %s points, and the study has %s. Write .csv instead."
              .formatted(file, MOST_ROWS_IN_WORKBOOK, points));
    }
    return extension;
  }

  /** Writes it atomically in the format of the file's extension, and gives the files written. */
  public static List<Path> write(StudyResult result, Path file, UnitSystem units)
      throws IOException {
    switch (requireWritable(file, result.points().size())) {
      case "csv" ->
          AtomicFiles.write(
              file,
              stream -> {
                CsvRows csv = new CsvRows(result.evaluator(), stream);
                result.points().read(csv);
                csv.pause();
              });
      case "json" -> Json.write(file, json(result));
      case "txt" ->
          AtomicFiles.write(file, text(result, units, true).getBytes(StandardCharsets.UTF_8));
      case "xlsx" -> {
        return Documents.write(workbook(result, units), file);
      }
      default -> {
        return Documents.write(page(result, units), file);
      }
    }
    return List.of(file);
  }

  /** A summary for a terminal. */
  public static String text(StudyResult result, UnitSystem units, boolean withWarnings) {
    Document text = opening(result, units, withWarnings);
    addPoints(text, result, MOST_ROWS_IN_TEXT, false);
    addTables(text, result);
    return TextPage.of(text);
  }

  public static Json.Content json(StudyResult result) {
    return json -> {
      Findings findings = result.findings();
      List<SolverEntry> solvers = result.evaluator().solvers();
      json.writeStartObject();
      json.writeStringField("case", result.inputs().root().getName());
      json.writeStringField("kind", result.kind().id());
      json.writeStringField("study", result.study().getName());
      json.writeStringField("type", result.type());
      json.writeStringField("solver", solvers.size() == 1 ? solvers.getFirst().id() : null);
      json.writeStringField("status", findings.status().id());
      json.writeStringField("error", findings.failure().orElse(null));
      json.writeNumberField("points", result.points().size());
      json.writeNumberField("failed", result.points().tally().count(Status.FAILED));
      findings.facts().writeMembers(json);
      Json.texts(json, "notes", findings.notes());
      ResultJson.warnings(json, findings.warnings());
      if (result.study() instanceof Sweep) {
        json.writeArrayFieldStart("rows");
        result.points().read(row -> writeRow(json, result.evaluator(), row));
        json.writeEndArray();
      }
      json.writeEndObject();
    };
  }

  private static void writeRow(JsonGenerator json, Evaluator evaluator, Row row)
      throws IOException {
    json.writeStartObject();
    new Facts().point(evaluator, row).writeMembers(json);
    json.writeStringField("status", row.status().id());
    Json.texts(json, "warnings", row.remarks());
    json.writeEndObject();
  }

  private static Document page(StudyResult result, UnitSystem units) {
    Document page = opening(result, units, true);
    result.charts().forEach(chart -> page.add(chart.figure()));
    addTables(page, result);
    addPoints(page, result, MOST_ROWS_ON_PAGE, true);
    page.section("Solvers")
        .items(
            result.evaluator().solvers().stream()
                .map(solver -> solver.name() + " (" + solver.id() + "). " + solver.checks())
                .toList());
    return withCase(page, result);
  }

  private static Document workbook(StudyResult result, UnitSystem units) {
    Document book = opening(result, units, true);
    Points points = result.points();
    book.table(
        PointTables.of(
            "Points",
            result.evaluator(),
            points.rows(0, points.size()),
            points.tally().outputsWithValues(),
            true));
    addTables(book, result);
    return withCase(book, result);
  }

  private static Document withCase(Document document, StudyResult result) {
    CaseSections.addInputs(document, result.inputs());
    CaseSections.addCase(document, result.inputs(), "stanton study case.stanton");
    return document;
  }

  private static Document opening(StudyResult result, UnitSystem units, boolean withWarnings) {
    Findings findings = result.findings();
    Tally tally = result.points().tally();
    Document document =
        new Document(result.inputs().root().getName() + ": " + result.study().getName(), units)
            .paragraph(Objects.requireNonNullElse(result.study().getQuestion(), ""))
            .paragraph(
                "%s points by %s: %s ok, %s with warnings, %s failed."
                    .formatted(
                        result.points().size(),
                        result.evaluator().solvers().stream()
                            .map(SolverEntry::id)
                            .collect(Collectors.joining(", ")),
                        tally.count(Status.OK),
                        tally.count(Status.WARNING),
                        tally.count(Status.FAILED)));
    findings.summary().forEach(document::paragraph);
    document.alerts("The study failed", findings.failure().stream().toList());
    if (withWarnings) {
      document.alerts(
          "Warnings", findings.warnings().stream().map(new UnitWording(units)::of).toList());
    }
    return document;
  }

  private static void addPoints(Document document, StudyResult result, int most, boolean explains) {
    Points points = result.points();
    if (!(result.study() instanceof Sweep)) {
      return;
    }
    if (points.size() > most) {
      document.paragraph("The points are too many to list here. A CSV file has them all.");
    } else {
      List<Row> rows = points.rows(0, most);
      add(document, PointTables.of("Points", result.evaluator(), rows, result.shown(), explains));
    }
  }

  private static void addTables(Document document, StudyResult result) {
    result.findings().tables().forEach(table -> add(document, table));
    if (!result.findings().notes().isEmpty()) {
      document.subsection("Notes").items(result.findings().notes());
    }
  }

  private static void add(Document document, ResultTable table) {
    document.subsection(table.label());
    document.table(new ResultTable(table.name(), "", table.headings(), table.rows()));
  }
}
