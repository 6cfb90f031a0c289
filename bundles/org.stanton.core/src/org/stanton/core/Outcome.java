package org.stanton.core;

import java.util.List;
import java.util.Optional;
import org.stanton.core.measurement.Comparison;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.validity.Warning;

/**
 * One solver's answer to one case: a result, or the reason why there is none. Immutable. Stanton
 * implements it; plugins do not.
 */
public interface Outcome {
  /** The solver that was asked. */
  SolverEntry solver();

  /** How it ended. */
  Status status();

  /** The result, unless it failed. */
  Optional<Result> result();

  /** The reason, if it failed. */
  Optional<Failure> failure();

  /**
   * The result, for a program that expects one.
   *
   * @throws InputException if the inputs were wrong
   * @throws PhysicsException if the solver failed
   */
  Result orThrow();

  /** The result's warnings, and those about the case file and its measurements. */
  List<Warning> warnings();

  /** How the result compares with each measurement that the case links to. */
  List<Comparison> comparisons();
}
