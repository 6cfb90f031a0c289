package org.stanton.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stanton.core.Catalog;
import org.stanton.model.Inputs;
import org.stanton.study.internal.PreparedStudy;

/**
 * A sweep of the tube on two threads against one. The bare solver shows what the machine allows.
 * Java has the options that the launcher gives a study.
 */
@State(Scope.Benchmark)
@Fork(jvmArgsAppend = {"-XX:+UseParallelGC", "-Xms128m", "-Xmn96m"})
public class StudyThreadsBenchmark {
  private static final int POINTS = 1000;

  private PreparedStudy study;
  private BareSweep bare;

  /** How many times as fast two threads are. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Gains {
    public double gainOfStudy;
    public double gainOfBareSolver;
  }

  @Setup
  public void prepare() {
    Inputs inputs = Catalog.installed().open("leontiev-air").inputs();
    study = Sweeps.of(inputs, "channel.length", "0.2 m", "0.8 m", POINTS);
    bare = BareSweep.of(study, POINTS);
  }

  @Benchmark
  @Once
  public void byTurns(Gains gains) throws Exception {
    gains.gainOfStudy = Turns.ratio(() -> Sweeps.run(study, 1), () -> Sweeps.run(study, 2));
    gains.gainOfBareSolver = Turns.ratio(bare::onOneThread, bare::onTwoThreads);
  }
}
