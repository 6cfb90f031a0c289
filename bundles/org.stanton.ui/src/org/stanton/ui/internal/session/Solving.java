package org.stanton.ui.internal.session;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.stanton.core.Catalog;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.core.internal.Outcomes;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.ui.Change;

/** Keeps one case solved in the background. Each new request cancels the one before. */
public final class Solving {
  /** Shorter waits pass unmarked, so that nothing flickers during a drag. */
  private static final int PATIENCE = 150;

  /** A solve of up to so many milliseconds keeps pace with a drag. */
  static final int QUICK = 40;

  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

  private final Worker worker = new Worker("Solver");
  private final Catalog catalog;
  private final Executor ui;
  private final Consumer<Change> changed;
  private Optional<Outcome> outcome = Optional.empty();
  private Optional<Job> running = Optional.empty();
  private Optional<Job> last = Optional.empty();
  private boolean isStale = true;
  private boolean looksStale;
  private boolean wasQuick;
  private int ended;

  /** How far a long solve has come. The fraction is NaN if its solver does not say. */
  public record Advance(double fraction, String activity) {}

  Solving(Catalog catalog, Executor ui, Consumer<Change> changed) {
    this.catalog = catalog;
    this.ui = ui;
    this.changed = changed;
  }

  private final class Job implements Progress {
    private final Inputs inputs;
    private final AtomicBoolean isReporting = new AtomicBoolean();
    private final long start = System.nanoTime();
    private volatile boolean isCancelled;
    private volatile Advance advance = new Advance(Double.NaN, "");
    private volatile String linkedFiles;

    Job(Inputs inputs) {
      this.inputs = inputs;
    }

    @Override
    public boolean isCancelled() {
      return isCancelled;
    }

    @Override
    public void report(double fraction, String activity) {
      advance = new Advance(fraction, activity);
      if (!isReporting.getAndSet(true)) {
        Worker.later(PATIENCE, ui, this::reported);
      }
    }

    private void reported() {
      isReporting.set(false);
      if (running.orElse(null) == this) {
        changed.accept(Change.PROGRESS);
      }
    }
  }

  /** Solves these inputs, which nobody changes any more. */
  void request(Inputs inputs, List<Problem> unknownContent) {
    running.ifPresent(job -> job.isCancelled = true);
    Job job = new Job(inputs);
    running = Optional.of(job);
    last = running;
    isStale = true;
    int before = ended;
    Worker.later(PATIENCE, ui, () -> outwaited(before));
    worker.execute(
        () -> {
          try {
            job.linkedFiles = Stamps.ofLinkedFiles(inputs);
            Optional<Outcome> solved = solve(job).map(it -> Outcomes.noting(it, unknownContent));
            ui.execute(() -> finish(job, solved));
          } catch (CancellationException superseded) {
            // Whoever cancelled it has moved on.
          }
        });
  }

  /** Stops the solve under way, and leaves the outcome stale. */
  public void cancel() {
    running.ifPresent(job -> job.isCancelled = true);
    running = Optional.empty();
    if (isStale) {
      looksStale = true;
      changed.accept(Change.STALE);
      changed.accept(Change.PROGRESS);
    }
  }

  /** A test, for any thread, of whether the files read by the latest solve have changed since. */
  BooleanSupplier linkedFilesChanged() {
    Job job = last.orElse(null);
    return () ->
        job != null
            && job.linkedFiles != null
            && !job.linkedFiles.equals(Stamps.ofLinkedFiles(job.inputs));
  }

  Optional<Outcome> outcome() {
    return outcome;
  }

  boolean isStale() {
    return isStale;
  }

  /** Whether the latest solve to end was quick, so that the next may well be. */
  boolean wasQuick() {
    return wasQuick;
  }

  /** Whether the outcome has been stale for long enough to say so. */
  public boolean looksStale() {
    return looksStale;
  }

  /** The progress of a solve that has lasted long enough to show it. */
  public Optional<Advance> advance() {
    return running.filter(job -> looksStale).map(job -> job.advance);
  }

  private Optional<Outcome> solve(Job job) {
    SolverEntry solver;
    try {
      solver = catalog.solverFor(job.inputs);
    } catch (InputException absent) {
      Failure failure = new Failure(absent.problems(), true, Optional.empty());
      return catalog.solvers(catalog.kindOf(job.inputs)).stream()
          .findFirst()
          .map(usual -> Outcomes.failed(usual, failure));
    }
    job.check();
    return Optional.of(Runner.run(job.inputs, solver, job, LONGEST_SILENCE));
  }

  private void outwaited(int endedBefore) {
    if (ended == endedBefore && running.isPresent()) {
      if (!looksStale) {
        looksStale = true;
        changed.accept(Change.STALE);
      }
      changed.accept(Change.PROGRESS);
    }
  }

  private void finish(Job job, Optional<Outcome> solved) {
    if (job.isCancelled) {
      return;
    }
    boolean wasLong = looksStale;
    outcome = solved;
    running = Optional.empty();
    isStale = false;
    looksStale = false;
    wasQuick = Duration.ofNanos(System.nanoTime() - job.start).toMillis() < QUICK;
    ended++;
    changed.accept(Change.OUTCOME);
    if (wasLong) {
      changed.accept(Change.PROGRESS);
    }
  }
}
