package org.stanton.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.SolverEntry;
import org.stanton.core.Status;
import org.stanton.core.measurement.Comparison;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;
import org.stanton.model.Problem;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.validity.Warning;

/** Makes outcomes. */
public final class Outcomes {
  private Outcomes() {}

  /**
   * No record: two solves are two outcomes, and telling them apart must not compare their fields.
   */
  private static final class Made implements Outcome {
    private final SolverEntry solver;
    private final Optional<Result> result;
    private final Optional<Failure> failure;
    private final List<Warning> warnings;
    private final List<Comparison> comparisons;

    Made(
        SolverEntry solver,
        Optional<Result> result,
        Optional<Failure> failure,
        List<Warning> warnings,
        List<Comparison> comparisons) {
      this.solver = solver;
      this.result = result;
      this.failure = failure;
      this.warnings = warnings;
      this.comparisons = comparisons;
    }

    @Override
    public SolverEntry solver() {
      return solver;
    }

    @Override
    public Optional<Result> result() {
      return result;
    }

    @Override
    public Optional<Failure> failure() {
      return failure;
    }

    @Override
    public List<Warning> warnings() {
      return warnings;
    }

    @Override
    public List<Comparison> comparisons() {
      return comparisons;
    }

    @Override
    public Status status() {
      if (failure.isPresent()) {
        return Status.FAILED;
      }
      return warnings.isEmpty() ? Status.OK : Status.WARNING;
    }

    @Override
    public Result orThrow() {
      return result.orElseThrow(
          () -> {
            Failure reason = failure.orElseThrow();
            return reason.isBadInput()
                ? new InputException(reason.problems())
                : new PhysicsException(reason.message(), reason.cause().orElse(null));
          });
    }
  }

  static Outcome solved(SolverEntry solver, Result result) {
    return new Made(solver, Optional.of(result), Optional.empty(), result.warnings(), List.of());
  }

  /** An outcome without a result. */
  public static Outcome failed(SolverEntry solver, Failure failure) {
    return new Made(solver, Optional.empty(), Optional.of(failure), List.of(), List.of());
  }

  /** The same outcome, with a warning for each thing in the file that had no effect. */
  public static Outcome noting(Outcome outcome, List<Problem> unknownContent) {
    return warned(
        outcome,
        unknownContent.stream()
            .map(each -> Warning.of("unknown-content", each.toString()).about(each.path()))
            .toList());
  }

  /** The same outcome, with those of the warnings that it lacks. */
  public static Outcome warned(Outcome outcome, List<Warning> more) {
    return more.isEmpty() ? outcome : compared(outcome, outcome.comparisons(), more);
  }

  static Outcome compared(Outcome outcome, List<Comparison> comparisons, List<Warning> more) {
    List<Warning> all =
        Stream.concat(outcome.warnings().stream(), more.stream()).distinct().toList();
    return new Made(
        outcome.solver(), outcome.result(), outcome.failure(), all, List.copyOf(comparisons));
  }
}
