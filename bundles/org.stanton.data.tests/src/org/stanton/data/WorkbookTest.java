package org.stanton.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest extends Fixture {
  static byte[] workbook(Consumer<Workbook> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", null)) {
      content.accept(workbook);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  static void fill(Worksheet sheet, int firstRow, int firstColumn, Object[]... rows) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        switch (rows[row][column]) {
          case Number number -> sheet.value(firstRow + row, firstColumn + column, number);
          case String text when !text.isEmpty() ->
              sheet.value(firstRow + row, firstColumn + column, text);
          default -> sheet.style(firstRow + row, firstColumn + column).bold().set();
        }
      }
    }
  }

  static Object[] row(Object... cells) {
    return cells;
  }

  @Test
  void findsTheTableOnTheFirstSheetWithNumbers() {
    Path file =
        file(
            workbook(
                book -> {
                  fill(book.newWorksheet("Cover"), 0, 0, row("Run", 5));
                  fill(
                      book.newWorksheet("Run 1"),
                      1,
                      2,
                      row("Title"),
                      row(),
                      row("Угол", "ЭДС", "gas"),
                      row("град", "мкВ"),
                      row(1.125, "2,5", "air"),
                      row(),
                      row(2.375, "", "He"),
                      row(3, 4));
                  fill(book.newWorksheet("Run 2"), 0, 0, row(1, 2), row(3, 4));
                }));
    Table table = Tables.read(file);
    assertEquals("xlsx", table.format());
    assertEquals("Угол[град]=1.125 2.375 3; ЭДС[мкВ]=2.5 _ 4; gas=air He _", digest(table));
    assertTrue(table.notes().getFirst().contains("'Run 1' was read"));
    assertEquals(
        "Column 1=1 3; Column 2=2 4", digest(Tables.read(file, ReadOptions.parse("sheet=3"))));
    assertRefusal(() -> Tables.read(file, ReadOptions.parse("sheet=Cower")), "Did you mean Cover?");
  }

  @Test
  void firstRowsWithoutNumbersAreDataToo() {
    Path file =
        file(
            workbook(
                book ->
                    fill(
                        book.newWorksheet("a"),
                        0,
                        0,
                        row("gas", "model", "p"),
                        row("air", "thermal"),
                        row("N2", "thermal"),
                        row("He", "perfect", 1),
                        row("Ar", "perfect", 2))));
    assertEquals(
        "gas=air N2 He Ar; model=thermal thermal perfect perfect; p=_ _ 1 2",
        digest(Tables.read(file)));
  }

  @Test
  void timesBecomeSecondsAndAnUnsavedFormulaIsNoted() {
    Table table =
        Tables.read(
            file(
                workbook(
                    book -> {
                      Worksheet sheet = book.newWorksheet("Log");
                      fill(
                          sheet,
                          0,
                          0,
                          row("when", "clock", "length"),
                          row("", 0.5, 2.5),
                          row("", 0.75));
                      for (int row = 1; row <= 2; row++) {
                        sheet.value(row, 0, LocalDateTime.of(2026, 1, row, 0, 0, 1));
                        sheet.style(row, 0).format("yyyy-mm-dd hh:mm:ss").set();
                        sheet.style(row, 1).format("h:mm").set();
                        sheet.style(row, 2).format("0.0 \"inches\";[Red]0").set();
                      }
                      sheet.formula(2, 2, "C2*2");
                    })));
    assertEquals("when[s]=1 86401; clock[s]=43200 64800; length=2.5 _", digest(table));
    assertTrue(table.notes().toString().contains("no saved value"), table.notes().toString());
  }

  @Test
  void halfAWorkbookIsRefused() {
    byte[] whole = workbook(book -> fill(book.newWorksheet("a"), 0, 0, row(1, 2)));
    assertRefusal(() -> Tables.read(file(Arrays.copyOf(whole, whole.length / 2))), "damaged");
    assertRefusal(
        () -> Tables.read(file(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0})),
        "old or password-protected");
  }

  @Test
  void needsNoStyles() throws IOException {
    Path file =
        file(workbook(book -> fill(book.newWorksheet("Log"), 0, 0, row("x", "E"), row(1, 2))));
    try (FileSystem parts = FileSystems.newFileSystem(file)) {
      Files.delete(parts.getPath("xl/styles.xml"));
      Path types = parts.getPath("[Content_Types].xml");
      Files.writeString(
          types, Files.readString(types).replaceAll("<Override[^>]*styles[^>]*>", ""));
    }
    assertEquals("x=1; E=2", digest(Tables.read(file)));
  }

  @Test
  void elapsedHoursCountOnPastADay() {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Log");
              fill(sheet, 0, 0, row("elapsed", "E"), row(0.75, 1), row(1.25, 2), row(5, 3));
              sheet.range(1, 0, 3, 0).style().format("[h]:mm:ss").set();
            });
    assertEquals("elapsed[s]=64800 108000 432000; E=1 2 3", digest(Tables.read(file(bytes))));
  }
}
