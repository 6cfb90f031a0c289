package org.stanton.study.slurm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.stanton.model.InputException;

/** A real Slurm is worked by the acceptance tests. */
class SlurmTest {
  @Test
  void anArrayRespectsTheLowerOfBothLimits() throws IOException {
    assertEquals(
        1001, Slurm.largestArray("MailProg = /bin/mail\nMaxArraySize            = 1001\n"));
    assertEquals(
        50,
        Slurm.largestArray(
            "MaxArraySize = 100001\nSchedulerParameters = bf_continue,max_array_tasks=50\n"));
  }

  /** The states are those of squeue(1), which heads each cluster's jobs with its name. */
  @Test
  void aJobCountsUntilItHasEnded() {
    List<String> living =
        List.of("PENDING Priority", "STOPPED None", "REQUEUE_HOLD JobHeldUser", "STAGE_OUT None");
    String ended = "CLUSTER: east\nCOMPLETED None\nTIMEOUT TimeLimit\nOUT_OF_MEMORY OutOfMemory\n";
    assertEquals(living, Slurm.unended(ended + String.join("\n", living)));
  }

  @Test
  void allCommandsLookAtTheClusterOfSbatchAndNoneWaitsOrFilters() {
    Map<String, String> variables =
        new HashMap<>(
            Map.of("SBATCH_CLUSTERS", "east", "SBATCH_WAIT", "1", "SQUEUE_PARTITION", "a"));
    Slurm.align(variables);
    assertEquals(Map.of("SBATCH_CLUSTERS", "east", "SLURM_CLUSTERS", "east"), variables);
  }

  @Test
  void optionsThatWouldLoseTheJobsAreRefused() {
    for (String option :
        List.of("--clusters=east", "-Meast", "--wait", "--array=0-9%2", "-Jmine")) {
      InputException refusal = assertThrows(InputException.class, () -> with(option));
      assertTrue(refusal.getMessage().contains(option), refusal::getMessage);
    }
    assertEquals(List.of("--wait-all-nodes=1"), with("--wait-all-nodes=1").sbatch());
  }

  private static SlurmOptions with(String option) {
    return new SlurmOptions(
        Path.of("stanton"), Path.of("home"), OptionalInt.empty(), List.of(option));
  }

  @Test
  void aClusterWithoutArraysIsExplained() {
    IOException refusal =
        assertThrows(IOException.class, () -> Slurm.largestArray("MaxArraySize = 0"));
    assertTrue(refusal.getMessage().contains("no job arrays"));
  }
}
