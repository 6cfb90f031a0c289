package org.stanton.study.internal.points;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.stanton.core.Progress;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;
import org.stanton.physics.Figures;

/**
 * Points that are known beforehand, so that any thread or machine can solve any of them.
 *
 * @param design the values of the factors at each point
 * @param extra what else to keep of the result at a point
 */
public record Batch(
    Evaluator evaluator,
    int size,
    IntFunction<double[]> design,
    BiFunction<Integer, Result, double[]> extra)
    implements Workers.Tasks<Row> {
  /** The most points of one study. */
  public static final int MOST_POINTS = 10_000_000;

  public Batch(Evaluator evaluator, int size, IntFunction<double[]> design) {
    this(evaluator, size, design, (index, result) -> new double[0]);
  }

  /** The number of points, if it is allowed. */
  public static int allowed(double count) {
    if (count > MOST_POINTS) {
      throw new InputException(
          "The study has %s points, and the limit is %s million. Take fewer, or a Sobol sample."
              .formatted(
                  count < 1e15 ? Long.toString((long) count) : Figures.format(count),
                  MOST_POINTS / 1_000_000));
    }
    return (int) count;
  }

  @Override
  public Row run(int index, Progress progress) {
    double[] values = design.apply(index);
    return evaluator.row(
        values, evaluator.solve(values, progress), result -> extra.apply(index, result));
  }

  @Override
  public Optional<Row> hung(int index, Duration silence) {
    return silence.compareTo(evaluator.timeLimit()) > 0
        ? Optional.of(evaluator.row(design.apply(index), evaluator.hung()))
        : Optional.empty();
  }
}
