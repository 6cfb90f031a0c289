package org.stanton.data;

import java.util.List;
import java.util.Locale;

/** One thing about a file that is detected, and that the user can state instead. */
public enum ReadOption {
  /** The kind of file. */
  FORMAT("The kind of file.", "delimited", "xlsx", "lvm", "tektronix", "rigol", "tecplot"),
  /** The character encoding: any that Java knows, beside the usual choices. */
  ENCODING(
      "The character encoding.", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251", "windows-1252"),
  /** What separates the cells: one of the choices, or any single punctuation mark. */
  SEPARATOR(
      "What separates the cells; none for one column.",
      "tab",
      "semicolon",
      "comma",
      "bar",
      "space",
      "none"),
  /** The decimal mark. */
  DECIMAL("The decimal mark. The other mark then groups thousands.", "point", "comma"),
  /** The order in a date with slashes, or that dates are a spreadsheet's counts of days. */
  DATES(
      "The order in a date such as 01/02/2024, or serial for a spreadsheet's counts of days.",
      "day-first",
      "month-first",
      "serial"),
  /** The line of the names. */
  HEADER("The line that holds the names; 0 for none."),
  /** The line of the units. */
  UNITS("The line that holds the units; 0 for none."),
  /** The first line of data. */
  FIRST("The first line of data."),
  /** The last line to read. */
  LAST("The last line to read."),
  /** The sheet of a workbook. */
  SHEET("The name or number of a workbook's sheet."),
  /** Columns to read as text. */
  TEXT("Columns to read as text: names or numbers, with commas between."),
  /** What becomes of text among numbers. */
  INVALID("Whether text among numbers is refused or read as a missing value.", "refuse", "missing");

  private final String help;
  private final List<String> choices;

  ReadOption(String help, String... choices) {
    this.help = help;
    this.choices = List.of(choices);
  }

  /** The word before the equals sign. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A sentence for the user. */
  public String help() {
    return help;
  }

  /** The usual values, for a chooser; empty where any number or name goes. */
  public List<String> choices() {
    return choices;
  }
}
