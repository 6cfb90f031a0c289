package org.stanton.study.internal.points;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.core.Status;
import org.stanton.core.internal.InputChecks;
import org.stanton.core.internal.Options;
import org.stanton.core.internal.Outcomes;
import org.stanton.core.internal.SolverCall;
import org.stanton.core.internal.Watchdog;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.model.internal.support.Suggestions;
import org.stanton.physics.Cancellation;
import org.stanton.physics.Figures;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.validity.Warning;

/** Solves a case at any values of its factors. Each point has a copy of its own. Thread-safe. */
public final class Evaluator {
  private static final double[] NOTHING = {};

  private final Subject subject;
  private final Inputs template;
  private final List<Factor> factors;
  private final int[] settingOrder;
  private final int solverFactor;
  private final boolean isChecked;
  private final List<String> compositions;
  private final Duration timeLimit;
  private final SolverEntry solver;
  private final List<SolverEntry> solvers;
  private final List<Output> outputs = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();

  /**
   * Checks the case, and settles on one solver for the whole study.
   *
   * @param probes points that the solver should suit, if neither study nor case names one
   */
  public Evaluator(Subject subject, List<Factor> factors, List<double[]> probes) {
    this.subject = subject;
    this.factors = List.copyOf(factors);
    template = subject.inputs().copy();
    template.root().getMeasurements().clear();
    requireSound();
    // A choice may add the part or name the gas that a number then changes.
    settingOrder =
        IntStream.range(0, factors.size())
            .boxed()
            .sorted(Comparator.comparing(index -> factors.get(index).isNumber()))
            .mapToInt(Integer::intValue)
            .toArray();
    solverFactor = factors.stream().map(Factor::path).toList().indexOf(Factor.SOLVER);
    timeLimit = Duration.ofNanos((long) (1e9 * subject.study().getTimeLimit().si()));
    solver = inTime(() -> chosenSolver(probes));
    solvers =
        solverFactor < 0
            ? List.of(solver)
            : factors.get(solverFactor).choices().stream().map(this::named).toList();
    for (SolverEntry each : solvers) {
      Options.add(template, each);
      for (Output output : inTime(() -> each.solver().outputs())) {
        if (places.putIfAbsent(output.name(), outputs.size()) == null) {
          outputs.add(output);
        }
      }
    }
    // A choice or a whole number may bring inputs into play that were not checked.
    isChecked =
        factors.stream()
                .map(Factor::kind)
                .allMatch(kind -> kind == Factor.Kind.QUANTITY || kind == Factor.Kind.FRACTION)
            && Runner.problems(template).isEmpty();
    compositions = InputChecks.compositions(template.relevant());
  }

  public List<Factor> factors() {
    return factors;
  }

  /** Every scalar that the solvers declare. */
  public List<Output> outputs() {
    return Collections.unmodifiableList(outputs);
  }

