package org.stanton.lab.piv.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stanton.core.result.Column;
import org.stanton.core.result.Field;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.lab.piv.internal.field.FieldStatistics;
import org.stanton.lab.piv.internal.field.Grid;
import org.stanton.lab.piv.internal.field.Status;
import org.stanton.lab.piv.internal.field.VectorField;
import org.stanton.lab.piv.internal.field.Vorticity;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.Figures;
import org.stanton.physics.uncertainty.Budget;
import org.stanton.physics.validity.Warning;

/** A series of fields, taken in one at a time, and what a result says of it. Not thread-safe. */
public final class FlowSeries {
  private static final List<String> AXES = List.of("u", "v", "w");
  private static final double MOST_OUTLIERS = 0.1;
  private static final Output FRAMES = Output.number("frames", "Fields");
  private static final Output VALID = Output.number("validVectors", "Valid vectors");
  private static final Output REPLACED = Output.number("replacedVectors", "Replaced vectors");
  private static final Output INVALID = Output.number("invalidVectors", "Invalid vectors");
  private static final Output MASKED = Output.number("maskedVectors", "Masked vectors");

  private final VectorField first;
  private final FieldStatistics statistics;
  private final Units units;

  /** Starts with the first field, y up. */
  public FlowSeries(VectorField first, Units units, boolean useReplaced) {
    this.first = first;
    this.units = units;
    statistics = new FieldStatistics(first, useReplaced);
  }

  /** Every scalar that {@link #report} can give in these units. */
  public static List<Output> outputs(Units units) {
    List<Output> outputs =
        new ArrayList<>(
            List.of(
                medianSpeed(units),
                meanVorticity(units),
                FRAMES,
                VALID,
                REPLACED,
                INVALID,
                MASKED));
    for (int component = 0; component < AXES.size(); component++) {
      outputs.add(summary("mean", "Mean", component, units));
      outputs.add(summary("rms", "Mean r.m.s. fluctuation of", component, units));
    }
    outputs.addAll(WakeMeasures.outputs(units));
    return outputs;
  }

  /** The median of the field's speeds. */
  public static Output medianSpeed(Units units) {
    return units.scalar("medianSpeed", "Median speed", units.speed());
  }

  private static Output meanVorticity(Units units) {
    return units.scalar("meanVorticity", "Mean vorticity", units.vorticity());
  }

  private static Output summary(String name, String label, int component, Units units) {
    String axis = AXES.get(component);
    return units.scalar(name + axis.toUpperCase(Locale.ROOT), label + " " + axis, units.speed());
  }

  /** What its numbers measure. */
  public Units units() {
    return units;
  }

  /** Takes in one more field. */
  public void add(VectorField field) {
    statistics.add(field);
  }

  /** The median speed of the one field, or of the series' mean. */
  public double medianSpeed() {
    double[] speeds = Arrays.stream(speeds()).filter(Double::isFinite).sorted().toArray();
    if (statistics.total(Status.VALID) == 0) {
      throw new InputException(
          subject() + " has no valid vector. Check the masks, the flags and the frames' order.");
    }
    return (speeds[(speeds.length - 1) / 2] + speeds[speeds.length / 2]) / 2;
  }

  /** A warning if too many vectors failed, with this advice. */
  public Optional<Warning> outliers(String advice) {
    double failed = statistics.total(Status.REPLACED) + statistics.total(Status.INVALID);
    double share = failed / (failed + statistics.total(Status.VALID));
    return share > MOST_OUTLIERS
        ? Optional.of(
            Warning.of(
                "many-outliers",
                "In %s, %s %% of the vectors are outliers or invalid. %s"
                    .formatted(subject(), Figures.format(100 * share, 2), advice)))
        : Optional.empty();
  }

  private String subject() {
    return isSeries() ? "the series from " + first.name() : first.name();
  }

  private boolean isSeries() {
    return statistics.frames() > 1;
  }

  /** One field is shown whole, with its replaced vectors marked; a series by its mean. */
  private double[] shown(int component) {
    return isSeries() ? statistics.mean(component) : first.components().get(component);
  }

