package org.stanton.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stanton.model.CaseFile;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.study.internal.PreparedStudy;
import org.stanton.study.slurm.internal.SlurmBackend;
import org.stanton.study.slurm.internal.SlurmOptions;
import picocli.CommandLine.Option;

/** Where a study's points are solved. */
final class ClusterOptions {
  @Option(
      names = "--on",
      order = 60,
      paramLabel = "PLACE",
      description = "local (the default), or slurm for a sweep or a Monte Carlo sample.")
  String place = "local";

  @Option(
      names = "--partition",
      order = 61,
      paramLabel = "NAME",
      description = "Slurm's partition.")
  String partition;

  @Option(
      names = "--time",
      order = 62,
      paramLabel = "LIMIT",
      description =
          "The time limit of each task: as sbatch takes it (30, 2:00:00), or with a unit (2h).")
  String time;

  @Option(
      names = "--chunk",
      order = 63,
      paramLabel = "N",
      description = "The points of each task (default: a hundredth, and at least 20).")
  Integer chunk;

  @Option(
      names = "--sbatch",
      order = 64,
      paramLabel = "OPTION",
      description = "One more option for sbatch, as in --sbatch=--account=heat. May be repeated.")
  List<String> more = new ArrayList<>();

  @Option(
      names = "--detach",
      order = 65,
      description = "Submit and leave. The same command collects later.")
  boolean detaches;

  /** Empty for this machine. Its folder lies beside the main output, or else in the working one. */
  Optional<SlurmBackend> backend(
      Terminal terminal,
      PreparedStudy study,
      CaseFile file,
      Optional<Path> output,
      OptionalInt threads,
      boolean restarts)
      throws IOException {
    List<String> sbatch = sbatch();
    if ("local".equals(place)) {
      if (detaches || chunk != null || !sbatch.isEmpty()) {
        throw new InputException("The options for a cluster need --on slurm.");
      }
      return Optional.empty();
    }
    if (!"slurm".equals(place)) {
      throw new InputException("--on " + place + ": Choose local or slurm.");
    }
    String launcher = System.getProperty("stanton.launcher");
    if (launcher == null) {
      throw new InputException(
          "--on slurm", "Start Stanton by its script, which the nodes call too.");
    }
    threads.ifPresent(count -> sbatch.add("--cpus-per-task=" + count));
    String name =
        output.isPresent()
            ? output.get().toString()
            : "study-" + study.fingerprint().substring(0, 8);
    SlurmOptions options =
        new SlurmOptions(
            Path.of(launcher),
            Path.of(System.getProperty("stanton.home")),
            chunk == null ? OptionalInt.empty() : OptionalInt.of(chunk),
            sbatch);
    return Optional.of(
        SlurmBackend.in(
            Path.of(name + ".slurm").toAbsolutePath(),
            study,
            file.carriesData(),
            restarts,
            options,
            terminal::say));
  }

  private List<String> sbatch() {
    List<String> all = new ArrayList<>(more);
    if (!more.stream().allMatch(word -> word.matches("(?s)--?\\w.*"))) {
      throw new InputException(
          "--sbatch", "Give an option with its value, as in --sbatch=--mem=2G.");
    }
    if (partition != null) {
      all.add("--partition=" + partition);
    }
    if (time != null) {
      all.add(
          "--time="
              + (time.matches("[\\d:-]+")
                  ? time
                  : (long) Math.ceil(Amount.positive("--time", time, Dimension.TIME) / 60)));
    }
    return all;
  }
}
