package org.stanton.lab.piv.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stanton.data.Column;
import org.stanton.data.Table;
import org.stanton.data.Tables;
import org.stanton.lab.piv.internal.analysis.Units;
import org.stanton.lab.piv.internal.field.Status;
import org.stanton.lab.piv.internal.field.VectorField;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Problem;
import org.stanton.physics.validity.Warning;

/**
 * One file of vectors, with y up.
 *
 * @param field its vectors
 * @param units SI, unless the file and the user leave them unknown
 * @param remark how it was read; the same for like files
 * @param warnings what had to be assumed
 */
public record VectorFile(VectorField field, Units units, String remark, List<Warning> warnings) {
  /** Reads the file, whichever program wrote it. */
  public static VectorFile read(Path file, VectorReading reading) {
    String name = file.getFileName().toString();
    Table table = Tables.read(file, reading.options());
    Program program = Program.of(table);
    VectorColumns found = VectorColumns.of(table, reading);
    List<double[]> values = found.columns().stream().map(Column::toArray).toList();
    List<double[]> components = values.subList(2, values.size());
    Status[] status = program.statuses(table, components, reading);
    List<Warning> warnings = new ArrayList<>();
    if (reading.flagColumn().isEmpty()) {
      program
          .unreadFlag(table)
          .filter(flag -> !found.columns().contains(flag))
          .ifPresent(
              flag ->
                  warnings.add(
                      Warning.of(
                          "unread-flag",
                          "%s has a column '%s' whose meaning is unknown, so every vector counts. If it marks valid ones, give vectors.flagColumn and vectors.validFlag."
                              .formatted(name, flag.name()))));
    }
    Units units = convert(table, name, found.units(), values, reading);
    if (!units.equals(Units.SI)) {
      warnings.add(unscaled(name, units));
    }
    VerticalAxis axis =
        "auto".equals(reading.verticalAxis())
            ? VerticalAxis.of(
                program, table.format(), found.units().getFirst(), values.get(0), values.get(1))
            : new VerticalAxis("down".equals(reading.verticalAxis()), false);
    boolean isDown = axis.isDown();
    if (axis.isAssumed()) {
      warnings.add(
          Warning.of(
              "assumed-axis",
              "%s does not say which way y points, and it is taken to point %s. The signs of v and of the vorticity depend on it: give vectors.verticalAxis."
                  .formatted(name, isDown ? "down" : "up")));
    }
    VectorField field =
        Gridding.of(name, values.get(0), values.get(1), components, status, warnings::add);
    String remark =
        "Read as "
            + program.label()
            + (isDown ? ", with y down: y and v have changed sign." : ", with y up.");
    return new VectorFile(isDown ? field.flipped() : field, units, remark, warnings);
  }

  /** Scales the columns in place. */
  private static Units convert(
      Table table, String name, List<String> stated, List<double[]> values, VectorReading reading) {
    List<Dimension> dimensions = new ArrayList<>();
    for (int index = 0; index < values.size(); index++) {
      String given = index < 2 ? reading.lengthUnit() : reading.speedUnit();
      String unit = given.isEmpty() ? stated.get(index) : given;
      // A scale would be idle for a file without units unless that file is in pixels.
      String symbol = unit.isEmpty() && reading.scale().isPresent() ? "px" : unit;
      try {
        VectorScale scale =
            index < 2
                ? VectorScale.ofLength(symbol, reading.scale())
                : VectorScale.ofSpeed(symbol, reading.scale(), timeStep(table, reading));
        double[] column = values.get(index);
        Arrays.setAll(column, row -> column[row] * scale.factor());
        dimensions.add(scale.dimension());
      } catch (InputException fault) {
        Problem problem =
            fault.at(index < 2 ? "vectors.lengthUnit" : "vectors.speedUnit").problems().getFirst();
        throw new InputException(problem.path(), name + ": " + problem.message());
      }
    }
    Units units = new Units(dimensions.getFirst(), dimensions.getLast());
    if (!Units.ALL.contains(units)
        || !dimensions.get(1).equals(units.length())
        || !dimensions.get(2).equals(units.speed())) {
      throw new InputException(
          name
              + " has only some of its columns in known units. Give vectors.lengthUnit and vectors.speedUnit, or vectors.scale for pixels.");
    }
    return units;
  }

  private static OptionalDouble timeStep(Table table, VectorReading reading) {
    String micro = table.properties().getOrDefault("MicrosecondsPerDeltaT", "");
    return reading.timeStep().isEmpty()
            && micro.matches("\\d+(\\.\\d*)?")
            && Double.parseDouble(micro) > 0
        ? OptionalDouble.of(Double.parseDouble(micro) / 1e6)
        : reading.timeStep();
  }

  private static Warning unscaled(String name, Units units) {
    return units.length().equals(Dimension.PIXELS)
        ? Warning.of(
            "no-scale",
            name
                + " is in pixels, so the results are in pixels and frames. For SI units give vectors.scale and vectors.timeStep.")
        : Warning.of(
            "no-units",
            name
                + " does not state its units, so the results are in the file's own. For SI units give vectors.lengthUnit and vectors.speedUnit.");
  }
}
