package org.stanton.benchmarks;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stanton.core.Catalog;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.model.Inputs;
import org.stanton.study.internal.PreparedStudy;
import org.stanton.study.internal.points.Batch;

/**
 * A sweep of the tube on two threads against one. The bare solver shows what the machine allows.
 * Java has the options that the launcher gives a study.
 */
@State(Scope.Benchmark)
@Fork(jvmArgsAppend = {"-XX:+UseParallelGC", "-Xms128m", "-Xmn96m"})
public class StudyThreadsBenchmark {
  private static final int POINTS = 1000;

  private PreparedStudy study;
  private Solver solver;
  private List<Inputs> cases;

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
    solver = Catalog.installed().solverFor(inputs).solver();
    Batch batch = study.batch(Progress.NONE).orElseThrow();
    cases =
        IntStream.range(0, POINTS)
            .mapToObj(index -> batch.evaluator().caseAt(batch.design().apply(index)))
            .toList();
  }

  @Benchmark
  @Once
  public void byTurns(Gains gains) throws Exception {
    gains.gainOfStudy = Turns.ratio(() -> Sweeps.run(study, 1), () -> Sweeps.run(study, 2));
    gains.gainOfBareSolver = Turns.ratio(() -> solveFrom(new AtomicInteger()), this::solveOnTwo);
  }

  private int solveOnTwo() {
    AtomicInteger next = new AtomicInteger();
    CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> solveFrom(next));
    return solveFrom(next) + other.join();
  }

  private int solveFrom(AtomicInteger next) {
    int scalars = 0;
    for (int index = next.getAndIncrement(); index < POINTS; index = next.getAndIncrement()) {
      scalars += solver.solve(cases.get(index), Progress.NONE).scalars().size();
    }
    return scalars;
  }
}
