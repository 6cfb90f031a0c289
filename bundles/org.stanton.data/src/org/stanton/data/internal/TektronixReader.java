package org.stanton.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.stanton.data.Column;
import org.stanton.data.internal.Cells.Kind;

/** Reads Tektronix's CSV, whose settings stand beside the data or above them. */
final class TektronixReader {
  /** Setting, value, unit, time, voltage and an empty field, for each trace. */
  private static final int BLOCK = 6;

  private static final Pattern RECORD_LENGTH =
      Pattern.compile("(?i)[\" ]*Record\\hLength[\" ]*[,;\\t].*");
  private static final Pattern TOP_HEADER =
      Pattern.compile("\"?TIME\"?[,;\\t][\" ]*(?:CH|MATH|REF) ?\\d.*");

  private TektronixReader() {}

  static boolean recognises(List<String> lines) {
    List<String> top = lines.subList(0, Math.min(lines.size(), 40));
    return top.stream()
        .anyMatch(
            line ->
                RECORD_LENGTH.matcher(line).matches()
                    && (line.split("[,;\t]").length >= 5
                        || top.stream().anyMatch(TOP_HEADER.asMatchPredicate())));
  }

  static List<Column> read(Reading reading, Lines lines, List<String> sample) throws IOException {
    Splitter splitter = Separators.find(reading, sample);
    List<Row> rows = Separators.rows(sample, splitter);
    Optional<Row> top =
        rows.stream()
            .filter(
                row ->
                    "Record Length".equalsIgnoreCase(row.cell(0))
                        && Cells.isValue(row.cell(3))
                        && Cells.isValue(row.cell(4)))
            .findFirst();
    if (top.isEmpty()) {
      return topHeader(reading, lines, sample, rows, splitter);
    }
    List<Field> fields = new ArrayList<>();
    for (int block = 0; block + 4 < top.get().width(); block += BLOCK) {
      for (int index = 0; index < BLOCK; index++) {
        Field field = new Field();
        field.ignored = index != 3 && index != 4;
        field.kind = field.ignored ? Kind.TEXT : Kind.NUMBER;
        fields.add(field);
      }
      String name = setting(rows, block, "Source").orElse("Trace " + (block / BLOCK + 1));
      fields.get(block + 3).heading =
          new Heading(
              block == 0 ? "Time" : "Time of " + name,
              setting(rows, block, "Horizontal Units").orElse("s"));
      fields.get(block + 4).heading =
          new Heading(name, setting(rows, block, "Vertical Units").orElse("V"));
    }
    rows.stream()
        .filter(row -> !row.cell(0).isEmpty())
        .forEach(row -> reading.properties.putIfAbsent(row.cell(0), row.cell(1)));
    Body body = new Body(reading, splitter.separator(), fields);
    body.preview(rows);
    DelimitedReader.scan(reading, lines, splitter, body, top.get().line());
    RepeatedTimes.ignore(body, index -> index % BLOCK == 3);
    return body.columns();
  }

  /** Traces may stand side by side, each group with its own settings and times. */
  private static List<Column> topHeader(
      Reading reading, Lines lines, List<String> sample, List<Row> rows, Splitter splitter)
      throws IOException {
    // The settings of several channels would pass for rows of numbers.
    int names =
        Layout.lastNamedLine(reading.stated) > 0
            ? 0
            : rows.stream()
                .filter(row -> TOP_HEADER.matcher(String.join(",", row.cells())).matches())
                .mapToInt(Row::line)
                .findFirst()
                .orElse(0);
    Layout layout =
        new Layout(
            reading,
            splitter.separator(),
            rows.stream().filter(row -> row.line() >= names).toList());
    Body body = layout.body(sample);
    IntPredicate isTime = index -> index == 0 || "TIME".equals(body.fields[index].heading.name());
    int group = 0;
    for (int index = 0; index < body.fields.length; index++) {
      Field field = body.fields[index];
      group = isTime.test(index) ? index : group;
      field.ignored = field.kind == Kind.EMPTY && field.heading.name().isEmpty();
      if (field.kind == Kind.NUMBER) {
        String unit =
            index == group
                ? setting(rows, group, "Horizontal Units", group + 1).orElse("")
                : setting(rows, group, "Vertical Units", index).orElse("");
        field.heading = field.heading.withUnit("S".equals(unit) ? "s" : unit);
      }
    }
    DelimitedReader.scan(reading, lines, splitter, body, layout.firstLine());
    RepeatedTimes.ignore(body, isTime);
    return body.columns();
  }

  private static Optional<String> setting(List<Row> rows, int block, String key) {
    return setting(rows, block, key, block + 1);
  }

  private static Optional<String> setting(List<Row> rows, int block, String key, int column) {
    return rows.stream()
        .filter(row -> key.equalsIgnoreCase(row.cell(block)))
        .map(row -> row.cell(column))
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