  private double[] speeds() {
    double[] squares = new double[first.grid().size()];
    for (int component = 0; component < statistics.components(); component++) {
      double[] values = shown(component);
      Arrays.setAll(squares, node -> squares[node] + values[node] * values[node]);
    }
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  /**
   * Adds the field, its summary, and the case's lines and wake. The median speed is the caller's.
   *
   * @param more columns of the caller's, on the same grid
   */
  public void report(Inputs inputs, List<Column> more, Result.Builder result) {
    Grid grid = first.grid();
    double[] vorticity = Vorticity.of(grid, shown(0), shown(1));
    List<Column> columns = new ArrayList<>();
    double[] speeds = speeds();
    columns.add(Column.withGaps(new Output("speed", "Speed", units.speed()), speeds));
    for (int component = 0; component < statistics.components(); component++) {
      String axis = AXES.get(component);
      Column values =
          Column.withGaps(new Output(axis, "Velocity " + axis, units.speed()), shown(component));
      columns.add(isSeries() ? values.plusOrMinus(margins(component)) : values);
      result.scalar(
          summary("mean", "Mean", component, units), average(statistics.mean(component), speeds));
    }
    columns.add(
        Column.withGaps(new Output("vorticity", "Vorticity", units.vorticity()), vorticity));
    if (isSeries()) {
      addFluctuations(columns, result);
    } else {
      columns.add(marks("valid", "Valid", Status.VALID));
      columns.add(marks("replaced", "Replaced", Status.REPLACED));
    }
    columns.addAll(more);
    putFirst(inputs.text("statistics.shown").strip(), columns);
    Field field =
        new Field(
            "velocity",
            isSeries() ? "Mean velocity" : "Velocity",
            Column.of(new Output("x", "x", units.length()), grid.x()),
            Column.of(new Output("y", "y", units.length()), grid.y()),
            columns,
            List.of("u", "v"));
    result
        .field(field)
        .scalar(meanVorticity(units), average(vorticity))
        .headline(VALID, statistics.total(Status.VALID))
        .scalar(REPLACED, statistics.total(Status.REPLACED))
        .scalar(INVALID, statistics.total(Status.INVALID))
        .scalar(MASKED, statistics.total(Status.MASKED))
        .scalar(FRAMES, statistics.frames());
    Sections sections = new Sections(field);
    if (inputs.has("wake")) {
      new WakeMeasures(inputs, sections, units, result).report();
    }
    for (int number = 1; number <= inputs.count("lines"); number++) {
      sections.addLine(inputs, number, result);
    }
  }

  /** Pictures are coloured by a field's first column. */
  private static void putFirst(String name, List<Column> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "statistics.shown",
          "This field has no '%s'. Choose one of %s.".formatted(name, String.join(", ", names)));
    }
    columns.addFirst(columns.remove(names.indexOf(name)));
  }

  private void addFluctuations(List<Column> columns, Result.Builder result) {
    for (int one = 0; one < statistics.components(); one++) {
      String axis = AXES.get(one);
      double[] fluctuation = statistics.fluctuation(one);
      columns.add(
          Column.withGaps(
              new Output(axis + "Rms", "R.m.s. fluctuation of " + axis, units.speed()),
              fluctuation));
      result.scalar(summary("rms", "Mean r.m.s. fluctuation of", one, units), average(fluctuation));
    }
    for (int one = 0; one < statistics.components(); one++) {
      for (int other = one; other < statistics.components(); other++) {
        String name = AXES.get(one) + AXES.get(other) + "Stress";
        String label = "Reynolds stress %s′%s′".formatted(AXES.get(one), AXES.get(other));
        columns.add(
            Column.withGaps(
                new Output(name, label, units.stress()), statistics.covariance(one, other)));
      }
    }
    String energy =
        statistics.components() == AXES.size()
            ? "Turbulent energy"
            : "Turbulent energy, in-plane part";
    columns.add(
        Column.withGaps(
            new Output("turbulentEnergy", energy, units.stress()), statistics.turbulentEnergy()));
    columns.add(Column.of(Output.number("count", "Vectors used"), statistics.counts()));
  }

  /** The half-width of each mean's 95 % interval, by Student's t for the node's own count. */
  private double[] margins(int component) {
    double[] margins = statistics.uncertaintyOfMean(component);
    double[] counts = statistics.counts();
    Map<Double, Double> factors = new HashMap<>();
    for (int node = 0; node < margins.length; node++) {
      if (counts[node] > 1) {
        margins[node] *=
            factors.computeIfAbsent(
                counts[node], count -> Budget.coverageFactor(Budget.USUAL_COVERAGE, count - 1));
      }
    }
    return margins;
  }

  private Column marks(String name, String label, Status marked) {
    return Column.of(
        Output.number(name, label),
        Arrays.stream(first.status()).mapToDouble(status -> status == marked ? 1 : 0).toArray());
  }

  private static OptionalDouble average(double[] values) {
    return average(values, values);
  }

  /**
   * What is left of values that cancel, as across a symmetric wake, is rounding: that is zero.
   *
   * @param sizes the numbers whose last digit counts as rounding
   */
  private static OptionalDouble average(double[] values, double[] sizes) {
    double rounding =
        Math.ulp(Arrays.stream(sizes).filter(Double::isFinite).map(Math::abs).max().orElse(0));
    OptionalDouble mean = Arrays.stream(values).filter(Double::isFinite).average();
    return mean.stream().map(value -> Math.abs(value) < rounding ? 0 : value).findFirst();
  }
}
