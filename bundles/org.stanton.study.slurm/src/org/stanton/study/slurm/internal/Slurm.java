package org.stanton.study.slurm.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.stanton.model.InputException;

/** Slurm's commands, for the jobs of one name. No shell reads any argument. */
final class Slurm {
  private static final long PATIENCE_SECONDS = 120;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  private final String name;
  private final String user = "--user=" + System.getProperty("user.name");

  /** A name finds the jobs even if Stanton was killed before it could note their ids. */
  Slurm(String name) {
    this.name = name;
  }

  /** Refuses a machine that lacks the commands. */
  static void requireInstalled() {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    for (String command : List.of("sbatch", "squeue", "scancel", "scontrol")) {
      if (Arrays.stream(folders).noneMatch(folder -> new File(folder, command).canExecute())) {
        throw new InputException(
            "Slurm is not installed here: there is no %s on the PATH. Run this on a cluster's login node, or leave out --on slurm."
                .formatted(command));
      }
    }
  }

  /** The most tasks of one array. */
  int largestArray() throws IOException {
    return largestArray(call(List.of("scontrol", "show", "config")));
  }

  static int largestArray(String configuration) throws IOException {
    int largest =
        ARRAY_LIMIT
            .matcher(configuration)
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .min()
            .orElse(0);
    if (largest == 0) {
      throw new IOException(
          "This cluster allows no job arrays (MaxArraySize). Run the study inside one job, without --on slurm.");
    }
    return largest;
  }

  /** Submits tasks numbered from 0, and gives the array's id. */
  String submit(int tasks, List<String> options, Path script, List<String> arguments)
      throws IOException {
    // The script keeps its own log: in the name of Slurm's, a % of the folder would be a pattern.
    List<String> command =
        new ArrayList<>(List.of("sbatch", "--chdir=" + script.getParent(), "--output=/dev/null"));
    command.addAll(options);
    command.addAll(
        List.of("--parsable", "--job-name=" + name, "--array=0-" + (tasks - 1), script.toString()));
    command.addAll(arguments);
    return call(command).strip().lines().reduce("", (first, last) -> last).split(";")[0];
  }

  /** The state of each job that has not ended, with the reason if it waits. */
  List<String> queue() throws IOException {
    return unended(
        call(
            List.of(
                "squeue",
                "--noheader",
                "--all",
                user,
                "--name=" + name,
                "--states=all",
                "--format=%T %r")));
  }

  /** A job in any other state, such as STOPPED or REQUEUE_HOLD, may yet write its chunk. */
  static List<String> unended(String listing) {
    return listing
        .lines()
        .filter(line -> line.matches("[A-Z_]+ .*") && !ENDED.contains(line.split(" ")[0]))
        .toList();
  }

  void cancel() throws IOException {
    call(List.of("scancel", user, "--name=" + name));
  }

  /** Makes all commands see the same jobs, whatever the user's own defaults for each. */
  static void align(Map<String, String> variables) {
    variables.keySet().removeIf(key -> key.matches("(SQUEUE|SCANCEL)_.*|SBATCH_WAIT"));
    if (variables.containsKey("SBATCH_CLUSTERS")) {
      variables.put("SLURM_CLUSTERS", variables.get("SBATCH_CLUSTERS"));
    }
  }

  private static String call(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    align(builder.environment());
    Process process = builder.start();
    process.getOutputStream().close();
    FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
    Thread.ofPlatform().daemon().start(output);
    try {
      String text =
          new String(output.get(PATIENCE_SECONDS, TimeUnit.SECONDS), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException("Slurm's " + command.getFirst() + " failed: " + text.strip());
      }
      return text;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The study was interrupted.");
    } catch (ExecutionException | TimeoutException silent) {
      throw new IOException(
          "Slurm's " + command.getFirst() + " does not answer. Check the cluster with sinfo.",
          silent);
    } finally {
      process.destroy();
    }
  }
}
