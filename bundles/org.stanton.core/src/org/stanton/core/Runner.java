package org.stanton.core;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.stanton.core.internal.InputChecks;
import org.stanton.core.internal.Measurements;
import org.stanton.core.internal.Outcomes;
import org.stanton.core.internal.SolverCall;
import org.stanton.core.internal.Watchdog;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.Figures;

/**
 * Calls solvers safely: it checks the inputs before and the result after, and turns whatever a
 * solver throws into a failed {@link Outcome}. Only a cancellation is thrown on, as {@link
 * CancellationException}.
 */
public final class Runner {
  private Runner() {}

  /**
   * Solves a copy of the case on this thread, and compares the result with the case's measurements.
   * No other thread may change the case until the copy is made; give it a copy if one might.
   */
  public static Outcome run(Inputs inputs, SolverEntry solver, Progress progress) {
    return runOn(inputs.copy(), solver, progress);
  }

  /**
   * As {@link #run(Inputs, SolverEntry, Progress)}, but on a thread of its own, which is abandoned
   * if the solver reports no progress for the given time, or does not heed a cancellation.
   */
  public static Outcome run(
      Inputs inputs, SolverEntry solver, Progress progress, Duration longestSilence) {
    Inputs copy = inputs.copy();
    return Watchdog.call(watched -> runOn(copy, solver, watched), progress, longestSilence)
        .orElseGet(
            () ->
                Outcomes.failed(
                    solver,
                    Failure.of(
                        "The solver %s gave no sign of progress for %s s, and was stopped."
                            .formatted(
                                solver.id(), Figures.format(longestSilence.toMillis() / 1e3)))));
  }

  /**
   * Solves this very model, with no copy and no measurements: the lean way for many solves. The
   * solver's options are added to the case if it lacks them.
   */
  public static Outcome solve(Inputs inputs, SolverEntry solver, Progress progress) {
    return SolverCall.solve(inputs, solver, progress);
  }

  /** What is wrong with single inputs of the case, gas compositions included. */
  public static List<Problem> problems(Inputs inputs) {
    return InputChecks.problems(inputs, inputs.relevant());
  }

  /** Why the solver is not meant for the case. A broken solver has no objection: it then fails. */
  public static Optional<Problem> objection(Inputs inputs, SolverEntry solver) {
    try {
      return Objects.requireNonNull(solver.solver().objection(inputs));
    } catch (RuntimeException | LinkageError broken) {
      return Optional.empty();
    }
  }

  private static Outcome runOn(Inputs copy, SolverEntry solver, Progress progress) {
    return Measurements.compared(solve(copy, solver, progress), solver.catalog(), copy, progress);
  }
}
