package org.stanton.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates, code pages and rows that are read right, or with a note of what else they may be. */
class DoubtfulFormsTest extends Fixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "29 Feb 2024|1 Mar 2024",
        "29-FEB-24|01-MAR-24",
        "February 29, 2024|March 1, 2024",
        "Sept. 30 2024|Oct. 1 2024"
      })
  void monthsMayBeNamed(String first, String next) {
    assertEquals(
        "when[s]=86399 86401; E=1 2",
        digest(read("when;E\n" + first + " 23:59:59;1\n" + next + " 00:00:01;2\n")));
  }

  @Test
  void serialDatesStayNumbersUntilTheyAreDeclared() {
    String text = "Time,E\n45360.5,45360\n45361.25,45361\n";
    assertEquals("Time=45360.5 45361.25; E=45360 45361", digest(read(text)));
    assertNoted(read(text), "give dates=serial");
    assertEquals("Time[s]=43200 108000; E=45360 45361", digest(read(text, "dates=serial")));
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 时间, 温度",
    "GBK, 角度, 角度",
    "windows-31j, 時間, 表面温度",
    "EUC-KR, 시간, 표면온도",
    "Big5, 時間, 溫度",
    "windows-1251, Угол, ЭДС",
    "windows-1251, Кут, Відлік",
    "windows-1252, Größe, Škoda"
  })
  void codePagesAreToldApartWithANote(String page, String first, String second) {
    Table table =
        Tables.read(file((first + "," + second + "\n1.5,2\n").getBytes(Charset.forName(page))));
    assertEquals(first + "=1.5; " + second + "=2", digest(table));
    assertNoted(table, "taken to be " + page);
  }

  @Test
  void aUnitMayStandInFullWidthBrackets() {
    assertEquals("时间[s]=0; 电压[mV]=2", digest(read("时间（s）,电压［mV］\n0,2\n")));
  }

  @Test
  void aRowOfSumsIsNoted() {
    assertNoted(read("run,q\na,1\nb,2\nTotal,3\n"), "Give last=3");
  }

  @Test
  void aZoneWithoutPackingIsNoted() {
    assertNoted(read("VARIABLES=x y\nZONE I=2\n1 2\n3 4\n"), "DATAPACKING=BLOCK");
  }

  @Test
  void labviewTakesAnySeparatorAndAnyTagAtASegmentsStart() {
    String segment = "UUT_Name|rig\nChannels|1\n***End_of_Header***\nX_Value|E\n";
    assertEquals(
        "Time[s]=0 1; E=5 6",
        digest(
            read(
                "LabVIEW Measurement|\nSeparator||\n***End_of_Header***\n"
                    + segment
                    + "0|5\n"
                    + segment
                    + "1|6\n")));
  }

  private static void assertNoted(Table table, String words) {
    assertTrue(table.notes().toString().contains(words), table.notes().toString());
  }
}
