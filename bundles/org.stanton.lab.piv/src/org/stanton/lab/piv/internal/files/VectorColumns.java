package org.stanton.lab.piv.internal.files;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stanton.data.Column;
import org.stanton.data.Table;
import org.stanton.model.InputException;

/**
 * The columns of a vector file that hold x, y, u, v and perhaps w.
 *
 * @param columns in that order
 * @param units of each, as the file states them; empty where it does not
 */
record VectorColumns(List<Column> columns, List<String> units) {
  private static final List<String> NAMES =
      List.of(
          "x",
          "y",
          "u|vx|ux|velocity[ _]?[ux]|x-velocity",
          "v|vy|uy|velocity[ _]?[vy]|y-velocity",
          "w|vz|uz|velocity[ _]?[wz]|z-velocity");
  private static final Pattern DAVIS_8_UNIT =
      Pattern.compile(
          "\"(?:position|velocity|displacement)[^\"]*\"\\s+\"([^\"]*)\"", Pattern.CASE_INSENSITIVE);
  private static final Pattern DAVIS_10_UNIT = Pattern.compile("\\[([^\\]]*)]");
  private static final Pattern DAVIS_SIZE =
      Pattern.compile(
          "vector(?: field)?\\s+\\d+\\s+(\\d{1,9})\\s+(\\d{1,9})", Pattern.CASE_INSENSITIVE);

  static VectorColumns of(Table table, VectorReading reading) {
    List<Column> all = table.columns();
    if (!reading.columns().isEmpty()) {
      return withOwnUnits(reading.columns().stream().map(table::column).toList());
    }
    Optional<String> davis = Program.davisHeader(table);
    if (davis.isPresent() && all.size() >= 4) {
      return fromDavis(table, davis.get());
    }
    if (isNameless(table)
        && (all.size() == 4
            || all.size() == 5
            || all.size() > 5 && Program.of(table) == Program.PIVLAB)) {
      return withOwnUnits(all.subList(0, 4));
    }
    List<Column> found =
        NAMES.stream()
            .map(names -> named(table, "(" + names + ")(_px)?"))
            .takeWhile(Optional::isPresent)
            .map(Optional::get)
            .toList();
    if (found.size() < 4) {
      throw new InputException(
          "vectors.columns",
          "The columns x, y, u and v of %s are not recognised. Give their names or numbers; there are: %s."
              .formatted(
                  table.source(),
                  all.stream().limit(20).map(Column::name).collect(Collectors.joining(", "))));
    }
    return withOwnUnits(found);
  }

  /** The first column with such a name. Our own CSV puts the field's name before it. */
  static Optional<Column> named(Table table, String names) {
    return table.columns().stream()
        .filter(column -> column.name().matches("(?i)(velocity\\.)?(" + names + ")"))
        .findFirst();
  }

  static boolean isNameless(Table table) {
    return table.columns().stream().allMatch(column -> column.name().matches("Column \\d+"));
  }

  private static VectorColumns withOwnUnits(List<Column> columns) {
    return new VectorColumns(
        columns,
        columns.stream()
            .map(column -> column.name().endsWith("_px") ? "px" : column.unit())
            .toList());
  }

  /** DaVis states sizes and units on one line, and puts z before the components if it has one. */
  private static VectorColumns fromDavis(Table table, String header) {
    Matcher size = DAVIS_SIZE.matcher(header);
    if (size.find()
        && Long.parseLong(size.group(1)) * Long.parseLong(size.group(2)) != table.rows()) {
      throw new InputException(
          "%s claims a grid of %s × %s but has %s vectors. It is truncated or damaged: export it again."
              .formatted(table.source(), size.group(1), size.group(2), table.rows()));
    }
    boolean isOld = DAVIS_8_UNIT.matcher(header).find();
    List<String> stated =
        (isOld ? DAVIS_8_UNIT : DAVIS_10_UNIT)
            .matcher(header)
            .results()
            .map(unit -> unit.group(1))
            .toList();
    List<Column> all = table.columns();
    boolean hasThree = header.matches("(?i).*\\b3[CD].*") && all.size() > 4;
    int first = hasThree && all.size() > 5 ? 3 : 2;
    List<Column> columns =
        Stream.concat(all.stream().limit(2), all.stream().skip(first).limit(hasThree ? 3 : 2))
            .toList();
    IntFunction<String> unit =
        index ->
            stated.size() < 3
                ? ""
                : index < 2 ? stated.get(index) : stated.get(Math.min(first, stated.size() - 1));
    return new VectorColumns(columns, IntStream.range(0, columns.size()).mapToObj(unit).toList());
  }
}
