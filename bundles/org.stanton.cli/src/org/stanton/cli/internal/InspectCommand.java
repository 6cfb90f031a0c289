package org.stanton.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.stanton.data.Column;
import org.stanton.data.ReadOptions;
import org.stanton.data.Table;
import org.stanton.data.Tables;
import org.stanton.physics.Figures;
import org.stanton.report.internal.Amounts;
import org.stanton.report.internal.Json;
import org.stanton.report.internal.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show how a data file is read: format, encoding, columns, units, rows and means.",
    footer = {
      "Options, which are also what a linked table's 'reading' input takes:",
      "  format=delimited|xlsx|lvm|tektronix|rigol|tecplot   encoding=NAME   sheet=NAME",
      "  separator=tab|semicolon|comma|bar|space|none        decimal=point|comma",
      "  dates=day-first|month-first|serial",
      "  header=LINE  units=LINE  first=LINE  last=LINE      text=COLUMN,…   invalid=missing",
      "Example: stanton inspect run5.txt separator=tab decimal=comma"
    })
final class InspectCommand extends StantonCommand {
  private static final int DIGITS = 7;
  private static final int LONGEST_TEXT = 24;

  @Parameters(index = "0", paramLabel = "FILE", description = "The table.")
  Path file;

  @Parameters(
      index = "1..*",
      paramLabel = "OPTION=VALUE",
      description = "What is not to be detected; see below.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--reading",
      order = 10,
      paramLabel = "OPTIONS",
      description = "The same options as one text, as a case stores them.")
  String reading = "";

  @Override
  ExitCode run(Terminal terminal) throws IOException {
    // The shell has taken the quotes off sheet="Run 2".
    String typed =
        settings.stream()
            .map(each -> each.replaceFirst("^(\\w+)=([^\"=]* [^\"=]*)$", "$1=\"$2\""))
            .collect(Collectors.joining(" "));
    Table table = Tables.read(file, ReadOptions.parse(reading + " " + typed));
    if (wantsJson) {
      Json.write(terminal.out(), json -> write(json, table));
    } else {
      terminal.out().print(text(table));
    }
    return ExitCode.DONE;
  }

  private static void write(JsonGenerator json, Table table) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", table.format());
    json.writeStringField("encoding", table.encoding());
    json.writeNumberField("rows", table.rows());
    json.writeArrayFieldStart("columns");
    for (Column column : table.columns()) {
      json.writeStartObject();
      json.writeStringField("name", column.name());
      json.writeStringField("unit", column.unit());
      Json.number(json, "mean", column.mean());
      json.writeStringField("type", column.isText() ? "text" : "number");
      json.writeNumberField("missing", column.missing());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("reading", table.options().toString());
    Json.texts(json, "notes", table.notes());
    json.writeEndObject();
  }

  private static String text(Table table) {
    TextTable about =
        new TextTable()
            .row("Format", table.format())
            .row("Encoding", table.encoding())
            .row("Rows", String.valueOf(table.rows()))
            .row("Read as", table.options().toString());
    TextTable columns =
        new TextTable()
            .alignRight(0, 3, 4, 5, 6)
            .row("", "Name", "Unit", "Mean", "First", "Last", "Missing");
    int number = 0;
    for (Column column : table.columns()) {
      columns.row(
          String.valueOf(++number),
          column.name(),
          column.unit(),
          column.isText() ? "text" : figure(column.mean()),
          cell(column, 0),
          cell(column, table.rows() - 1),
          String.valueOf(column.missing()));
    }
    String notes =
        table.notes().stream()
            .map(note -> TextTable.paragraph("- ", note))
            .collect(Collectors.joining());
    return about.toText("") + "\n" + columns.toText("") + (notes.isEmpty() ? "" : "\n" + notes);
  }

  private static String cell(Column column, int row) {
    if (!column.isText()) {
      return figure(column.value(row));
    }
    String text = column.text(row);
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  private static String figure(double value) {
    return Double.isNaN(value)
        ? Amounts.NONE
        : Double.isInfinite(value) ? String.valueOf(value) : Figures.format(value, DIGITS);
  }
}
