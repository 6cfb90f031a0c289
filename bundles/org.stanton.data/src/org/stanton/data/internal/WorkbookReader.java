package org.stanton.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.stanton.data.Column;
import org.stanton.data.ReadOption;
import org.stanton.model.InputException;
import org.stanton.model.internal.support.Suggestions;

/** Reads one sheet of an XLSX workbook. A formula gives the value that was saved with it. */
final class WorkbookReader {
  private static final String DAMAGED =
      "this workbook is damaged, or is not XLSX. Open it in a spreadsheet, and save it as XLSX or CSV.";
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|[_*].|(?i:general)");

  /** A time of more days than this is a date. */
  private static final int LONGEST_DAYS = 4000;

  private final Reading reading;

  WorkbookReader(Reading reading) {
    this.reading = reading;
  }

  List<Column> read() throws IOException {
    try (ReadableWorkbook workbook = open()) {
      List<Sheet> sheets = workbook.getSheets().toList();
      Sheet sheet = choose(sheets);
      reading.settle(ReadOption.SHEET, sheet.getName());
      if (sheets.size() > 1 && reading.stated.get(ReadOption.SHEET).isEmpty()) {
        reading.note(
            "Of the sheets %s, '%s' was read. Give sheet=NAME for another."
                .formatted(String.join(", ", names(sheets)), sheet.getName()));
      }
      return read(sheet);
    } catch (InputException explained) {
      throw explained;
    } catch (ZipException | RuntimeException damaged) {
      // The library reports a malformed part by whatever exception its parser meets.
      throw (InputException) reading.source.fault(DAMAGED).initCause(damaged);
    }
  }

  private ReadableWorkbook open() throws IOException {
    Optional<Path> file = reading.source.file();
    if (file.isEmpty()) {
      try (InputStream stream = reading.source.open()) {
        return new ReadableWorkbook(stream, new ReadingOptions(true, true));
      }
    }
    try (ZipFile zip = new ZipFile(file.get().toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean heldInMemory =
            entry.getName().endsWith(".xml") && !entry.getName().contains("worksheets/");
        if (entry.getSize() > (heldInMemory ? Limits.WORKBOOK_TEXT_BYTES : Limits.FILE_BYTES)) {
          throw reading.source.fault(
              "it unpacks to more than the limit of 4 GiB a sheet, or 256 MiB of text. Save the sheet as CSV.");
        }
      }
      return new ReadableWorkbook(file.get().toFile(), new ReadingOptions(hasStyles(zip), true));
    }
  }

  /** A workbook need have none, but the library fails if it is then asked for formats. */
  private static boolean hasStyles(ZipFile zip) throws IOException {
    ZipEntry types = zip.getEntry("[Content_Types].xml");
    if (types == null) {
      return true;
    }
    try (InputStream stream = zip.getInputStream(types)) {
      // Without its zero bytes, the ASCII in UTF-16 reads the same.
      return new String(stream.readNBytes(Limits.LINE_BYTES), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .contains("styles+xml");
    }
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }

  /** The sheet that is named, or else the first visible one with two rows of numbers. */
  private Sheet choose(List<Sheet> sheets) throws IOException {
    Optional<String> stated = reading.stated.get(ReadOption.SHEET);
    if (stated.isPresent()) {
      String wanted = stated.get();
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
          .findFirst()
          .or(
              () ->
                  sheets.stream()
                      .filter(sheet -> wanted.equals(String.valueOf(sheets.indexOf(sheet) + 1)))
                      .findFirst())
          .orElseThrow(
              () ->
                  reading.source.fault(
                      "it has no sheet '"
                          + wanted
                          + "'. "
                          + Suggestions.offer(wanted, names(sheets))));
    }
    for (int least = 2; least > 0 && sheets.size() > 1; least--) {
      for (Sheet sheet : sheets) {
        try (Stream<Row> rows = rows(sheet)) {
          boolean visible =
              sheet.getVisibility() != SheetVisibility.HIDDEN
                  && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN;
          if (visible
              && rows.limit(Limits.SAMPLE_LINES)
                      .filter(row -> row.cells().stream().anyMatch(Cells::isValue))
                      .limit(least)
                      .count()
                  == least) {
            return sheet;
          }
        }
      }
    }
    return sheets.getFirst();
  }

  private List<Column> read(Sheet sheet) throws IOException {
    try (Stream<Row> stream = rows(sheet)) {
      Iterator<Row> rows = stream.iterator();
      List<Row> sample = new ArrayList<>();
      int named = Layout.lastNamedLine(reading.stated);
      while (sample.size() < named + Limits.SAMPLE_LINES && rows.hasNext()) {
        sample.add(rows.next());
      }
      Layout layout = new Layout(reading, (char) 0, sample);
      Body body = layout.body(List.of());
      for (Row row : sample) {
        if (row.line() < layout.firstLine()) {
          reading.preamble.add(String.join("\t", row.cells()));
        } else {
          body.add(row);
        }
      }
      rows.forEachRemaining(body::add);
      return body.columns();
    }
  }

  private Stream<Row> rows(Sheet sheet) throws IOException {
    int last = reading.lastLine();
    return sheet
        .openStream()
        .takeWhile(row -> row.getRowNum() <= last)
        .map(row -> new Row(row.getRowNum(), row.stream().map(this::text).toList()))
        .filter(row -> !row.isBlank());
  }

  private String text(Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell != null
        && cell.getType() == CellType.FORMULA
        && (cell.getRawValue() == null || value == null)) {
      reading.tally(
          "A formula has no saved value (open and save the workbook)",
          cell.getAddress().getRow() + 1);
      return "#N/A";
    }
    if (value instanceof Number) {
      String format = cell.getDataFormatString();
      String codes = format == null ? "" : LITERALS.matcher(format).replaceAll("");
      if (codes.matches("(?i).*[dyhs].*")) {
        return time(cell, codes);
      }
      // A stored number is never in doubt, so it must not look like 1.250.
      String raw = cell.getRawValue();
      return raw.matches("-?\\d{1,3}\\.\\d{3}") ? raw + "0" : raw;
    }
    return value == null ? "" : Encoding.cleaned(Splitter.trimmed(value.toString()));
  }

  private static String time(Cell cell, String codes) {
    double days = cell.asNumber().doubleValue();
    // Hours in brackets count on past a day, and so may a time that shows no date.
    if (days >= 0 && days < LONGEST_DAYS && !codes.matches("(?i).*[dy].*")) {
      Duration elapsed = Duration.ofMillis(Math.round(days * 86_400_000));
      return String.format(
          Locale.ROOT,
          "%d:%02d:%02d.%03d",
          elapsed.toHours(),
          elapsed.toMinutesPart(),
          elapsed.toSecondsPart(),
          elapsed.toMillisPart());
    }
    if (days < 0) {
      return cell.getRawValue() + " days";
    }
    LocalDateTime time = cell.asDate();
    if (!codes.matches("(?i).*[hs].*")) {
      return time.toLocalDate().toString();
    }
    return time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }
}
