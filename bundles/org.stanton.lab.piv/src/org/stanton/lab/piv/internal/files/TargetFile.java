package org.stanton.lab.piv.internal.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stanton.data.Column;
import org.stanton.data.Table;
import org.stanton.data.Tables;
import org.stanton.lab.piv.internal.stereo.Target;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;

/** A camera's table of marks. */
public final class TargetFile {
  private TargetFile() {}

  /** Takes the columns x, y, z, column and row by those names, or else five in that order. */
  public static Target read(Path file) {
    String name = file.getFileName().toString();
    Table table = Tables.read(file);
    List<Column> named =
        Stream.of("x", "y", "z", "column", "row")
            .map(wanted -> VectorColumns.named(table, wanted))
            .flatMap(Optional::stream)
            .toList();
    List<Column> columns = named.size() == 5 ? named : table.columns();
    if (columns.size() != 5
        || columns.stream().anyMatch(column -> column.isText() || column.missing() > 0)
        || columns.subList(0, 3).stream().anyMatch(column -> column.unit().isEmpty())) {
      throw new InputException(
          name + " must have five full columns, such as x [mm], y [mm], z [mm], column, row.");
    }
    IntFunction<double[]> metres =
        index ->
            Arrays.stream(columns.get(index).toArray())
                .map(Dimension.LENGTH.unit(columns.get(index).unit())::toSi)
                .toArray();
    return new Target(
        name,
        metres.apply(0),
        metres.apply(1),
        metres.apply(2),
        columns.get(3).toArray(),
        columns.get(4).toArray());
  }
}
