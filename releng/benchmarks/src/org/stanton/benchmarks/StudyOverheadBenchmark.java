package org.stanton.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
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
 * A sweep on one thread, with its files, against the bare solver on ready cases. The tube has few
 * cells, so that it takes about a millisecond.
 */
@State(Scope.Benchmark)
public class StudyOverheadBenchmark {
  private static final int POINTS = 500;

  private final List<Inputs> cases = new ArrayList<>();
  private PreparedStudy study;
  private Solver solver;

  /** The sweep's time over the solver's. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Cost {
    public double timesTheBareSolver;
  }

  @Setup
  public void prepare() {
    Catalog catalog = Catalog.installed();
    Inputs inputs = catalog.open("leontiev-air").inputs().with("numerics.cells", "100");
    solver = catalog.solverFor(inputs).solver();
    study = Sweeps.of(inputs, "channel.length", "0.2 m", "0.8 m", POINTS);
    Batch batch = study.batch(Progress.NONE).orElseThrow();
    for (int index = 0; index < POINTS; index++) {
      cases.add(batch.evaluator().caseAt(batch.design().apply(index)));
    }
  }

  @Benchmark
  @Once
  public void byTurns(Cost cost) throws Exception {
    cost.timesTheBareSolver = Turns.ratio(() -> Sweeps.run(study, 1), this::solveAll);
  }

  private int solveAll() {
    return cases.stream()
        .mapToInt(each -> solver.solve(each, Progress.NONE).scalars().size())
        .sum();
  }
}
