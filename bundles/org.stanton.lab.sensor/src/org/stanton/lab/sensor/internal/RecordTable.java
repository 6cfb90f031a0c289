package org.stanton.lab.sensor.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stanton.core.result.Result;
import org.stanton.data.Column;
import org.stanton.data.ReadOptions;
import org.stanton.data.Table;
import org.stanton.data.Tables;
import org.stanton.model.Dimension;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Unit;
import org.stanton.physics.validity.Warning;

/** A linked table whose columns are found by what they hold. What is guessed is reported. */
final class RecordTable {
  /** Instruments write this, or infinity, for a reading beyond their range. */
  private static final double OVERLOAD = 9.9e37;

  /** Less than this is zero to any instrument, and its square would be lost in the sums. */
  private static final double LEAST = 1e-30;

  /** A spreadsheet counts the days since 1900. */
  private static final double SERIAL_DATES = 20_000;

  private final Inputs inputs;
  private final String path;
  private final Table table;
  private final String name;
  private final Result.Builder result;

  /** Reads the file of the part at this path. */
  RecordTable(Inputs inputs, String path, Result.Builder result) {
    this.inputs = inputs;
    this.path = path;
    this.result = result;
    Path file = inputs.file(path + ".file");
    name = file.getFileName().toString();
    ReadOptions options = blaming("reading", () -> ReadOptions.parse(stated("reading")));
    table = blaming("file", () -> Tables.read(file, options));
    table.notes().forEach(note -> result.note(name + ": " + note));
  }

  String name() {
    return name;
  }

  int rows() {
    return table.rows();
  }

  boolean has(Role role) {
    return !candidates(role).isEmpty();
  }

  /** The column in SI units, if the table has it. */
  Optional<double[]> find(Role role) {
    List<Column> found = candidates(role);
    if (found.size() > 1) {
      result.warning(
          Warning.of(
                  "ambiguous-column",
                  "%s has %s columns that could hold the %s, and '%s' is used. Choose one with %s."
                      .formatted(
                          name,
                          found.size(),
                          words(role),
                          found.getFirst().name(),
                          path + "." + role.input()))
              .about(path + "." + role.input()));
    }
    return found.stream().findFirst().map(column -> values(column, role));
  }

  /** The column in SI units. */
  double[] require(Role role) {
    return find(role)
        .orElseThrow(
            () ->
                new InputException(
                    path + "." + role.input(),
                    "No column of %s is recognised as the %s. Give its name or number; there are: %s."
                        .formatted(
                            name,
                            words(role),
                            table.columns().stream()
                                .limit(20)
                                .map(
                                    column ->
                                        column.name()
                                            + (column.unit().isEmpty()
                                                ? ""
                                                : " [" + column.unit() + "]"))
                                .collect(Collectors.joining(", ")))));
  }

  /** The first of two nameless columns, as an oscilloscope writes its times. */
  Optional<double[]> leading(Role role) {
    return isNameless() && table.columns().size() > 1
        ? Optional.of(values(table.columns().getFirst(), role))
        : Optional.empty();
  }

  /** Warns of a column of temperatures that a typed value may be standing in for. */
  void doubtUnusedTemperatures() {
    if (has(Role.WALL) && has(Role.STREAM)) {
      return;
    }
    table.columns().stream()
        .filter(column -> Role.WALL.isMeasuredIn(column.unit()))
        .filter(
            column ->
                !candidates(Role.WALL).contains(column)
                    && !candidates(Role.STREAM).contains(column))
        .findFirst()
        .ifPresent(
            column ->
                result.warning(
                    Warning.of(
                            "unused-temperature",
                            "The temperatures '%s' of %s are not used, since the name does not say whose they are. Give record.wallTemperatureColumn or record.streamTemperatureColumn, or turn record.useTemperatures off."
                                .formatted(column.name(), name))
                        .about("record.useTemperatures")));
  }

  private boolean isNameless() {
    return table.columns().stream().allMatch(column -> column.name().matches("Column \\d+"));
  }

