package org.stanton.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stanton.data.Column;
import org.stanton.data.ReadOption;
import org.stanton.data.Table;
import org.stanton.data.internal.Cells.Kind;

/**
 * Reads LabVIEW measurement files. Segments are joined, and the stated count of samples is ignored.
 */
final class LabviewReader {
  private static final String NAMES = "X_Value";

  private final Reading reading;
  private final Lines lines;
  private final Map<String, Row> settings = new HashMap<>();
  private final Values times = new Values();
  private Splitter splitter;

  LabviewReader(Reading reading, Lines lines) {
    this.reading = reading;
    this.lines = lines;
  }

  List<Column> read(List<String> sample) throws IOException {
    splitter =
        Splitter.named(
            reading.stated.get(ReadOption.SEPARATOR).orElseGet(() -> declaredSeparator(sample)));
    reading.settle(ReadOption.SEPARATOR, splitter.name());
    Row names =
        header()
            .orElseThrow(
                () ->
                    reading.source.fault(
                        "this LabVIEW file ends before its X_Value line. Export it again, or give format=delimited."));
    settings.forEach((key, row) -> reading.properties.put(key, row.cell(1)));
    String mode = setting("X_Columns", 1);
    // LabVIEW never groups thousands, and so a comma is decimal just as it is among semicolons.
    Body body = new Body(reading, splitter.equals(Splitter.COMMA) ? ',' : ';', fields(names, mode));
    RowScanner scanner = new RowScanner(reading, lines, splitter, body).withoutBrokenCells();
    boolean more = true;
    while (more) {
      int first = body.rows();
      Optional<Row> next = scanner.read(row -> isSetting(row.cell(0)));
      while (next.isPresent() && skipSpecial(next.get())) {
        next = scanner.read(row -> isSetting(row.cell(0)));
      }
      reading.zones.add(new Table.Zone("", first, body.rows() - first, List.of()));
      if ("No".equals(mode)) {
        addTimes(body.rows() - first);
      }
      more = next.isPresent() && nextSegment(next.get(), names);
    }
    if (reading.zones.size() > 1) {
      reading.note("Its " + reading.zones.size() + " segments were joined.");
    }
    Field last = body.fields[body.fields.length - 1];
    last.ignored |= last.kind == Kind.TEXT && last.column(reading, 0).missing() == body.rows();
    if ("Multi".equals(mode)) {
      RepeatedTimes.ignore(body, index -> index % 2 == 0);
    }
    List<Column> columns = body.columns();
    if ("No".equals(mode)) {
      columns.addFirst(new StoredColumn(abscissa(1), times));
      reading.note("The first column is computed from X0 and Delta_X.");
    }
    return columns;
  }

  private static String declaredSeparator(List<String> sample) {
    return sample.stream()
        .filter(line -> line.matches("Separator[\\t\\p{Punct}&&[^_]].*"))
        .map(line -> line.substring(9, 10))
        .findFirst()
        .orElse("tab");
  }

  private static boolean isSetting(String cell) {
    return cell.startsWith("***")
        || cell.startsWith("UUT_")
        || cell.startsWith("Test_")
        || List.of("Channels", "Notes", NAMES, "LabVIEW Measurement").contains(cell);
  }

  private boolean nextSegment(Row first, Row names) throws IOException {
    Row units = settings.get("Y_Unit_Label");
    Optional<Row> next = NAMES.equals(first.cell(0)) ? Optional.of(first) : header();
    if (next.isPresent()
        && (!next.get().cells().equals(names.cells())
            || units != null && !units.cells().equals(settings.get("Y_Unit_Label").cells()))) {
      throw reading.source.fault(
          first.line(),
          "a segment with other channels or units starts here. Give last="
              + (first.line() - 1)
              + " to read up to it, or split the file.");
    }
    return next.isPresent();
  }

  /** Reads settings up to the row of names, which it returns. */
  private Optional<Row> header() throws IOException {
    while (lines.hasNext()) {
      String line = lines.next();
      Row row = new Row(lines.number, splitter.split(line));
      if (row.cells().size() > Limits.COLUMNS) {
        throw reading.source.fault(
            row.line(), "it has more cells than the limit of 16384. Export fewer channels.");
      }
      if (reading.zones.isEmpty() && reading.preamble.size() < Limits.SAMPLE_LINES) {
        reading.preamble.add(line);
      }
      if (NAMES.equals(row.cell(0))) {
        return Optional.of(row);
      }
      if (Cells.kind(row.cell(0)) != Kind.TEXT && Cells.isValue(row.cell(1))) {
        throw reading.source.fault(
            row.line(),
            "numbers come before the X_Value line that names them. Export it again, or give format=delimited.");
      }
      if (!skipSpecial(row) && row.width() > 1) {
        settings.put(row.cell(0), row);
      }
    }
    return Optional.empty();
  }

  private boolean skipSpecial(Row row) throws IOException {
    boolean special = "***Start_Special***".equals(row.cell(0));
    boolean inside = special;
    while (inside) {
      if (!lines.hasNext()) {
        throw reading.source.fault(
            row.line(), "this special block never ends. Export the file again.");
      }
      inside = !lines.next().startsWith("***End_Special***");
    }
    return special;
  }

  private String setting(String key, int index) {
    return settings.containsKey(key) ? settings.get(key).cell(index) : "";
  }

  private List<Field> fields(Row names, String mode) {
    List<Field> fields = new ArrayList<>();
    for (int index = 0; index < names.width(); index++) {
      Field field = new Field();
      field.kind = Kind.NUMBER;
      if (index == 0 && "No".equals(mode)) {
        field.ignored = true;
        field.kind = Kind.EMPTY;
      } else if (NAMES.equals(names.cell(index))) {
        Heading abscissa = abscissa(index + 1);
        field.heading =
            index == 0
                ? abscissa
                : new Heading(abscissa.name() + " of " + names.cell(index + 1), abscissa.unit());
      } else {
        field.heading = Heading.of(names.cell(index)).withUnit(setting("Y_Unit_Label", index));
        field.kind =
            index == names.width() - 1 && "Comment".equals(names.cell(index))
                ? Kind.TEXT
                : Kind.NUMBER;
      }
      fields.add(field);
    }
    return fields;
  }

  private Heading abscissa(int index) {
    String dimension = setting("X_Dimension", index);
    Heading usual =
        switch (dimension) {
          case "", "Time" -> new Heading("Time", "s");
          case "Frequency" -> new Heading(dimension, "Hz");
          default -> new Heading(dimension, "");
        };
    return usual.withUnit(setting("X_Unit_Label", index));
  }

  private void addTimes(int count) {
    double start = number("X0");
    double step = number("Delta_X");
    for (String key : List.of("X0", "Delta_X")) {
      if (settings.get(key).cells().stream().skip(1).filter(Cells::isValue).distinct().count()
          > 1) {
        reading.note(
            "The channels differ in "
                + key
                + ". The first column holds for the first channel only.");
      }
    }
    if (times.size() > 0 && start <= times.get(times.size() - 1)) {
      start = times.get(times.size() - 1) + step;
      reading.note(
          "X0 starts anew in a later segment, so time was counted on, without any pause between them.");
    }
    for (int row = 0; row < count; row++) {
      times.add(start + row * step);
    }
  }

  private double number(String key) {
    return Numeral.of(setting(key, 1))
        .map(Numeral::value)
        .orElseThrow(
            () ->
                reading.source.fault(
                    "it has no column of times and no "
                        + key
                        + ". Export it again, or give format=delimited."));
  }
}
