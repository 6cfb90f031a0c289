package org.stanton.data.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stanton.data.Column;
import org.stanton.data.ReadOption;

/** What a spreadsheet leaves in a table that looks like data: counts of days, and a row of sums. */
final class Doubts {
  private static final Pattern WHEN = Pattern.compile("(?iu)t|.*(?:date|time|дата|время).*");
  private static final Pattern SUMMARY =
      Pattern.compile("(?iu)(?:(?:grand )?totals?|sum|mean|average|итого|всего|сумма|среднее):?");

  /** A spreadsheet's counts of days for the years 1954 to 2119. */
  private static final double EARLIEST = 20_000;

  private static final double LATEST = 80_000;

  private Doubts() {}

  /** Turns a column of serial dates into times if the user says so, and otherwise notes it. */
  static void serialDates(Reading reading, Field field) {
    Values values = field.values;
    if (field.kind != Cells.Kind.NUMBER
        || !(field.heading.unit() + field.unitInCells).isEmpty()
        || !WHEN.matcher(field.heading.name()).matches()
        || IntStream.range(0, values.size())
            .anyMatch(row -> values.get(row) < EARLIEST || values.get(row) > LATEST)) {
      return;
    }
    if (reading.stated.get(ReadOption.DATES).filter("serial"::equals).isEmpty()) {
      reading.note(
          "'%s' may hold a spreadsheet's dates, counted in days. If so, give dates=serial."
              .formatted(field.heading.name()));
      return;
    }
    double midnight =
        Math.floor(
            IntStream.range(0, values.size())
                .mapToDouble(values::get)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0));
    for (int row = 0; row < values.size(); row++) {
      // A spreadsheet's times are whole milliseconds, and the rest is rounding.
      values.set(row, Math.rint((values.get(row) - midnight) * 86_400_000) / 1000);
    }
    field.kind = Cells.Kind.TIME;
  }

  /** Notes a last row that calls itself a sum or a mean. */
  static void summaryRow(Reading reading, List<Column> columns, int line) {
    columns.stream()
        .filter(column -> column.isText() && column.size() > 1)
        .map(column -> column.text(column.size() - 1))
        .filter(SUMMARY.asMatchPredicate())
        .findFirst()
        .ifPresent(
            word ->
                reading.note(
                    "The last row, '%s', was read as data. Give last=%d to leave it out."
                        .formatted(word, line - 1)));
  }
}
