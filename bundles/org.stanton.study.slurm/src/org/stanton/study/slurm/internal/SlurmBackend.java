package org.stanton.study.slurm.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.stanton.model.InputException;
import org.stanton.physics.Cancellation;
import org.stanton.study.internal.PreparedStudy;
import org.stanton.study.internal.points.Backend;
import org.stanton.study.internal.points.Batch;
import org.stanton.study.internal.points.Journal;
import org.stanton.study.internal.points.Row;
import org.stanton.study.internal.points.Workers;

/**
 * Solves a batch as job arrays, a chunk of points in each task, and reads the chunks back in order.
 * All its state is in its folder and in Slurm's queue, so any later run can take over.
 */
public final class SlurmBackend implements Backend {
  private static final int USUAL_CHUNKS = 100;
  private static final int SMALLEST_USUAL_CHUNK = 20;
  private static final int MOST_CHUNKS = 100_000;
  private static final int MOST_FRUITLESS_ROUNDS = 3;
  private static final int MOST_UNANSWERED = 5;
  private static final long TICK_NANOS = 200_000_000;

  /** Slurm's manual asks for few calls of squeue, so the pause between them grows to this. */
  private static final long LONGEST_PAUSE_NANOS = 30_000_000_000L;

  private final WorkFolder folder;
  private final SlurmOptions options;
  private final Slurm slurm;
  private final Consumer<String> news;
  private final Set<String> toldReasons = new HashSet<>();
  private long bytesAtLastRound = -1;
  private int fruitlessRounds;
  private int unanswered;

  private SlurmBackend(WorkFolder folder, SlurmOptions options, Consumer<String> news)
      throws IOException {
    this.folder = folder;
    this.options = options;
    this.news = news;
    slurm = new Slurm(folder.jobName());
  }

  /**
   * Makes the study's folder, or takes over that of an earlier run.
   *
   * @param carriesData whether the case's linked files are only lent
   * @param restarts whether to cancel the jobs of an earlier run, and drop its rows
   */
  public static SlurmBackend in(
      Path path,
      PreparedStudy study,
      boolean carriesData,
      boolean restarts,
      SlurmOptions options,
      Consumer<String> news)
      throws IOException {
    int points =
        study
            .size()
            .orElseThrow(
                () ->
                    new InputException(
                        "--on slurm",
                        "Only a sweep or a Monte Carlo sample runs on a cluster. Leave it out."));
    int chunk =
        options.chunk().orElse(Math.max(SMALLEST_USUAL_CHUNK, Math.ceilDiv(points, USUAL_CHUNKS)));
    if (chunk < Math.ceilDiv(points, MOST_CHUNKS)) {
      throw new InputException(
          "--chunk", "Give at least " + Math.ceilDiv(points, MOST_CHUNKS) + ".");
    }
    Slurm.requireInstalled();
    Optional<WorkFolder> earlier = WorkFolder.find(path);
    if (earlier.isPresent() && restarts) {
      SlurmBackend old = new SlurmBackend(earlier.get(), options, news);
      old.slurm.cancel();
      old.tidy();
    } else if (earlier.isPresent()) {
      if (!earlier.get().fingerprint().equals(study.fingerprint())) {
        throw new InputException(
            path
                + ": These jobs are of another case or study, and are not mixed in. Undo the change to collect them, or add --restart to drop them.");
      }
      return new SlurmBackend(earlier.get(), options, news);
    }
    return new SlurmBackend(WorkFolder.create(path, study, carriesData, chunk), options, news);
  }

  /** Sees to it that the missing chunks are queued, and says whether any are missing. */
  public boolean submitAndLeave() throws IOException {
    if (slurm.queue().isEmpty()) {
      submit(folder.missing(0));
    }
    int missing = folder.missing(0).size();
    news.accept(
        "Slurm: %s of %s chunks are finished."
            .formatted(folder.chunks() - missing, folder.chunks()));
    return missing > 0;
  }

  @Override
  public void solve(Batch batch, int first, Workers.Sink<Row> sink, Cancellation cancellation)
      throws IOException {
    long pause = 5 * TICK_NANOS;
    long nextLook = System.nanoTime();
    try {
      for (int next = first; next < batch.size(); ) {
        cancellation.check();
        int number = next / folder.chunk();
        if (Files.exists(folder.finished(number)) && collect(number, next, sink)) {
          next = folder.start(number + 1);
        } else if (System.nanoTime() - nextLook >= 0) {
          pause = look(number) ? 5 * TICK_NANOS : Math.min(LONGEST_PAUSE_NANOS, pause + pause / 5);
          nextLook = System.nanoTime() + pause;
        } else {
          LockSupport.parkNanos(TICK_NANOS);
        }
        sink.pause();
      }
    } finally {
      if (cancellation.isCancelled()) {
        slurm.cancel();
        news.accept("Slurm: the jobs are cancelled.");
      }
    }
  }

