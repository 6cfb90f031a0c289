package org.stanton.ui.results.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.core.result.ResultTable;
import org.stanton.core.result.Scalar;
import org.stanton.model.Unit;
import org.stanton.model.UnitSystem;
import org.stanton.report.internal.Amounts;
import org.stanton.report.internal.document.Rows;
import org.stanton.ui.results.internal.widgets.Cell;
import org.stanton.ui.results.internal.widgets.Sheet;

/** The parts of one result as tables. */
public final class Sheets {
  private static final int DIGITS = 6;

  private Sheets() {}

  public static Sheet scalars(Result result, UnitSystem units) {
    boolean hasUncertainty =
        result.scalars().stream().anyMatch(scalar -> scalar.uncertainty().isPresent());
    List<List<Cell>> rows = new ArrayList<>();
    for (Scalar scalar : result.scalars()) {
      Unit unit = scalar.output().dimension().unit(units);
      List<Cell> row =
          new ArrayList<>(
              List.of(Cell.text(scalar.output().label()), Cell.number(scalar.value(), unit)));
      if (hasUncertainty) {
        row.add(
            Cell.number(unit.ofDifferences().fromSi(scalar.uncertainty().orElse(Double.NaN)), 2));
      }
      row.add(Cell.text(unit.label()));
      rows.add(row);
    }
    return Sheet.of(
        hasUncertainty
            ? List.of("Quantity", "Value", "± (95 %)", "Unit")
            : List.of("Quantity", "Value", "Unit"),
        rows);
  }

  public static Sheet profile(Profile profile, UnitSystem units) {
    return columns(profile.allColumns(), profile.size(), (column, row) -> row, units);
  }

  static Sheet field(Field field, UnitSystem units) {
    int width = field.x().size();
    return columns(
        Stream.concat(Stream.of(field.x(), field.y()), field.columns().stream()).toList(),
        width * field.y().size(),
        (column, row) ->
            column == field.x() ? row % width : column == field.y() ? row / width : row,
        units);
  }

  /** A column whose numbers share a unit has it in its heading, so that they copy as numbers. */
  public static Sheet table(ResultTable table, UnitSystem units) {
    List<Optional<Unit>> shared =
        IntStream.range(0, table.headings().size())
            .mapToObj(column -> Rows.sharedDimension(table, column).map(it -> it.unit(units)))
            .toList();
    List<String> headings =
        IntStream.range(0, shared.size())
            .mapToObj(
                column ->
                    shared
                        .get(column)
                        .map(unit -> Sheet.heading(table.headings().get(column), unit))
                        .orElse(table.headings().get(column)))
            .toList();
    return new Sheet(
        headings,
        table.rows().size(),
        row ->
            IntStream.range(0, shared.size())
                .mapToObj(
                    column ->
                        switch (table.rows().get(row).get(column)) {
                          case ResultTable.Text text -> Cell.text(text.text());
                          case ResultTable.Amount amount ->
                              shared
                                  .get(column)
                                  .map(unit -> Cell.number(unit.fromSi(amount.value()), 4))
                                  .orElseGet(() -> Cell.amount(Amounts.of(amount, units)));
                        })
                .toList());
  }

  private static Sheet columns(
      List<Column> given,
      int size,
      BiFunction<Column, Integer, Integer> indexOf,
      UnitSystem units) {
    List<Column> columns =
        given.stream()
            .flatMap(column -> Stream.concat(Stream.of(column), column.uncertainty().stream()))
            .toList();
    List<Unit> shown =
        columns.stream().map(column -> column.output().dimension().unit(units)).toList();
    return new Sheet(
        columns.stream().map(column -> Sheet.heading(column.output(), units)).toList(),
        size,
        row ->
            IntStream.range(0, columns.size())
                .mapToObj(
                    index -> {
                      Column column = columns.get(index);
                      return Cell.number(
                          shown.get(index).fromSi(column.value(indexOf.apply(column, row))),
                          DIGITS);
                    })
                .toList());
  }
}
