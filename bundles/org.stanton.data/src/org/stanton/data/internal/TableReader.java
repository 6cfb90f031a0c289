package org.stanton.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.stanton.data.Column;
import org.stanton.data.ReadOption;
import org.stanton.data.ReadOptions;
import org.stanton.data.Table;

/** Tells the format from the content, and hands over to its reader. */
public final class TableReader {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Map<String, String> FOREIGN =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0",
              "an old or password-protected Excel file. Save it as XLSX or CSV, without a password.",
          "#!TDV", "a binary Tecplot file. Write it from Tecplot as ASCII.",
          "#!SZPLT", "a binary Tecplot file. Write it from Tecplot as ASCII.",
          "TDSm", "a binary TDMS file. Export it from LabVIEW as LVM or CSV.",
          "MATLAB 5", "a MATLAB file. Export it as CSV.",
          "\u001f\u008b", "compressed with gzip. Unpack it first.",
          "%PDF", "a PDF. Copy its table into a spreadsheet, and save that as XLSX or CSV.",
          "<?xml", "XML, not a table. Export the data as CSV or XLSX.");

  private TableReader() {}

  public static Table read(Source source, ReadOptions options) {
    try {
      return read(new Reading(source, options));
    } catch (IOException failure) {
      throw source.fault(failure);
    } catch (OutOfMemoryError full) {
      // What filled the heap was the table, and that is garbage by now.
      throw source.fault("it does not fit in memory. Read a part with last=LINE, or split it.");
    }
  }

  private static Table read(Reading reading) throws IOException {
    byte[] head;
    try (InputStream stream = reading.source.open()) {
      head = stream.readNBytes(HEAD_BYTES);
    }
    String magic = new String(head, 0, Math.min(head.length, 8), StandardCharsets.ISO_8859_1);
    String stated = reading.stated.get(ReadOption.FORMAT).orElse("");
    if ("xlsx".equals(stated) || magic.startsWith("PK\u0003\u0004")) {
      return reading.table("xlsx", "UTF-8", new WorkbookReader(reading).read());
    }
    for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
      if (magic.startsWith(foreign.getKey())) {
        throw reading.source.fault("this is " + foreign.getValue());
      }
    }
    Encoding encoding = new Encoding(reading, head);
    List<String> sample;
    try (Lines lines = new Lines(reading, encoding)) {
      sample = lines.sample();
    }
    List<String> filled = sample.stream().filter(line -> !line.isBlank()).toList();
    if (filled.isEmpty()) {
      throw reading.source.fault("it is empty. Check that the export finished.");
    }
    String format = stated.isEmpty() ? format(filled) : stated;
    try (Lines lines = new Lines(reading, encoding)) {
      List<Column> columns =
          switch (format) {
            case "lvm" -> new LabviewReader(reading, lines).read(sample);
            case "tecplot" -> new TecplotReader(reading, lines, filled).read();
            case "tektronix" -> TektronixReader.read(reading, lines, sample);
            case "rigol" -> RigolReader.read(reading, lines, sample);
            default -> DelimitedReader.read(reading, lines, sample);
          };
      return reading.table(format, encoding.name(), columns);
    }
  }

  private static String format(List<String> lines) {
    if (lines.getFirst().contains("LabVIEW Measurement") && !lines.getFirst().startsWith("#")) {
      return "lvm";
    }
    if (TecplotReader.recognises(lines)) {
      return "tecplot";
    }
    if (TektronixReader.recognises(lines)) {
      return "tektronix";
    }
    return RigolReader.recognises(lines) ? "rigol" : "delimited";
  }
}
