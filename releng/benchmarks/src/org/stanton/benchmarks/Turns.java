package org.stanton.benchmarks;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.hipparchus.stat.StatUtils;

/**
 * Times a job and its baseline by turns. A shared machine's speed drifts between two forks by more
 * than a close target allows.
 */
final class Turns {
  /** Long, since two busy threads leave the compiler no core. */
  private static final Duration WARM_UP = Duration.ofSeconds(20);

  private static final int TURNS = 21;

  private Turns() {}

  /** The median of the job's time over that of the baseline just before it. */
  static double ratio(Callable<?> job, Callable<?> baseline) throws Exception {
    for (double spent = 0; spent < WARM_UP.toNanos(); ) {
      spent += nanoseconds(baseline) + nanoseconds(job);
    }
    double[] ratios = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      double before = nanoseconds(baseline);
      ratios[turn] = nanoseconds(job) / before;
    }
    return StatUtils.percentile(ratios, 50);
  }

  private static double nanoseconds(Callable<?> job) throws Exception {
    long start = System.nanoTime();
    job.call();
    return System.nanoTime() - start;
  }
}
