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

/** A warm solve of each example: what the window does while a handle is dragged. */
@State(Scope.Benchmark)
public class SolveBenchmark {
  @Param(Examples.EACH)
  public String example;

  private Inputs inputs;
  private SolverEntry solver;

  @Setup
  public void open() {
    Catalog catalog = Catalog.installed();
    inputs = catalog.open(example).inputs();
    solver = catalog.solverFor(inputs);
  }

  @Benchmark
  public Result warm() {
    return Runner.run(inputs, solver, Progress.NONE).orThrow();
  }
}
