package org.stanton.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stanton.core.Outcome;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.internal.support.AtomicFiles;
import org.stanton.report.Report;

/**
 * One rectangular table, so that any program reads it. Each solver has a block of rows: its
 * profiles and fields side by side, and in the first row its scalars and warnings.
 */
public final class CsvFormat implements ReportFormat {
  @Override
  public List<Path> write(Report report, Path file) throws IOException {
    AtomicFiles.write(
        file,
        stream -> {
          try (CsvWriter csv = Csv.writer(stream)) {
            write(report, csv);
          } catch (UncheckedIOException failure) {
            throw failure.getCause();
          }
        });
    return List.of(file);
  }

  private static void write(Report report, CsvWriter csv) {
    List<Map<String, double[]>> blocks =
        report.outcomes().stream().map(CsvFormat::columns).toList();
    Set<String> headings = new LinkedHashSet<>();
    blocks.forEach(block -> headings.addAll(block.keySet()));
    List<String> header = new ArrayList<>(List.of("case", "solver"));
    header.addAll(headings);
    header.addAll(List.of("status", "warnings"));
    csv.writeRecord(header);
    for (int index = 0; index < blocks.size(); index++) {
      Outcome outcome = report.outcomes().get(index);
      Map<String, double[]> block = blocks.get(index);
      int rows = block.values().stream().mapToInt(values -> values.length).reduce(1, Math::max);
      for (int row = 0; row < rows; row++) {
        List<String> cells = new ArrayList<>();
        cells.add(Csv.text(report.title()));
        cells.add(Csv.text(outcome.solver().id()));
        for (String heading : headings) {
          double[] values = block.get(heading);
          cells.add(values != null && row < values.length ? Csv.number(values[row]) : "");
        }
        cells.add(outcome.status().id());
        cells.add(row == 0 ? Csv.doubts(outcome) : "");
        csv.writeRecord(cells);
      }
    }
  }

  private static Map<String, double[]> columns(Outcome outcome) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    Result result = outcome.result().orElseGet(() -> Result.builder().build());
    for (Scalar scalar : result.scalars()) {
      Column column = Column.withGaps(scalar.output(), scalar.value().orElse(Double.NaN));
      boolean isUncertain = scalar.uncertainty().isPresent();
      put(
          columns,
          "",
          isUncertain ? column.plusOrMinus(scalar.uncertainty().getAsDouble()) : column);
    }
    for (Profile profile : result.profiles()) {
      profile.allColumns().forEach(column -> put(columns, profile.name() + ".", column));
    }
    for (Field field : result.fields()) {
      CaseTables.nodes(field).forEach(column -> put(columns, field.name() + ".", column));
    }
    return columns;
  }

  private static void put(Map<String, double[]> columns, String prefix, Column column) {
    String heading = Csv.heading(prefix + column.name(), column.output().dimension());
    columns.put(Csv.text(heading), column.toArray());
    column.uncertainty().ifPresent(spread -> put(columns, prefix, spread));
  }
}
