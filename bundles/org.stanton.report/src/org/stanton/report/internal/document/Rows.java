package org.stanton.report.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stanton.core.result.ResultTable;
import org.stanton.core.result.ResultTable.Cell;
import org.stanton.model.Dimension;

/** Collects a table for a document. */
public final class Rows {
  private final List<String> headings;
  private final List<List<Cell>> rows = new ArrayList<>();

  public Rows(String... headings) {
    this(List.of(headings));
  }

  public Rows(List<String> headings) {
    this.headings = List.copyOf(headings);
  }

  public static Cell text(String text) {
    return new ResultTable.Text(text);
  }

  /** A number in SI; a blank cell if it is not finite. */
  public static Cell amount(double si, Dimension dimension) {
    return Double.isFinite(si) ? new ResultTable.Amount(si, dimension) : text("");
  }

  public static Cell amount(OptionalDouble si, Dimension dimension) {
    return amount(si.orElse(Double.NaN), dimension);
  }

  public static Cell number(double value) {
    return amount(value, Dimension.NUMBER);
  }

  public Rows add(List<Cell> cells) {
    rows.add(cells);
    return this;
  }

  public Rows add(Cell... cells) {
    return add(List.of(cells));
  }

  public Rows addTexts(String... texts) {
    return add(Arrays.stream(texts).map(Rows::text).toList());
  }

  /** The table, with a name for its sheet, and a caption that may be empty. */
  public ResultTable named(String name, String caption) {
    return new ResultTable(name, caption, headings, rows);
  }

  /** The dimension of all the numbers in a column, if they have but one. */
  public static Optional<Dimension> sharedDimension(ResultTable table, int column) {
    List<Dimension> dimensions = dimensions(table, column);
    return dimensions.size() == 1 ? Optional.of(dimensions.getFirst()) : Optional.empty();
  }

  static List<Dimension> dimensions(ResultTable table, int column) {
    return table.rows().stream()
        .map(row -> row.get(column))
        .filter(ResultTable.Amount.class::isInstance)
        .map(cell -> ((ResultTable.Amount) cell).dimension())
        .distinct()
        .toList();
  }
}
