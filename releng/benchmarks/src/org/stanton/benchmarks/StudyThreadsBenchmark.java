package org.stanton.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stanton.core.Catalog;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.model.Inputs;
import org.stanton.study.internal.PreparedStudy;
import org.stanton.study.internal.points.Batch;

/**
 * A sweep of the tube on two threads against one. A ratio of 0.556 is a gain of 1.8 times. The bare
 * solver shows what the machine allows. Java has the options that the launcher gives a study, and
 * time to finish compiling, for which two busy threads leave it no core.
 */
@State(Scope.Benchmark)
@Fork(jvmArgsAppend = {"-XX:+UseParallelGC", "-Xms128m", "-Xmn96m"})
@Warmup(iterations = 20)
public class StudyThreadsBenchmark {
  private static final int POINTS = 1000;

  private PreparedStudy study;
  private Solver solver;
  private List<Inputs> cases;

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
  @Against("oneThread")
  public int twoThreads() throws IOException {
    return Sweeps.run(study, 2);
  }

  @Benchmark
  public int oneThread() throws IOException {
    return Sweeps.run(study, 1);
  }

  @Benchmark
  @Against("bareOnOneThread")
  public int bareOnTwoThreads() {
    AtomicInteger next = new AtomicInteger();
    CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> solveFrom(next));
    return solveFrom(next) + other.join();
  }

  @Benchmark
  public int bareOnOneThread() {
    return solveFrom(new AtomicInteger());
  }

  private int solveFrom(AtomicInteger next) {
    int scalars = 0;
    for (int index = next.getAndIncrement(); index < POINTS; index = next.getAndIncrement()) {
      scalars += solver.solve(cases.get(index), Progress.NONE).scalars().size();
    }
    return scalars;
  }
}
