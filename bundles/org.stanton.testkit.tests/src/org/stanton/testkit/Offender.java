package org.stanton.testkit;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.ValidRange;

/** A solver whose id says how it breaks the contract. */
public final class Offender implements Solver {
  private static final Formula RANGED =
      Formula.of("Ranged", "Made up", ValidRange.of("Prandtl number", 0.5, 2));

  private final String fault;
  private final Output output;
  private final AtomicInteger calls = new AtomicInteger();
  private final Thread home = Thread.currentThread();

  public Offender(String fault) {
    this.fault = fault;
    output = new Output("value", "Value", Dimension.of("unit".equals(fault) ? "mm" : "m"));
  }

  @Override
  public List<Output> outputs() {
    return List.of(output);
  }

  @Override
  public Result solve(Inputs inputs, Progress progress) {
    double prandtl = inputs.number("gas.prandtl");
    double value =
        switch (fault) {
          case "memory" -> calls.incrementAndGet();
          case "threads" -> Thread.currentThread() == home ? 1 : 2;
          case "nan" -> Math.sqrt(prandtl - 0.5);
          case "deaf" -> progress.isCancelled() ? 0 : 1;
          case "endless" -> spin(progress);
          case "crash" -> List.of(1).get(prandtl > 1 ? 1 : 0);
          default -> 1;
        };
    if (prandtl > 1) {
      switch (fault) {
        case "refusal" -> throw new InputException("gas.prandtl", "Give less than 1.");
        case "vague" -> throw new InputException("Something is wrong.");
        case "garbled" -> throw new InputException("gas.prandtl", "The root is NaN here.");
        default -> {}
      }
    }
    if ("meddling".equals(fault)) {
      inputs.set("name", inputs.text("name") + "!");
    }
    return Result.builder()
        .headline(output, value)
        .method(RANGED)
        .warnings("silent".equals(fault) ? List.of() : RANGED.check(prandtl))
        .build();
  }

  private static double spin(Progress progress) {
    while (true) {
      progress.check();
    }
  }
}
