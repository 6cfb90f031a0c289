package org.stanton.core.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.PluginException;
import org.stanton.core.Progress;
import org.stanton.core.SolverEntry;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.PhysicsException;

/** One guarded call of a solver, on the very model that it is given. */
public final class SolverCall {
  private SolverCall() {}

  /** Checks the case, and solves it. */
  public static Outcome solve(Inputs inputs, SolverEntry solver, Progress progress) {
    return guarded(
        solver,
        progress,
        () -> {
          Options.add(inputs, solver);
          List<Input> relevant = inputs.relevant();
          List<Problem> problems = InputChecks.problems(inputs, relevant);
          if (!problems.isEmpty()) {
            throw new InputException(problems);
          }
          return call(inputs, solver, progress, InputChecks.compositions(relevant));
        });
  }

  /**
   * Solves a case that had its solver's options and no problems, and whose quantities have since
   * been changed only by {@link Inputs#set}.
   *
   * @param compositions the paths of its relevant gas compositions
   */
  public static Outcome solveChecked(
      Inputs inputs, SolverEntry solver, Progress progress, List<String> compositions) {
    return guarded(solver, progress, () -> call(inputs, solver, progress, compositions));
  }

  private static Outcome call(
      Inputs inputs, SolverEntry solver, Progress progress, List<String> compositions) {
    Optional<Problem> objection = solver.solver().objection(inputs);
    if (objection.isPresent()) {
      throw new InputException(List.of(objection.get()));
    }
    Result result = solver.solver().solve(inputs, progress);
    requireDeclared(result, solver);
    return Outcomes.warned(
        Outcomes.solved(solver, result), InputChecks.gasWarnings(inputs, compositions));
  }

  private static Outcome guarded(SolverEntry solver, Progress progress, Supplier<Outcome> work) {
    try {
      return work.get();
    } catch (CancellationException cancelled) {
      if (progress.isCancelled()) {
        throw cancelled;
      }
      return Outcomes.failed(solver, failure(cancelled, solver));
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError thrown) {
      return Outcomes.failed(solver, failure(thrown, solver));
    }
  }

  private static void requireDeclared(Result result, SolverEntry solver) {
    if (result == null
        || result.scalars().isEmpty() && result.profiles().isEmpty() && result.fields().isEmpty()) {
      throw new IllegalStateException("It gave no result.");
    }
    List<Output> declared = solver.solver().outputs();
    for (Scalar scalar : result.scalars()) {
      if (!declared.contains(scalar.output())) {
        throw new IllegalStateException(
            "It gave " + scalar.name() + ", which it does not declare.");
      }
    }
  }

  private static Failure failure(Throwable thrown, SolverEntry solver) {
    if (thrown instanceof InputException bad) {
      return new Failure(bad.problems(), true, Optional.of(thrown));
    }
    String message =
        switch (thrown) {
          case PhysicsException explained -> explained.getMessage();
          case PluginException explained -> explained.getMessage();
          case OutOfMemoryError full ->
              "The solver " + solver.id() + " ran out of memory. Make the case smaller.";
          case NoClassDefFoundError unseen
              when unseen.getCause() instanceof ClassNotFoundException ->
              "The solver %s cannot see the class %s. Add its bundle to Require-Bundle in the manifest of the plugin %s."
                  .formatted(solver.id(), unseen.getMessage().replace('/', '.'), solver.plugin());
          default ->
              "The solver %s broke down: %s This is a fault of the plugin %s."
                  .formatted(solver.id(), sentence(thrown), solver.plugin());
        };
    return new Failure(List.of(new Problem("", message)), false, Optional.of(thrown));
  }

  private static String sentence(Throwable thrown) {
    String message = Objects.requireNonNullElse(thrown.getMessage(), "");
    String said = message.lines().findFirst().orElse(thrown.getClass().getSimpleName());
    return said.endsWith(".") ? said : said + ".";
  }
}
