package org.stanton.study.internal.points;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.stanton.report.internal.Csv;

/** Writes a study's CSV as its rows come. The stream only ever gets whole rows. */
public final class CsvRows implements Workers.Sink<Row> {
  private static final int BUFFER = 1 << 16;

  private final List<Factor> factors;
  private final OutputStream stream;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final CsvWriter csv = Csv.writer(pending);

  public CsvRows(Evaluator evaluator, OutputStream stream) {
    this.stream = stream;
    factors = evaluator.factors();
    List<String> headings = new ArrayList<>();
    for (Factor factor : factors) {
      headings.add(
          factor.isNumber() ? Csv.heading(factor.path(), factor.dimension()) : factor.path());
    }
    evaluator
        .outputs()
        .forEach(output -> headings.add(Csv.heading(output.name(), output.dimension())));
    headings.addAll(List.of("status", "warnings"));
    csv.writeRecord(headings);
  }

  @Override
  public void add(Row row) throws IOException {
    List<String> cells = new ArrayList<>();
    for (int index = 0; index < factors.size(); index++) {
      cells.add(cell(factors.get(index), row.inputs()[index]));
    }
    for (double value : row.outputs()) {
      cells.add(Csv.number(value));
    }
    cells.add(row.status().id());
    cells.add(Csv.text(row.remarksText()));
    csv.writeRecord(cells);
    if (pending.size() > BUFFER) {
      pause();
    }
  }

  @Override
  public void pause() throws IOException {
    csv.flush();
    if (pending.size() > 0) {
      pending.writeTo(stream);
      pending.reset();
    }
  }

  private static String cell(Factor factor, double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return switch (factor.kind()) {
      case CHOICE -> Csv.text(factor.choices().get((int) value));
      case WHOLE -> Long.toString((long) value);
      case QUANTITY, FRACTION -> Csv.number(value);
    };
  }
}
