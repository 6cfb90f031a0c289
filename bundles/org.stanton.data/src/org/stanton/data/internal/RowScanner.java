package org.stanton.data.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.stanton.data.internal.Cells.Kind;

/**
 * Feeds delimited lines to a {@link Body}. An ordinary row is parsed from its bytes with no
 * allocation; any other is split into texts, and takes the careful way.
 */
final class RowScanner {
  private final Reading reading;
  private final Lines lines;
  private final Splitter splitter;
  private final Body body;
  private final Field[] fields;
  private final NumberScanner numbers = new NumberScanner();
  private final double[] values;
  private final char[] marks;
  private final int[] textStarts;
  private final int[] textEnds;
  private final char separator;
  private boolean plainNumbers;
  private boolean hasNumber;
  private boolean cellsSpanLines = true;

  /** The last field of numbers: a row that ends before it is short. */
  private int lastNumbers;

  RowScanner(Reading reading, Lines lines, Splitter splitter, Body body) {
    this.reading = reading;
    this.lines = lines;
    this.splitter = splitter;
    this.body = body;
    fields = body.fields;
    separator = splitter.separator();
    values = new double[fields.length];
    marks = new char[fields.length];
    textStarts = new int[fields.length];
    textEnds = new int[fields.length];
    learn();
  }

  /** For a format in which every line is a row, whatever quotes its text holds. */
  RowScanner withoutBrokenCells() {
    cellsSpanLines = false;
    return this;
  }

  /** Reads up to the end, or up to a row that ends the data, which it returns. */
  Optional<Row> read(Predicate<Row> endsData) throws IOException {
    while (lines.hasNext()) {
      if (!plainNumbers || !quickRow()) {
        Row row = nextRow();
        if (endsData.test(row)) {
          return Optional.of(row);
        }
        body.add(row);
        learn();
      }
    }
    return Optional.empty();
  }

  private void learn() {
    boolean any = false;
    boolean plain = true;
    for (int index = 0; index < fields.length; index++) {
      char mark = body.marks.of(index);
      marks[index] = mark == separator ? 0 : mark;
      any |= fields[index].holdsNumbers();
      lastNumbers = fields[index].holdsNumbers() ? index : lastNumbers;
      plain &= fields[index].unitInCells.isEmpty();
    }
    plainNumbers = any && plain;
  }

  private Row nextRow() throws IOException {
    String text = lines.next();
    int line = lines.number;
    while (cellsSpanLines && !text.startsWith("#") && splitter.isOpen(text)) {
      if (!lines.hasNext()
          || lines.number - line >= Limits.LINES_IN_A_CELL
          || text.length() > Limits.LINE_BYTES) {
        throw reading.source.fault(line, "a quote is opened and never closed. Close or remove it.");
      }
      text += "\n" + lines.next();
    }
    return new Row(line, splitter.split(text));
  }

  /** Adds the next line if it is ordinary, and otherwise leaves everything as it was. */
  private boolean quickRow() {
    byte[] bytes = lines.buffer;
    int at = lines.position;
    if (bytes[at] == '#' || bytes[at] == '/') {
      return false;
    }
    hasNumber = false;
    for (int index = 0; index < fields.length; index++) {
      at = skipPadding(bytes, at);
      at = fields[index].kind == Kind.NUMBER ? number(bytes, at, index) : other(bytes, at, index);
      if (at < 0) {
        return false;
      }
      int next = skipPadding(bytes, at);
      if (bytes[next] == separator && separator != '\n') {
        at = next + 1;
      } else if (Lines.isLineEnd(bytes[next])
          ? index >= lastNumbers
          : separator == ' ' && next > at) {
        at = next;
      } else {
        return false;
      }
    }
    while (!Lines.isLineEnd(bytes[at])) {
      if (bytes[at] != separator && bytes[at] != ' ') {
        return false;
      }
      at++;
    }
    if (hasNumber) {
      lines.pass(at);
      commit();
    }
    return hasNumber;
  }

  private int skipPadding(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t' && separator != '\t') {
      at++;
    }
    return at;
  }

  private int number(byte[] bytes, int start, int index) {
    boolean quoted = bytes[start] == '"';
    int end = numbers.scan(bytes, quoted ? start + 1 : start, marks[index]);
    if (end < 0) {
      values[index] = Double.NaN;
      boolean isNan =
          (bytes[start] | 0x20) == 'n'
              && (bytes[start + 1] | 0x20) == 'a'
              && (bytes[start + 2] | 0x20) == 'n';
      // Unless a separator follows, the caller sees that this cell is not empty after all.
      return isNan ? start + 3 : separator == ' ' ? -1 : start;
    }
    values[index] = numbers.value;
    hasNumber = true;
    if (quoted) {
      return bytes[end] == '"' ? end + 1 : -1;
    }
    return end;
  }

  private int other(byte[] bytes, int start, int index) {
    boolean quoted = bytes[start] == '"';
    int first = quoted ? start + 1 : start;
    int at = first;
    while (bytes[at] != '"'
        && !Lines.isLineEnd(bytes[at])
        && (quoted || bytes[at] != separator && bytes[at] != '\t')) {
      at++;
    }
    textStarts[index] = first;
    textEnds[index] = at;
    Field field = fields[index];
    if (quoted != (bytes[at] == '"')
        || bytes[first] == '#'
        || field.kind == Kind.EMPTY && at > first) {
      return -1;
    }
    return quoted ? at + 1 : at;
  }

  private void commit() {
    body.beginRow(lines.number);
    for (int index = 0; index < fields.length; index++) {
      Field field = fields[index];
      if (field.kind == Kind.NUMBER) {
        double value = values[index];
        field.values.add(Double.isNaN(value) ? body.value(index, "", lines.number) : value);
      } else if (!field.ignored) {
        String text = Splitter.trimmed(lines.text(textStarts[index], textEnds[index]));
        field.values.add(body.value(index, text, lines.number));
      }
    }
  }
}
