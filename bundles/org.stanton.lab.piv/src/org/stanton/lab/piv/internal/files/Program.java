package org.stanton.lab.piv.internal.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.stanton.data.Column;
import org.stanton.data.Table;
import org.stanton.lab.piv.internal.field.Status;

/** The programs whose vector files we know, with the way each marks its vectors. */
enum Program {
  TSI("TSI Insight"),
  DAVIS("DaVis"),
  PIVLAB("PIVlab"),
  OPENPIV("OpenPIV"),
  TECPLOT("Tecplot"),
  OTHER("a plain table");

  /** What stereo Insight writes in place of a missing component is larger than this. */
  private static final double LARGEST_VALUE = 1e9;

  private static final String VALID = "isValid|valid";
  private static final String FLAGS = "flags?|flagged";

  private final String label;

  Program(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static Program of(Table table) {
    if (VectorColumns.named(table, "CHC").isPresent()) {
      return TSI;
    }
    if (table.preamble().stream().anyMatch(line -> line.matches("\\W*(PIVlab|FRAME: \\d).*"))
        || VectorColumns.named(table, "Vector type").isPresent()
        || table.columns().stream().anyMatch(column -> "px/frame".equals(column.unit()))) {
      return PIVLAB;
    }
    if (davisHeader(table).isPresent() || VectorColumns.named(table, "Velocity u").isPresent()) {
      return DAVIS;
    }
    if ("tecplot".equals(table.format())) {
      return table.columns().stream().anyMatch(column -> "Vx".equals(column.name()))
          ? DAVIS
          : TECPLOT;
    }
    return VectorColumns.named(table, FLAGS + "|mask").isPresent() ? OPENPIV : OTHER;
  }

  static Optional<String> davisHeader(Table table) {
    return table.preamble().stream()
        .filter(line -> line.matches("(?i)\\W*DaVis.*vector.*"))
        .findFirst();
  }

  /** The status of each row. */
  Status[] statuses(Table table, List<double[]> components, VectorReading reading) {
    IntFunction<Status> marked =
        reading.flagColumn().isEmpty() ? marks(table, components) : stated(table, reading);
    Status[] status = new Status[table.rows()];
    Arrays.setAll(
        status,
        row -> {
          Status mark = marked.apply(row);
          return mark == Status.MASKED
                  || components.stream().allMatch(values -> Math.abs(values[row]) < LARGEST_VALUE)
              ? mark
              : Status.INVALID;
        });
    return status;
  }

  /** A column that may well tell valid vectors, by a rule that we do not know. */
  Optional<Column> unreadFlag(Table table) {
    if (this == OTHER && VectorColumns.isNameless(table)) {
      return table.find("5");
    }
    return this == TECPLOT || this == OTHER
        ? VectorColumns.named(table, FLAGS + "|mask|status")
        : Optional.empty();
  }

  private static IntFunction<Status> stated(Table table, VectorReading reading) {
    double[] flags = table.column(reading.flagColumn()).toArray();
    return row -> validIf(reading.isZeroValid() ? flags[row] == 0 : flags[row] > 0);
  }

  private IntFunction<Status> marks(Table table, List<double[]> components) {
    return switch (this) {
      case TSI -> {
        IntToDoubleFunction choice = flag(table, "CHC", 1);
        yield row -> validIf(choice.applyAsDouble(row) > 0);
      }
      case PIVLAB -> {
        // Its Tecplot files hold zeros in place of missing vectors, and mark those.
        IntToDoubleFunction absent = flag(table, "isNaN", 0);
        IntToDoubleFunction type =
            flag(table, VectorColumns.isNameless(table) ? "Column 5" : "Vector type", 1);
        yield row ->
            type.applyAsDouble(row) == 0
                ? Status.MASKED
                : type.applyAsDouble(row) == 2
                    ? Status.REPLACED
                    : validIf(type.applyAsDouble(row) > 0 && absent.applyAsDouble(row) == 0);
      }
      case OPENPIV -> {
        IntToDoubleFunction flags = flag(table, FLAGS, 0);
        IntToDoubleFunction mask = flag(table, "mask", 0);
        yield row ->
            mask.applyAsDouble(row) > 0
                ? Status.MASKED
                : flags.applyAsDouble(row) == 2
                    ? Status.REPLACED
                    : validIf(flags.applyAsDouble(row) == 0);
      }
      case DAVIS, TECPLOT, OTHER -> {
        if (this == DAVIS && VectorColumns.named(table, VALID).isEmpty()) {
          yield row -> validIf(components.stream().anyMatch(values -> values[row] != 0));
        }
        IntToDoubleFunction valid = flag(table, "valid", 1);
        IntToDoubleFunction present = flag(table, "isValid", 1);
        IntToDoubleFunction replaced = flag(table, "replaced", 0);
        yield row ->
            replaced.applyAsDouble(row) > 0
                ? Status.REPLACED
                : validIf(valid.applyAsDouble(row) > 0 && present.applyAsDouble(row) > 0);
      }
    };
  }

  private static IntToDoubleFunction flag(Table table, String names, double absent) {
    return VectorColumns.named(table, names)
        .<IntToDoubleFunction>map(column -> column::value)
        .orElse(row -> absent);
  }

  private static Status validIf(boolean isValid) {
    return isValid ? Status.VALID : Status.INVALID;
  }
}
