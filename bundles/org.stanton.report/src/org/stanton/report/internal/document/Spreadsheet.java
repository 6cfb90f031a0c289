package org.stanton.report.internal.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.stanton.core.result.Column;
import org.stanton.core.result.ResultTable;
import org.stanton.model.Dimension;
import org.stanton.report.internal.Csv;
import org.stanton.report.internal.Product;
import org.stanton.report.internal.TextTable;

/**
 * A document as an XLSX workbook: a sheet for each table, in SI units, and one for all its text.
 */
final class Spreadsheet {
  private static final int LONGEST_NAME = 27;
  private static final int LONGEST_TEXT = 32_767;
  private static final int WIDEST_COLUMN = 70;
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Workbook workbook;
  private final Set<String> names = new HashSet<>();

  private Spreadsheet(Workbook workbook) {
    this.workbook = workbook;
  }

  static void write(Document document, OutputStream stream) throws IOException {
    ByteArrayOutputStream stamped = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(stamped, "Stanton", null)) {
      workbook.setCompressionLevel(1);
      Spreadsheet sheets = new Spreadsheet(workbook);
      for (Document.Block block : document.blocks()) {
        if (block instanceof Document.Table table) {
          sheets.table(table.table());
        } else if (block instanceof Document.Numbers numbers) {
          sheets.numbers(numbers);
        }
      }
      sheets.lines("About", about(document));
      for (Document.Listing listing : document.blocks(Document.Listing.class)) {
        sheets.lines(listing.label(), listing.text().lines().toList());
      }
    }
    copyWithoutTimes(stamped.toByteArray(), stream);
  }

  private static List<String> about(Document document) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                document.title(),
                "Written by Stanton "
                    + Product.VERSION
                    + ". Numbers are SI, with angles in degrees."));
    for (Document.Block block : document.blocks()) {
      if (block instanceof Document.Paragraph paragraph) {
        lines.add(paragraph.text());
      } else if (block instanceof Document.Items items) {
        lines.addAll(items.items());
      } else if (block instanceof Document.Alerts alerts) {
        alerts.items().forEach(item -> lines.add(alerts.label() + ": " + item));
      }
    }
    return lines;
  }

  /** The library writes the time of day into the workbook, and has no way to leave it out. */
  private static void copyWithoutTimes(byte[] stamped, OutputStream stream) throws IOException {
    try (ZipFile from = ZipFile.builder().setByteArray(stamped).get();
        ZipOutputStream to = new ZipOutputStream(stream)) {
      for (ZipArchiveEntry entry : Collections.list(from.getEntriesInPhysicalOrder())) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(NO_TIME);
        to.putNextEntry(copy);
        try (InputStream content = from.getInputStream(entry)) {
          if ("docProps/core.xml".equals(entry.getName())) {
            String properties = new String(content.readAllBytes(), StandardCharsets.UTF_8);
            to.write(
                properties
                    .replaceAll("<dcterms:(created|modified).*?</dcterms:\\1>", "")
                    .getBytes(StandardCharsets.UTF_8));
          } else {
            content.transferTo(to);
          }
        }
      }
    }
  }

  private Worksheet sheet(String label) {
    String plain =
        TextTable.oneLine(label).replaceAll("[\\\\/?*\\[\\]:'\\p{So}\\p{Cs}]", " ").strip();
    String base =
        plain.isEmpty()
            ? "Table"
            : plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).strip();
    String name = base;
    for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = base + " " + number;
    }
    return workbook.newWorksheet(name);
  }

  private void lines(String label, List<String> lines) throws IOException {
    Worksheet sheet = sheet(label);
    sheet.width(0, 2 * WIDEST_COLUMN);
    int row = 0;
    for (String line : lines) {
      for (int from = 0; from < line.length(); from += LONGEST_TEXT) {
        text(sheet, row, 0, line.substring(from));
        sheet.style(row++, 0).wrapText(true).set();
      }
    }
    sheet.finish();
  }

  private void table(ResultTable table) throws IOException {
    Worksheet sheet = sheet(table.name());
    int target = 0;
    for (int column = 0; column < table.headings().size(); column++) {
      String heading = table.headings().get(column);
      List<Dimension> dimensions = Rows.dimensions(table, column);
      boolean isMixed = dimensions.stream().map(Dimension::siSymbol).distinct().count() > 1;
      int width = 0;
      for (int row = 0; row < table.rows().size(); row++) {
        switch (table.rows().get(row).get(column)) {
          case ResultTable.Text text -> {
            text(sheet, row + 1, target, text.text());
            width = Math.max(width, text.text().length());
          }
          case ResultTable.Amount amount -> {
            sheet.value(row + 1, target, amount.value());
            if (isMixed) {
              text(sheet, row + 1, target + 1, amount.dimension().siSymbol());
            }
          }
        }
      }
      boolean hasUnit =
          !isMixed && !dimensions.isEmpty() && !dimensions.getFirst().siSymbol().isEmpty();
      heading(
          sheet, target++, hasUnit ? Csv.heading(heading, dimensions.getFirst()) : heading, width);
      if (!dimensions.isEmpty()) {
        sheet.style(0, target - 1).horizontalAlignment("right").set();
      }
      if (isMixed) {
        heading(sheet, target++, "Unit", 0);
      }
    }
    sheet.finish();
  }

  /** Columns that are too long for a sheet go on in the next. */
  private void numbers(Document.Numbers numbers) throws IOException {
    List<Column> columns =
        numbers.columns().stream()
            .flatMap(column -> Stream.concat(Stream.of(column), column.uncertainty().stream()))
            .toList();
    int size = columns.stream().mapToInt(Column::size).max().orElse(0);
    for (int first = 0; first < size; first += Worksheet.MAX_ROWS - 1) {
      Worksheet sheet = sheet(numbers.label());
      for (int index = 0; index < columns.size(); index++) {
        heading(
            sheet,
            index,
            Csv.heading(columns.get(index).name(), columns.get(index).output().dimension()),
            0);
        sheet.style(0, index).horizontalAlignment("right").set();
      }
      for (int row = first; row < Math.min(size, first + Worksheet.MAX_ROWS - 1); row++) {
        for (int index = 0; index < columns.size(); index++) {
          if (row < columns.get(index).size() && !Double.isNaN(columns.get(index).value(row))) {
            sheet.value(row - first + 1, index, columns.get(index).value(row));
          }
        }
        if (row % 10_000 == 9_999) {
          sheet.flush();
        }
      }
      sheet.finish();
    }
  }

  private static void heading(Worksheet sheet, int column, String text, int widestCell) {
    text(sheet, 0, column, text);
    sheet.style(0, column).bold().fillColor("E6EAEF").set();
    sheet.width(
        column, Math.clamp(Math.max(text.length() + 4L, widestCell + 2L), 14, WIDEST_COLUMN));
    sheet.freezePane(0, 1);
  }

  /** A string cell is never a formula. A spreadsheet would turn _x0041_ into a letter, though. */
  private static void text(Worksheet sheet, int row, int column, String text) {
    if (!text.isEmpty()) {
      String kept = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
      sheet.value(row, column, kept.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
    }
  }
}
