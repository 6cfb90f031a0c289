package org.stanton.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stanton.core.Catalog;
import org.stanton.model.Inputs;
import org.stanton.study.internal.PreparedStudy;

/**
 * A sweep on one thread, with its files, against the bare solver on ready cases. The tube has few
 * cells, so that it takes about a millisecond.
 */
@State(Scope.Benchmark)
public class StudyOverheadBenchmark {
  private static final int POINTS = 500;

  private PreparedStudy study;
  private BareSweep bare;

  /** The sweep's time over the solver's. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Cost {
    public double timesTheBareSolver;
  }

  @Setup
  public void prepare() {
    Inputs inputs = Catalog.installed().open("leontiev-air").inputs().with("numerics.cells", "100");
    study = Sweeps.of(inputs, "channel.length", "0.2 m", "0.8 m", POINTS);
    bare = BareSweep.of(study, POINTS);
  }

  @Benchmark
  @Once
  public void byTurns(Cost cost) throws Exception {
    cost.timesTheBareSolver = Turns.ratio(() -> Sweeps.run(study, 1), bare::onOneThread);
  }
}
