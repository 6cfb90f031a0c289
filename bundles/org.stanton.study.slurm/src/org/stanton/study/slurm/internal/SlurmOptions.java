package org.stanton.study.slurm.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.stanton.model.InputException;

/**
 * How to submit a study.
 *
 * @param launcher the script that starts Stanton on a node
 * @param home the folder of the user's plugins and cache
 * @param chunk the points of one task, if the user says
 * @param sbatch further arguments for sbatch, such as {@code --partition=short}
 */
public record SlurmOptions(Path launcher, Path home, OptionalInt chunk, List<String> sbatch) {
  public SlurmOptions {
    sbatch = List.copyOf(sbatch);
    for (String option : sbatch) {
      if (option.matches("(?s)-M.*|--clusters?(=.*)?")) {
        throw new InputException(
            "--sbatch=" + option, "Set SLURM_CLUSTERS instead, which squeue and scancel heed too.");
      }
      if (option.matches("(?s)-[aJW].*|--(array|job-name|wait|wrap|test-only)(=.*)?")) {
        throw new InputException(
            "--sbatch=" + option,
            "Stanton names, submits and awaits the arrays itself. Leave it out.");
      }
    }
  }
}
