package org.stanton.report.internal;

import static org.stanton.report.internal.document.Rows.amount;
import static org.stanton.report.internal.document.Rows.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stanton.core.Outcome;
import org.stanton.core.measurement.Measured;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.core.result.Frame;
import org.stanton.core.result.Output;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.core.result.ResultTable;
import org.stanton.core.result.Scalar;
import org.stanton.model.Dimension;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.UnitSystem;
import org.stanton.report.Report;
import org.stanton.report.internal.document.Document;
import org.stanton.report.internal.document.Documents;
import org.stanton.report.internal.document.Rows;

/** All the numbers of a report as XLSX. */
public final class WorkbookFormat implements ReportFormat {
  @Override
  public List<Path> write(Report report, Path file) throws IOException {
    Document book = new Document(report.title(), UnitSystem.SI);
    book.paragraph(CaseTables.summary(report))
        .alerts("Failed", Doubts.failures(report))
        .alerts("Warning", Doubts.warnings(report.withUnits(UnitSystem.SI)));
    book.table(results(report)).table(inputs(report.inputs()));
    for (Outcome outcome : report.outcomes()) {
      String id = outcome.solver().id();
      book.paragraph(id + ": " + CaseTables.credentials(outcome.solver()));
      String suffix = report.outcomes().size() > 1 ? " " + id.substring(id.indexOf('.') + 1) : "";
      outcome.result().ifPresent(result -> addShapes(book, result, suffix));
    }
    book.table(CaseTables.deviations(report)).items(CaseTables.measurementNotes(report));
    for (Measured measured : CaseTables.measurements(report)) {
      book.add(
          new Document.Numbers(measured.name(), List.of(measured.places(), measured.values())));
    }
    book.table(CaseTables.methods(report.outcomes(), UnitSystem.SI))
        .add(new Document.Listing("Case", CaseTables.caseText(report.inputs())));
    return Documents.write(book, file);
  }

  /** A row for each solver, so that each column has one unit. */
  private static ResultTable results(Report report) {
    Map<String, Dimension> columns = new LinkedHashMap<>();
    List<Map<String, OptionalDouble>> values = new ArrayList<>();
    for (Outcome outcome : report.outcomes()) {
      Map<String, OptionalDouble> own = new HashMap<>();
      for (Scalar scalar : outcome.result().map(Result::scalars).orElse(List.of())) {
        columns.putIfAbsent(scalar.name(), scalar.output().dimension());
        own.put(scalar.name(), scalar.value());
        if (scalar.uncertainty().isPresent()) {
          columns.putIfAbsent(scalar.name() + "Uncertainty", scalar.output().dimension());
          own.put(scalar.name() + "Uncertainty", scalar.uncertainty());
        }
      }
      values.add(own);
    }
    Rows rows =
        new Rows(
            Stream.of(
                    List.of("case", "solver", "status"),
                    List.copyOf(columns.keySet()),
                    List.of("warnings"))
                .flatMap(List::stream)
                .toList());
    for (int index = 0; index < values.size(); index++) {
      Outcome outcome = report.outcomes().get(index);
      Map<String, OptionalDouble> own = values.get(index);
      List<ResultTable.Cell> cells =
          new ArrayList<>(
              List.of(
                  text(report.title()), text(outcome.solver().id()), text(outcome.status().id())));
      columns.forEach(
          (name, dimension) ->
              cells.add(amount(own.getOrDefault(name, OptionalDouble.empty()), dimension)));
      cells.add(text(Csv.doubts(outcome)));
      rows.add(cells);
    }
    return rows.named("Results", "");
  }

  /** The inputs as typed, and the quantities among them as numbers too. */
  public static ResultTable inputs(Inputs inputs) {
    Rows rows = new Rows("Path", "Input", "As typed", "Value");
    for (Input input : CaseTables.inputs(inputs)) {
      boolean isNumber =
          (input.kind() == Input.Kind.QUANTITY || input.kind() == Input.Kind.INTEGER)
              && input.problem().isEmpty();
      rows.add(
          text(input.path()),
          text(input.label()),
          text(input.text()),
          isNumber ? amount(input.number(), input.dimension()) : text(""));
    }
    return rows.named("Inputs", "");
  }

  private static void addShapes(Document book, Result result, String suffix) {
    for (Profile profile : result.profiles()) {
      book.add(new Document.Numbers(profile.name() + suffix, profile.allColumns()));
      addFrames(book, result, profile, suffix);
    }
    for (Field field : result.fields()) {
      book.add(new Document.Numbers(field.name() + suffix, CaseTables.nodes(field)));
    }
    for (ResultTable table : result.tables()) {
      book.table(
          new ResultTable(table.name() + suffix, table.label(), table.headings(), table.rows()));
    }
    book.items(result.notes());
  }

  /** A profile that varies in time: its frames one below the other. */
  private static void addFrames(Document book, Result result, Profile profile, String suffix) {
    List<Frame> frames =
        result.frames().stream()
            .filter(frame -> frame.state().findProfile(profile.name()).isPresent())
            .toList();
    if (frames.isEmpty()) {
      return;
    }
    List<Column> columns = new ArrayList<>();
    Function<Frame, Profile> own = frame -> frame.state().profile(profile.name());
    columns.add(
        Column.of(
            new Output("frameTime", "Time", Dimension.TIME),
            frames.stream()
                .flatMapToDouble(
                    frame ->
                        IntStream.range(0, own.apply(frame).size())
                            .mapToDouble(row -> frame.time()))
                .toArray()));
    for (Column first : own.apply(frames.getFirst()).allColumns()) {
      columns.add(
          Column.withGaps(
              first.output(),
              frames.stream()
                  .map(own)
                  .flatMapToDouble(
                      each ->
                          IntStream.range(0, each.size())
                              .mapToDouble(
                                  row ->
                                      each.findColumn(first.name())
                                          .map(column -> column.value(row))
                                          .orElse(Double.NaN)))
                  .toArray()));
    }
    book.add(new Document.Numbers(profile.name() + " in time" + suffix, columns));
  }
}
