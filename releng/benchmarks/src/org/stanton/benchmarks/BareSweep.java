package org.stanton.benchmarks;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.model.Inputs;
import org.stanton.study.internal.PreparedStudy;
import org.stanton.study.internal.points.Batch;

/** The points of a sweep as ready cases, solved with none of a study's machinery. */
record BareSweep(Solver solver, List<Inputs> cases) {
  static BareSweep of(PreparedStudy study, int points) {
    Batch batch = study.batch(Progress.NONE).orElseThrow();
    return new BareSweep(
        batch.evaluator().solvers().getFirst().solver(),
        IntStream.range(0, points)
            .mapToObj(index -> batch.evaluator().caseAt(batch.design().apply(index)))
            .toList());
  }

  int onOneThread() {
    return solveFrom(new AtomicInteger());
  }

  int onTwoThreads() {
    AtomicInteger next = new AtomicInteger();
    CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> solveFrom(next));
    return solveFrom(next) + other.join();
  }

  private int solveFrom(AtomicInteger next) {
    int scalars = 0;
    for (int index = next.getAndIncrement(); index < cases.size(); index = next.getAndIncrement()) {
      scalars += solver.solve(cases.get(index), Progress.NONE).scalars().size();
    }
    return scalars;
  }
}
