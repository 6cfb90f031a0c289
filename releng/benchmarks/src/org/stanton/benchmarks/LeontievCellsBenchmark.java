package org.stanton.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stanton.core.Catalog;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.core.result.Result;
import org.stanton.model.Inputs;

/** Ten times the cells may take twelve times as long. */
@State(Scope.Benchmark)
public class LeontievCellsBenchmark {
  @Param({"air", "shock"})
  public String tube;

  private Inputs coarse;
  private Inputs fine;
  private SolverEntry solver;

  @Setup
  public void open() {
    Catalog catalog = Catalog.installed();
    coarse = catalog.open("leontiev-" + tube).inputs().with("numerics.cells", "100");
    fine = coarse.with("numerics.cells", "1000");
    solver = catalog.solverFor(coarse);
  }

  @Benchmark
  public Result hundred() {
    return Runner.run(coarse, solver, Progress.NONE).orThrow();
  }

  @Benchmark
  @Against("hundred")
  public Result thousand() {
    return Runner.run(fine, solver, Progress.NONE).orThrow();
  }
}
