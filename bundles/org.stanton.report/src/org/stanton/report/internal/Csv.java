package org.stanton.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.model.Dimension;
import org.stanton.physics.validity.Warning;

/** CSV in the product's one style: UTF-8, commas, SI numbers in full, and text that stays text. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Csv() {}

  /** A writer of rows. Closing it closes the stream. */
  public static CsvWriter writer(OutputStream stream) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .build(stream, StandardCharsets.UTF_8);
  }

  /** "heatFlux [W/m2]", and "nusselt [-]" for a pure number. */
  public static String heading(String name, Dimension dimension) {
    return name + " [" + (dimension.siSymbol().isEmpty() ? "-" : dimension.siSymbol()) + "]";
  }

  /** Text, behind an apostrophe where a spreadsheet would take it for a formula. */
  public static String text(String text) {
    String start = text.replace(" ", "");
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** A number that reads back exactly; an empty cell for one that does not exist. */
  public static String number(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  /** The warnings of an outcome, after the reason for its failure, as the text of one cell. */
  public static String doubts(Outcome outcome) {
    return text(
        Stream.concat(
                outcome.failure().stream().map(Failure::message),
                outcome.warnings().stream().map(Warning::message))
            .map(TextTable::oneLine)
            .collect(Collectors.joining(" | ")));
  }
}