  /** Deletes the folder, once the last tasks have had a moment to leave it. */
  public void tidy() throws IOException {
    try {
      for (int look = 1; look <= 5 && !slurm.queue().isEmpty(); look++) {
        LockSupport.parkNanos(look * 2 * TICK_NANOS);
      }
      folder.delete();
    } catch (IOException inUse) {
      news.accept("Delete " + folder.path() + " when Slurm is done with it: " + inUse.getMessage());
    }
  }

  /** A damaged chunk becomes an unfinished one, to be submitted again. */
  private boolean collect(int number, int next, Workers.Sink<Row> sink) throws IOException {
    int start = folder.start(number);
    try (Journal rows = Journal.open(folder.finished(number), folder.fingerprint(number), false)) {
      if (rows.size() == folder.start(number + 1) - start) {
        rows.read(next - start, rows.size(), sink);
        return true;
      }
    }
    Files.move(
        folder.finished(number), folder.unfinished(number), StandardCopyOption.REPLACE_EXISTING);
    return false;
  }

  /** Submits what is missing if the queue is empty, and says whether it did. */
  private boolean look(int firstNeeded) throws IOException {
    List<String> queue;
    try {
      queue = slurm.queue();
      unanswered = 0;
    } catch (IOException failure) {
      // A busy controller is no reason to give up jobs that run.
      if (bytesAtLastRound < 0 || ++unanswered > MOST_UNANSWERED) {
        throw failure;
      }
      return false;
    }
    for (String job : queue) {
      if (job.startsWith("PENDING")
          && !job.matches(".* (None|Resources|Priority)")
          && toldReasons.add(job)) {
        news.accept(
            "Slurm: jobs wait, for the reason " + job.substring(job.indexOf(' ') + 1) + ".");
      }
    }
    List<Integer> missing = queue.isEmpty() ? folder.missing(firstNeeded) : List.of();
    if (missing.isEmpty()) {
      return false;
    }
    long bytes = folder.bytesOfRows();
    fruitlessRounds = bytes == bytesAtLastRound ? fruitlessRounds + 1 : 0;
    if (fruitlessRounds >= MOST_FRUITLESS_ROUNDS) {
      throw new IOException(
          "Slurm ran %s chunks %s times, and they gave no row. %s"
              .formatted(missing.size(), MOST_FRUITLESS_ROUNDS, lastWords(missing.getFirst())));
    }
    if (bytesAtLastRound >= 0) {
      news.accept(
          "Slurm: %s of %s chunks were lost, and are submitted again."
              .formatted(missing.size(), folder.chunks()));
    }
    bytesAtLastRound = bytes;
    submit(missing);
    return true;
  }

  private void submit(List<Integer> chunks) throws IOException {
    int largest = chunks.isEmpty() ? 1 : slurm.largestArray();
    for (int from = 0; from < chunks.size(); from += largest) {
      List<Integer> part = chunks.subList(from, Math.min(chunks.size(), from + largest));
      List<String> arguments =
          List.of(
              options.launcher().toString(),
              folder.path().toString(),
              folder.list(part),
              options.home().toString(),
              System.getProperty("java.home"));
      try {
        String id = slurm.submit(part.size(), options.sbatch(), folder.script(), arguments);
        news.accept(
            "Slurm: job %s has %s tasks of up to %s points."
                .formatted(id, part.size(), folder.chunk()));
      } catch (IOException refused) {
        if (from == 0) {
          discardIfEmpty();
          throw refused;
        }
        // A cluster may limit how many jobs one user queues.
        news.accept(refused.getMessage() + " The rest follow when these have ended.");
        return;
      }
    }
  }

  private void discardIfEmpty() throws IOException {
    if (folder.bytesOfRows() == 0) {
      folder.delete();
    }
  }

  private String lastWords(int number) throws IOException {
    try {
      String log = new String(Files.readAllBytes(folder.log(number)), StandardCharsets.UTF_8);
      return folder.log(number)
          + log.lines()
              .reduce((first, last) -> last)
              .map(" ends: "::concat)
              .orElse(" is empty. Check the limits of time and memory.");
    } catch (NoSuchFileException neverStarted) {
      return "They left no log. Check that the nodes see " + folder.path() + ".";
    }
  }
}
