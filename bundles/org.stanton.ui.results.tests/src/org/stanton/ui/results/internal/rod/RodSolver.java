package org.stanton.ui.results.internal.rod;

import java.util.List;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.validity.ValidRange;

/**
 * A made-up solver: the temperature starts at 300 K, and rises by 10 K a metre and 1 K a second.
 */
public class RodSolver implements Solver {
  private static final Output RISE = new Output("rise", "Rise", Dimension.TEMPERATURE_DIFFERENCE);
  private static final Output TIP = new Output("tip", "Tip", Dimension.TEMPERATURE);

  /** The same, 5 K warmer. */
  public static final class Warm extends RodSolver {
    @Override
    double base() {
      return 305;
    }
  }

  double base() {
    return 300;
  }

  @Override
  public List<Output> outputs() {
    return List.of(RISE, TIP);
  }

  @Override
  public Result solve(Inputs inputs, Progress progress) {
    double length = inputs.number("length");
    if (length > 100) {
      throw new InputException("length", "The rod is too long.");
    }
    while (length == 7) {
      progress.check();
      java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
    Result.Builder result = state(length, 0);
    new ValidRange("length", "m", 0, 5)
        .check("Thin rod", length)
        .ifPresent(warning -> result.warning(warning.about("length")));
    for (int moment = 0; moment < inputs.integer("moments"); moment++) {
      result.frame(moment, state(length, moment).build());
    }
    return result.build();
  }

  private Result.Builder state(double length, double time) {
    double root = base() + time;
    return Result.builder()
        .headline(RISE, 10 * length)
        .headline(TIP, root + 10 * length)
        .profile(
            Profile.of(
                "along",
                "Along the rod",
                Column.of(new Output("x", "Distance", Dimension.LENGTH), 0, length),
                Column.of(new Output("flux", "Heat flux", Dimension.HEAT_FLUX), 2000, 1000),
                Column.of(
                    new Output("temperature", "Temperature", Dimension.TEMPERATURE),
                    root,
                    root + 10 * length)));
  }
}
