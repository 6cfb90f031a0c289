package org.stanton.data.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stanton.data.Column;
import org.stanton.data.ReadOption;
import org.stanton.data.internal.Cells.Kind;

/** Turns rows of cells into columns, and accounts for every row and cell that gives no number. */
final class Body {
  final Field[] fields;
  final DecimalMarks marks;

  private final Reading reading;
  private final char separator;
  private final boolean lenient;
  private final Map<Integer, Clock> clocks = new HashMap<>();
  private List<Row> header = List.of();
  private int rows;
  private int lastLine;

  /** The first row of text since the last row of data: a footer, unless more data follow. */
  private Row remark;

  Body(Reading reading, char separator, List<Field> fields) {
    this.reading = reading;
    this.separator = separator;
    this.fields = fields.toArray(Field[]::new);
    marks = new DecimalMarks(reading, separator, this.fields.length);
    lenient = reading.stated.get(ReadOption.INVALID).filter("missing"::equals).isPresent();
  }

  /** Names the rows that are skipped if they come again, as in joined files. */
  void expectAgain(List<Row> headerRows) {
    header = headerRows;
  }

  /** Learns the decimal marks from rows that will be added later. */
  void preview(List<Row> sample) {
    for (Row row : sample) {
      for (int index = 0; index < Math.min(fields.length, row.cells().size()); index++) {
        if (!fields[index].ignored && fields[index].kind != Kind.TEXT) {
          int column = index;
          Numeral.of(row.cell(index)).ifPresent(numeral -> marks.observe(column, numeral));
        }
      }
    }
  }

  int rows() {
    return rows;
  }

  void add(Row row) {
    if (row.isBlank() || isAside(row)) {
      return;
    }
    if (row.width() > fields.length) {
      String cure =
          separator == ','
              ? "If its commas are decimal marks, save it with semicolons"
              : "Correct it, or give separator=NAME";
      throw reading.source.fault(
          row.line(),
          "it has %d cells, but the table has %d columns. %s."
              .formatted(row.width(), fields.length, cure));
    }
    if (isShort(row)) {
      if (separator == ' ' && !lenient) {
        throw reading.source.fault(
            row.line(),
            "it has %d cells of %d, and spaces do not show which are absent. Fill them with NaN, or give invalid=missing if they are the last."
                .formatted(row.cells().size(), fields.length));
      }
      reading.tally("A row is short, so its last cells are missing values", row.line());
    }
    beginRow(row.line());
    for (int index = 0; index < fields.length; index++) {
      if (!fields[index].ignored) {
        fields[index].values.add(value(index, row.cell(index), row.line()));
      }
    }
  }

  private boolean isShort(Row row) {
    for (int index = row.cells().size(); index < fields.length && separator != 0; index++) {
      if (fields[index].holdsNumbers()) {
        return true;
      }
    }
    return false;
  }

  /** Counts a row whose values are about to be added. */
  void beginRow(int line) {
    if (remark != null && !lenient) {
      throw reading.source.fault(
          remark.line(),
          "%s interrupts the numbers. Start the line with # or give invalid=missing to skip it; or read one part, with last=%d or header=LINE."
              .formatted(
                  Reading.shown(String.join(" ", remark.cells()).strip()), remark.line() - 1));
    }
    if (++rows > Limits.ROWS) {
      throw reading.source.fault(line, "the table passes the limit of 100 million rows. Split it.");
    }
    remark = null;
    lastLine = line;
  }

  private boolean isAside(Row row) {
    if (row.isComment() || row.cell(0).matches("[%!].*") && isRemark(row)) {
      reading.tally("A comment was skipped", row.line());
      return true;
    }
    if (header.stream().anyMatch(each -> each.cells().equals(row.cells()))) {
      reading.tally("The header comes again, and was skipped", row.line());
      return true;
    }
    if (!isRemark(row)) {
      return false;
    }
    remark = remark == null ? row : remark;
    reading.tally("A line of text was skipped", row.line());
    return true;
  }

  /** Whether it has words where numbers belong, and no number at all. */
  private boolean isRemark(Row row) {
    boolean words = false;
    for (int index = 0; index < fields.length; index++) {
      String cell = row.cell(index);
      if (fields[index].holdsNumbers() && !Cells.isMissing(cell)) {
        if (fields[index].takes(cell)
            || !Character.isLetter(cell.charAt(0)) && cell.matches(".{0,3}\\d.*")) {
          return false;
        }
        words = true;
      }
    }
    return words
        || fields.length > 2
            && row.cells().size() == 1
            && fields[0].kind == Kind.TEXT
            && isShort(row);
  }

  /** What to store for a cell. */
  double value(int index, String cell, int line) {
    Field field = fields[index];
    if (field.kind == Kind.EMPTY) {
      field.kind = Cells.kind(cell);
    }
    if (field.kind == Kind.TEXT) {
      return field.code(cell, line);
    }
    if (field.kind == Kind.NUMBER) {
      Optional<Numeral> numeral = Numeral.of(cell).filter(field::takes);
      if (numeral.isPresent()) {
        double value = marks.value(index, numeral.get(), cell, line);
        if (Double.isInfinite(value)) {
          reading.tally("'" + field.name(index) + "' is infinite", line);
        }
        return value;
      }
    }
    double seconds = field.kind == Kind.TIME ? seconds(index, cell, line) : Double.NaN;
    if (Double.isNaN(seconds)) {
      missing(index, cell, line);
    }
    return seconds;
  }

  private double seconds(int index, String cell, int line) {
    Clock clock =
        clocks.computeIfAbsent(
            index, key -> new Clock(reading.stated.get(ReadOption.DATES).orElse("")));
    double seconds = clock.seconds(cell);
    if (clock.isInDoubt()) {
      throw reading.source.fault(
          line,
          Reading.shown(cell)
              + " may have the day or the month first. Give dates=day-first or dates=month-first.");
    }
    return seconds;
  }

  private void missing(int index, String cell, int line) {
    Field field = fields[index];
    if (!lenient && !Cells.isMissing(cell)) {
      throw reading.source.fault(
          line,
          "%s in column '%s' is not a %s. Correct it, or give invalid=missing to leave it out, text=%d to read the column as text, or last=%d to stop above it."
              .formatted(
                  Reading.shown(cell),
                  field.name(index),
                  field.kind == Kind.TIME ? "time" : "number",
                  index + 1,
                  line - 1));
    }
    if (field.kind != Kind.EMPTY) {
      reading.tally("'" + field.name(index) + "' has no value", line);
    }
  }

  /** The columns, without the unnamed and empty ones at either side. */
  List<Column> columns() {
    marks.settle();
    List<Field> kept = new ArrayList<>(List.of(fields));
    kept.removeIf(field -> field.ignored);
    while (!kept.isEmpty() && isVoid(kept.getLast())) {
      kept.removeLast();
    }
    while (!kept.isEmpty() && isVoid(kept.getFirst())) {
      kept.removeFirst();
    }
    List<Column> columns = new ArrayList<>();
    for (Field field : kept) {
      Doubts.serialDates(reading, field);
      columns.add(field.column(reading, columns.size()));
    }
    Doubts.summaryRow(reading, columns, lastLine);
    return columns;
  }

  private static boolean isVoid(Field field) {
    return field.kind == Kind.EMPTY && field.heading.name().isEmpty();
  }
}
