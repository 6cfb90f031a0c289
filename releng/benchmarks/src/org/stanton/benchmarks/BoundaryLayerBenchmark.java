package org.stanton.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.stanton.core.Catalog;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.result.Result;
import org.stanton.model.Inputs;

/** Warm solves of blunt bodies and plates, from the case to the result. */
@State(Scope.Benchmark)
public class BoundaryLayerBenchmark {
  private final Catalog catalog = Catalog.installed();
  private final Inputs sphere =
      catalog.open("sphere-paper-2a").inputs().with("layer.errorEstimate", "false");
  private final Inputs plate = catalog.open("plate-turbulent").inputs();

  /** One pass, which a test holds to 0.1 %. The target is 5 ms. */
  @Benchmark
  public Result laminarSphere() {
    return solve(sphere);
  }

  /** In thermally perfect air, with the estimate of the grid error. The target is 30 ms. */
  @Benchmark
  public Result turbulentPlate() {
    return solve(plate);
  }

  private Result solve(Inputs inputs) {
    return Runner.run(inputs, catalog.solverFor(inputs), Progress.NONE).orThrow();
  }
}
