package org.stanton.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stanton.data.Column;
import org.stanton.data.internal.Cells.Kind;

/** Reads Rigol's CSV. Many are ordinary tables; two layouts state the times in their header. */
final class RigolReader {
  private static final Pattern RIGOL =
      Pattern.compile(
          "[\" ]*X[\" ]*[,;\\t][\" ]*(?:CH ?\\d|MATH).*|(?i)[\" ]*X\\W.*\\WStart\\W+Increment\\b.*");
  private static final Pattern RIGOL_REVERSED =
      Pattern.compile("(?i)\\W*Increment\\W+Start\\W.*\\WX\\W*");
  private static final String NUMBER = "([-+]?\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d++)?)";
  private static final Pattern TIME_BASE =
      Pattern.compile(
          "(?i)\\bt0 ?= ?" + NUMBER + "s?[,;\\t\" ]++tInc ?= ?" + NUMBER + "s?[,;\\t\" ]*+$");

  private RigolReader() {}

  static boolean recognises(List<String> lines) {
    return lines.stream()
        .limit(10)
        .anyMatch(
            line ->
                RIGOL.matcher(line).matches()
                    || RIGOL_REVERSED.matcher(line).matches()
                    || TIME_BASE.matcher(line).find());
  }

  static List<Column> read(Reading reading, Lines lines, List<String> sample) throws IOException {
    Splitter splitter = Separators.find(reading, sample);
    List<Row> rows =
        Separators.rows(sample, splitter).stream().filter(row -> !row.isBlank()).toList();
    for (Row row : rows) {
      Matcher base = TIME_BASE.matcher(String.join(",", row.cells()));
      if (base.find()) {
        return belowTimeBase(
            reading, lines, splitter, rows.subList(rows.indexOf(row), rows.size()), base);
      }
      if (indexOf(row, "Increment") >= 0 && indexOf(row, "X") > indexOf(row, "Increment")) {
        throw reading.source.fault(
            row.line(),
            "the columns are not in the oscilloscope's order, so X cannot be made a time. Export it again, or give format=delimited.");
      }
    }
    Optional<Row> found =
        rows.stream()
            .filter(row -> indexOf(row, "Start") > 0 && indexOf(row, "Increment") > 0)
            .findFirst();
    if (found.isEmpty() || found.get() == rows.getLast()) {
      return DelimitedReader.read(reading, lines, sample);
    }
    Row names = found.get();
    Row units = rows.get(rows.indexOf(names) + 1);
    int channels = indexOf(names, "Start");
    double start = number(reading, units, channels);
    double step = number(reading, units, indexOf(names, "Increment"));
    List<Field> fields = new ArrayList<>();
    for (int index = 0; index < channels; index++) {
      Field field = new Field();
      field.kind = Kind.NUMBER;
      field.heading =
          index == 0
              ? new Heading("Time", "s")
              : Heading.of(names.cell(index)).withUnit(units.cell(index));
      fields.add(field);
    }
    Body body = new Body(reading, splitter.separator(), fields);
    body.preview(rows.subList(rows.indexOf(units) + 1, rows.size()));
    DelimitedReader.scan(reading, lines, splitter, body, units.line() + 1);
    Values times = fields.getFirst().values;
    for (int row = 0; row < times.size(); row++) {
      times.set(row, start + times.get(row) * step);
    }
    reading.note("Time is computed from the index, Start and Increment.");
    return body.columns();
  }

  /** The first row is such as "CH1V,t0 = -0.01s, tInc = 1e-09", perhaps after "Time(s)". */
  private static List<Column> belowTimeBase(
      Reading reading, Lines lines, Splitter splitter, List<Row> rows, Matcher base)
      throws IOException {
    Row names = rows.getFirst();
    List<Field> fields = new ArrayList<>();
    for (String name : names.cells().subList(0, Math.max(0, names.width() - 2))) {
      Field field = new Field();
      field.kind = Kind.NUMBER;
      field.heading = Heading.of(name.replaceFirst("^(CH\\d)([VAW])$", "$1 [$2]"));
      fields.add(field);
    }
    Body body = new Body(reading, splitter.separator(), fields);
    body.preview(rows.subList(1, rows.size()));
    DelimitedReader.scan(reading, lines, splitter, body, names.line() + 1);
    List<Column> columns = body.columns();
    if (!names.cell(0).matches("(?i)time.*")) {
      double start = Double.parseDouble(base.group(1));
      double step = Double.parseDouble(base.group(2));
      Values times = new Values();
      for (int row = 0; row < body.rows(); row++) {
        times.add(start + row * step);
      }
      columns.addFirst(new StoredColumn(new Heading("Time", "s"), times));
      reading.note("Time is computed from t0 and tInc.");
    }
    return columns;
  }

  private static int indexOf(Row row, String name) {
    return IntStream.range(0, row.width())
        .filter(index -> name.equalsIgnoreCase(row.cell(index)))
        .findFirst()
        .orElse(-1);
  }

  private static double number(Reading reading, Row row, int index) {
    return Numeral.of(row.cell(index))
        .map(Numeral::value)
        .orElseThrow(
            () ->
                reading.source.fault(
                    row.line(),
                    "Start and Increment have no numbers below them. Export it again, or give format=delimited."));
  }
}