  /** The one solver, or those that a factor chooses from. */
  public List<SolverEntry> solvers() {
    return solvers;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  /** The place among the outputs of the scalar with this name. */
  public int output(String name) {
    Integer place = places.get(name.strip());
    if (place == null) {
      List<String> known = outputs.stream().map(Output::name).toList();
      throw new InputException(
          name, "The solver gives no such scalar. " + Suggestions.offer(name, known));
    }
    return place;
  }

  /** A warning for each factor that the other inputs leave without effect. */
  public List<Warning> idleFactors() {
    if (!factors.stream().allMatch(Factor::isNumber) && factors.size() > 1) {
      return List.of();
    }
    return factors.stream()
        .map(factor -> factor.kind() == Factor.Kind.FRACTION ? factor.owner() : factor.path())
        .flatMap(path -> InputChecks.idleness(template, path).stream())
        .toList();
  }

  /** The case at a point. A value that is NaN leaves its input as it is. */
  public Inputs caseAt(double[] values) {
    Inputs inputs = template.copy();
    for (int index : settingOrder) {
      if (!Double.isNaN(values[index])) {
        factors.get(index).set(inputs, values[index]);
      }
    }
    return inputs;
  }

  /** Changes a case to a point, in the units in which its inputs are typed, and to its solver. */
  public void apply(double[] values, Inputs target) {
    for (int index : settingOrder) {
      Factor factor = factors.get(index);
      if (Double.isNaN(values[index])) {
        continue;
      }
      Options.addAt(subject.catalog(), target, factor.path());
      if (factor.kind() == Factor.Kind.QUANTITY) {
        target.set(factor.path(), template.input(factor.path()).textFor(values[index]));
      } else {
        factor.set(target, values[index]);
      }
    }
    if (solverFactor < 0 && !subject.catalog().solverFor(target).id().equals(solver.id())) {
      target.root().setSolver(solver.id());
    }
  }

  /** Solves on this thread. */
  public Outcome solve(double[] values, Progress progress) {
    boolean isChosen = solverFactor >= 0 && !Double.isNaN(values[solverFactor]);
    SolverEntry chosen = isChosen ? solvers.get((int) values[solverFactor]) : solver;
    try {
      return isChecked
          ? SolverCall.solveChecked(caseAt(values), chosen, progress, compositions)
          : Runner.solve(caseAt(values), chosen, progress);
    } catch (InputException refused) {
      return Outcomes.failed(chosen, new Failure(refused.problems(), true, Optional.empty()));
    }
  }

  /** Solves on a thread of its own, which is abandoned at the time limit. */
  public Outcome solveInTime(double[] values, Cancellation cancellation) {
    cancellation.check();
    return Watchdog.call(watched -> solve(values, watched), cancellation::isCancelled, timeLimit)
        .orElseGet(this::hung);
  }

  /** The outcome of a point that ran into the time limit. */
  public Outcome hung() {
    return Outcomes.failed(solver, Failure.of(silence()));
  }

  public Row row(double[] values, Outcome outcome) {
    return row(values, outcome, result -> NOTHING);
  }

  /** The row of an outcome, with further numbers taken from its result. */
  public Row row(double[] values, Outcome outcome, Function<Result, double[]> extra) {
    double[] numbers = new double[outputs.size()];
    Arrays.fill(numbers, Double.NaN);
    if (outcome.result().isEmpty()) {
      List<String> reason = List.of(outcome.failure().orElseThrow().message());
      return new Row(values, numbers, NOTHING, 0, Status.FAILED, false, reason);
    }
    Result result = outcome.result().get();
    long headlines = 0;
    for (Scalar scalar : result.scalars()) {
      Integer place = places.get(scalar.name());
      if (place != null) {
        numbers[place] = scalar.value().orElse(Double.NaN);
        headlines |= scalar.isHeadline() && place < Long.SIZE ? 1L << place : 0;
      }
    }
    List<String> remarks = new ArrayList<>();
    boolean isOutOfRange = false;
    for (Warning warning : outcome.warnings()) {
      remarks.add(warning.message());
      isOutOfRange |= Warning.OUT_OF_RANGE.equals(warning.code());
    }
    return new Row(
        values, numbers, extra.apply(result), headlines, outcome.status(), isOutOfRange, remarks);
  }

  private void requireSound() {
    Set<String> changed = new HashSet<>();
    for (Factor factor : factors) {
      boolean isFraction = factor.kind() == Factor.Kind.FRACTION;
      if (!changed.add(isFraction ? factor.owner() + "." : factor.path())) {
        throw new InputException(
            factor.path(),
            isFraction
                ? "Only one species of a gas can be varied. List whole compositions instead."
                : "The study names this input twice. Remove one.");
      }
    }
    List<Problem> problems =
        Runner.problems(template).stream()
            .filter(problem -> !changed.contains(problem.path()))
            .toList();
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private SolverEntry chosenSolver(List<double[]> probes) {
    for (String id : Arrays.asList(subject.study().getSolver(), template.root().getSolver())) {
      if (id != null && !id.isBlank()) {
        return named(id.strip());
      }
    }
    List<Inputs> cases = new ArrayList<>();
    for (double[] probe : probes) {
      try {
        cases.add(caseAt(probe));
      } catch (InputException refused) {
        // It becomes a failed row, and says nothing about the solver.
        continue;
      }
    }
    return subject.solvers().stream()
        .filter(each -> cases.stream().allMatch(probe -> Runner.objection(probe, each).isEmpty()))
        .findFirst()
        .filter(each -> !cases.isEmpty())
        .orElseGet(() -> subject.catalog().solverFor(template));
  }

  private SolverEntry named(String id) {
    return subject.catalog().solver(subject.catalog().kindOf(template), id);
  }

  /** A plugin may hang as early as when its class loads. */
  private <T> T inTime(Supplier<T> step) {
    return Watchdog.call(watched -> step.get(), Progress.NONE, timeLimit)
        .orElseThrow(() -> new PhysicsException(silence()));
  }

  private String silence() {
    return "The solver gave no sign of progress for %s s, and was stopped."
        .formatted(Figures.format(timeLimit.toMillis() / 1e3));
  }
}
