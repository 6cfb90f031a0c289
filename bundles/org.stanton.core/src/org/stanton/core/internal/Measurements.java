package org.stanton.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stanton.core.Catalog;
import org.stanton.core.Outcome;
import org.stanton.core.Progress;
import org.stanton.core.measurement.Comparison;
import org.stanton.core.measurement.Measured;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.model.CaseFile;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.internal.support.Suggestions;
import org.stanton.physics.validity.Warning;

/** Reads the measurements that a case links to. */
public final class Measurements {
  private Measurements() {}

  /**
   * The outcome with its result compared to each measurement of the case. One that cannot be used
   * does not spoil the result: it is left out, with a warning.
   */
  public static Outcome compared(
      Outcome outcome, Catalog catalog, Inputs inputs, Progress progress) {
    if (outcome.result().isEmpty() || inputs.root().getMeasurements().isEmpty()) {
      return outcome;
    }
    Result result = outcome.orThrow();
    List<Warning> warnings = new ArrayList<>();
    List<Comparison> comparisons = new ArrayList<>();
    for (int number = 1; number <= inputs.count("measurements"); number++) {
      progress.check();
      String path = "measurements." + number;
      try {
        Measured measured = read(catalog, inputs, path, result, progress, warnings::add);
        Comparison comparison = Comparison.of(measured, result.profile(measured.profile()));
        comparisons.add(comparison);
        int beyond = measured.places().size() - comparison.points();
        if (beyond > 0) {
          String message =
              "%s: %s of %s points lie beyond the computed profile, and are not compared."
                  .formatted(measured.name(), beyond, measured.places().size());
          String advice = comparison.points() == 0 ? " Check the unit of their positions." : "";
          warnings.add(Warning.of("measurement-outside", message + advice).about(path));
        }
      } catch (InputException unusable) {
        warnings.add(Warning.of("measurement-unused", unusable.getMessage()).about(path));
      }
    }
    return Outcomes.compared(outcome, comparisons, warnings);
  }

  /**
   * Reads the measurement at this path. The result says what its profile measures.
   *
   * @throws InputException if it cannot be read, or the result has no such profile
   */
  public static Measured read(Catalog catalog, Inputs inputs, String path, Result result) {
    return read(catalog, inputs, path, result, Progress.NONE, warning -> {});
  }

  /**
   * Adds a measurement that is another case's result: its first column that this result has too,
   * and that means the same in both. That case is solved anew with each solve of this one.
   *
   * @param link a case file, relative to this case's folder, or an example's name
   * @return the path of the new measurement
   * @throws InputException if that case fails or shares no profile; this one is then unchanged
   */
  public static String linkCase(
      Catalog catalog, Inputs inputs, String link, Result result, Progress progress) {
    if (!LinkedCase.isCase(catalog, link)) {
      throw new InputException(
          link
              + " is neither a case file ("
              + CaseFile.EXTENSION
              + ") nor an example. Link a table as a measurement's file.");
    }
    String path = "measurements." + (inputs.count("measurements") + 1);
    String target =
        LinkedCase.solve(catalog, inputs.with(path + ".file", link), path, progress)
            .fairestColumn(result);
    inputs.set(path + ".file", link);
    inputs.set(path + ".profile", target);
    return path;
  }

  private static Measured read(
      Catalog catalog,
      Inputs inputs,
      String path,
      Result result,
      Progress progress,
      Consumer<Warning> warnings) {
    String target = inputs.text(path + ".profile").strip();
    List<String> known = targets(result);
    if (!known.contains(target)) {
      throw new InputException(
          path + ".profile",
          "This solver gives no '" + target + "'. " + Suggestions.offer(target, known));
    }
    int dot = target.lastIndexOf('.');
    Profile profile = result.profile(target.substring(0, dot));
    String link = inputs.text(path + ".file").strip();
    if (LinkedCase.isCase(catalog, link)) {
      LinkedCase other = LinkedCase.solve(catalog, inputs, path, progress);
      List<String> shared = other.sharedWith(result);
      if (!shared.contains(target)) {
        throw new InputException(
            path + ".profile",
            other.name() + " gives no '" + target + "'. " + Suggestions.offer(target, shared));
      }
      other.warnings(path).forEach(warnings);
      other.otherConditions(inputs).ifPresent(warning -> warnings.accept(warning.about(path)));
      other
          .otherProperties(result, target)
          .ifPresent(warning -> warnings.accept(warning.about(path + ".profile")));
      String label = inputs.has(path + ".name") ? inputs.text(path + ".name") : other.name();
      return other.measured(label, path, profile.name(), target.substring(dot + 1));
    }
    Output place = profile.coordinate().output();
    Output value = profile.column(target.substring(dot + 1)).output();
    LinkedTable table = LinkedTable.read(inputs, path, place.dimension(), value.dimension());
    Column values = Column.of(value, table.values());
    String name =
        inputs.has(path + ".name")
            ? inputs.text(path + ".name")
            : inputs.file(path + ".file").getFileName().toString();
    return new Measured(
        name,
        path,
        profile.name(),
        Column.of(place, table.places()),
        table.uncertainties().map(values::plusOrMinus).orElse(values),
        table.notes());
  }

  /** What can be measured in this result, as {@code wall.heatFlux}. */
  public static List<String> targets(Result result) {
    List<String> targets = new ArrayList<>();
    for (Profile profile : result.profiles()) {
      profile.columns().forEach(column -> targets.add(profile.name() + "." + column.name()));
    }
    return targets;
  }
}
