package org.stanton.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stanton.core.CaseGases;
import org.stanton.core.Catalog;
import org.stanton.core.Example;
import org.stanton.core.Outcome;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.measurement.Measured;
import org.stanton.core.result.Column;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.model.CaseFile;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.Figures;
import org.stanton.physics.validity.Warning;

/** Another case whose result stands as a measurement, such as a reduced experiment. */
final class LinkedCase {
  private static final String REFERENCE_TEMPERATURE = "referenceTemperature";
  private static final double SAME_WITHIN = 0.01;

  private final String name;
  private final Inputs inputs;
  private final Outcome outcome;

  private LinkedCase(Inputs inputs, Outcome outcome) {
    this.name = inputs.text("name");
    this.inputs = inputs;
    this.outcome = outcome;
  }

  /** Whether a link names a case file or an example, and not a table. */
  static boolean isCase(Catalog catalog, String link) {
    return link.toLowerCase(Locale.ROOT).endsWith(CaseFile.EXTENSION)
        || !link.contains(".") && catalog.findExample(link).isPresent();
  }

  /** Solves the case without its own measurements, so that cases may link to each other. */
  static LinkedCase solve(Catalog catalog, Inputs host, String path, Progress progress) {
    String link = host.text(path + ".file").strip();

    try {
      CaseFile file =
          catalog
              .findExample(link)
              .map(Example::open)
              .orElseGet(() -> CaseFile.open(host.file(path + ".file"), catalog.formats()));
      Outcome outcome =
          Outcomes.noting(
              Runner.solve(file.inputs(), catalog.solverFor(file.inputs()), progress),
              file.unknownContent());
      if (outcome.failure().isPresent()) {
        throw new InputException(outcome.failure().get().message());
      }
      return new LinkedCase(file.inputs(), outcome);
    } catch (InputException fault) {
      throw new InputException(link + " cannot be laid over this case. " + fault.getMessage());
    }
  }

  String name() {
    return name;
  }

  /** The reasons to doubt it, as doubts of the measurement at this path. */
  List<Warning> warnings(String path) {
    return outcome.warnings().stream()
        .map(warning -> Warning.of(warning.code(), name + ": " + warning.message()).about(path))
        .toList();
  }

  /** A warning if a case of another kind, which should be the same experiment, is set otherwise. */
  Optional<Warning> otherConditions(Inputs host) {
    if (host.root().eClass() == inputs.root().eClass()) {
      return Optional.empty();
    }
    List<Input> relevant = host.relevant();
    List<String> differences = new ArrayList<>();
    for (Input own : inputs.relevant()) {
      host.find(own.path())
          .filter(theirs -> relevant.contains(theirs) && differs(own, theirs, host))
          .ifPresent(
              theirs ->
                  differences.add(
                      "%s is %s there and %s here"
                          .formatted(own.path(), own.textWithUnit(), theirs.textWithUnit())));
    }
    return differences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "other-conditions",
                "%s has other conditions than this case: %s. Make them agree."
                    .formatted(name, String.join("; ", differences))));
  }

  /** A warning if the two results make this column a pure number with unlike gas properties. */
  Optional<Warning> otherProperties(Result other, String target) {
    int dot = target.lastIndexOf('.');
    Column column = other.profile(target.substring(0, dot)).column(target.substring(dot + 1));
    double own = referenceTemperature(outcome.orThrow());
    double theirs = referenceTemperature(other);
    if (!column.output().dimension().siSymbol().isEmpty()
        || !(Math.abs(own / theirs - 1) > SAME_WITHIN)) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.of(
            "other-properties",
            "%s takes the gas's properties at %s K and this solver at %s K, so their %s may not mean the same. Compare a column that has a unit."
                .formatted(name, Figures.format(own), Figures.format(theirs), target)));
  }

  /** The shared column to compare: the first that means the same in both results. */
  String fairestColumn(Result other) {
    List<String> shared = sharedWith(other);
    return shared.stream()
        .filter(target -> otherProperties(other, target).isEmpty())
        .findFirst()
        .orElse(shared.getFirst());
  }

  /** The columns that both results have along one coordinate, in this case's order. */
  List<String> sharedWith(Result other) {
    List<String> shared = new ArrayList<>();
    for (Profile own : outcome.orThrow().profiles()) {
      other
          .findProfile(own.name())
          .filter(theirs -> isAlike(own.coordinate(), theirs.coordinate()))
          .ifPresent(
              theirs ->
                  own.columns().stream()
                      .filter(
                          column ->
                              theirs
                                  .findColumn(column.name())
                                  .filter(found -> isAlike(column, found))
                                  .isPresent())
                      .forEach(column -> shared.add(own.name() + "." + column.name())));
    }
    if (shared.isEmpty()) {
      List<String> offered = outcome.orThrow().profiles().stream().map(Profile::name).toList();
      throw new InputException(
          "%s has no profile in common with this result. It gives %s."
              .formatted(name, offered.isEmpty() ? "none at all" : String.join(", ", offered)));
    }
    return shared;
  }

  /** One of its columns with its error bars, and without gaps. */
  Measured measured(String label, String path, String profileName, String columnName) {
    Profile profile = outcome.orThrow().profile(profileName);
    Column values = profile.column(columnName);
    int[] rows =
        IntStream.range(0, values.size()).filter(row -> !Double.isNaN(values.value(row))).toArray();
    Function<Column, double[]> kept =
        column -> Arrays.stream(rows).mapToDouble(column::value).toArray();
    Column known = Column.of(values.output(), kept.apply(values));
    return new Measured(
        label,
        path,
        profileName,
        Column.of(profile.coordinate().output(), kept.apply(profile.coordinate())),
        values.uncertainty().map(kept).map(known::plusOrMinus).orElse(known));
  }

  private boolean differs(Input own, Input theirs, Inputs host) {
    if (own.isEmpty() || theirs.isEmpty() || own.kind() != theirs.kind()) {
      return false;
    }
    if (own.kind() == Input.Kind.COMPOSITION) {
      return !CaseGases.composition(inputs, own.path())
          .equals(CaseGases.composition(host, own.path()));
    }
    // Pure numbers of one name are mostly settings of a method, and not conditions.
    String unit = own.dimension().siSymbol();
    return own.kind() == Input.Kind.QUANTITY
        && !unit.isEmpty()
        && unit.equals(theirs.dimension().siSymbol())
        && Math.abs(own.number() - theirs.number()) > SAME_WITHIN * Math.abs(theirs.number());
  }

  private static double referenceTemperature(Result result) {
    return result
        .findScalar(REFERENCE_TEMPERATURE)
        .map(scalar -> scalar.value().orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  private static boolean isAlike(Column one, Column other) {
    return one.name().equals(other.name())
        && one.output().dimension().siSymbol().equals(other.output().dimension().siSymbol());
  }
}