  private List<Column> candidates(Role role) {
    if (!stated(role.input()).isEmpty()) {
      return List.of(blaming(role.input(), () -> table.column(stated(role.input()))));
    }
    List<Column> numbers = table.columns().stream().filter(column -> !column.isText()).toList();
    // A temperature in an unknown unit must be refused, not passed over for the typed one.
    List<Column> named =
        numbers.stream()
            .filter(column -> role.isNamed(column.name()))
            .filter(
                column ->
                    column.unit().isEmpty()
                        || role.isMeasuredIn(column.unit())
                        || !role.isToldByUnit())
            .toList();
    List<Column> measured =
        numbers.stream()
            .filter(column -> role.isToldByUnit() && role.isMeasuredIn(column.unit()))
            .toList();
    List<Column> both = named.stream().filter(measured::contains).toList();
    boolean isPlain = role == Role.VOLTAGE && (isNameless() || numbers.size() == 1);
    List<Column> plain =
        isPlain ? numbers.stream().skip(numbers.size() > 1 ? 1 : 0).toList() : List.of();
    return Stream.of(both, measured, named, plain)
        .filter(list -> !list.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The column's unit, with a word to the user if it is assumed. */
  private Unit unit(Column column, Role role, String subject) {
    String given = role == Role.VOLTAGE ? stated("voltageUnit") : "";
    String symbol = given.isEmpty() ? column.unit() : given;
    String cure =
        role == Role.VOLTAGE
            ? "Give " + path + ".voltageUnit."
            : "Add the unit to its heading, in brackets.";
    if (symbol.isEmpty() && role.dimension().equals(Dimension.TEMPERATURE)) {
      throw new InputException(
          path + ".file", subject + " has no unit, and may be in °C or K. " + cure);
    }
    if (symbol.isEmpty() && !role.dimension().equals(Dimension.NUMBER)) {
      String assumed =
          "%s has no unit, and is taken as the %s in %s."
              .formatted(subject, words(role), role.dimension().siSymbol());
      if (role == Role.TIME && column.mean() > SERIAL_DATES) {
        result.warning(
            Warning.of(
                    "assumed-unit",
                    assumed
                        + " If it holds a spreadsheet's dates, give dates=serial in "
                        + path
                        + ".reading.")
                .about(path + ".reading"));
      } else if (role == Role.VOLTAGE || role == Role.HEAT_FLUX) {
        result.warning(Warning.of("assumed-unit", assumed + " " + cure).about(path + ".file"));
      } else {
        result.note(assumed);
      }
    } else if (!role.dimension().equals(Dimension.NUMBER) && !role.isMeasuredIn(symbol)) {
      throw new InputException(
          path + (given.isEmpty() ? ".file" : ".voltageUnit"),
          "%s is in '%s', which is no unit of %s. %s"
              .formatted(subject, symbol, words(role), cure));
    }
    return role.dimension().unit(role.isMeasuredIn(symbol) ? symbol : "");
  }

  private double[] values(Column column, Role role) {
    String subject = "The column '" + column.name() + "' of " + name;
    Unit unit = unit(column, role, subject);
    double[] values = blaming(role.input(), column::toArray);
    for (int row = 0; row < values.length; row++) {
      double value = Math.abs(values[row]) < OVERLOAD ? unit.toSi(values[row]) : Double.NaN;
      values[row] = Math.abs(value) < LEAST ? 0 : value;
      if (value <= 0 && role.dimension().equals(Dimension.TEMPERATURE)) {
        throw new InputException(
            path + ".file",
            "%s is at or below absolute zero in reading %s. Check its unit, and leave a cell empty where it has no value."
                .formatted(subject, row + 1));
      }
    }
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      throw new InputException(
          path + ".file",
          subject + " is empty. Choose another with " + path + "." + role.input() + ".");
    }
    return values;
  }

  private static String words(Role role) {
    return role.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + (role.dimension().equals(Dimension.TEMPERATURE) ? " temperature" : "");
  }

  private String stated(String input) {
    return inputs
        .find(path + "." + input)
        .filter(Input::isRelevant)
        .map(Input::text)
        .orElse("")
        .strip();
  }

  private <T> T blaming(String input, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException fault) {
      throw fault.at(path + "." + input);
    }
  }
}
