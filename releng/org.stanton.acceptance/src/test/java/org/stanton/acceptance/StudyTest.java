package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies in the built product: signals, a full disk, and a real Slurm. */
class StudyTest {
  private static final String EXAMPLE = "cylinder-smooth";
  private static final String SWEEP = "stream.speed=1..50:30000";

  private static Product product;
  private static Path whole;

  @TempDir Path work;

  @BeforeAll
  static void install(@TempDir Path scratch) {
    product = Product.engine(scratch).warmed();
    whole = scratch.resolve("whole.csv");
    sweep(whole).and("--threads", 1).succeeds();
  }

  private static Command sweep(Path csv) {
    return product.stanton("study", EXAMPLE, "--vary", SWEEP, "--out", csv);
  }

  /** A script that can call "$STANTON" and compare with "$WHOLE". It stops at the first failure. */
  private Command script(String text, Object... wrapper) {
    assumeTrue(
        Command.of("sh", "-c", "unshare --net --pid --fork --mount-proc true").run().code() == 0,
        "This needs the right to make namespaces.");
    return Command.of(wrapper)
        .and("timeout", 300, "sh", "-euxc", text)
        .with("STANTON", product.folder().resolve("stanton"))
        .with("STANTON_HOME", product.home())
        .with("STANTON_OPTS", Command.BRIEF)
        .with("WHOLE", whole)
        .in(work);
  }

  private Command besideSlurm(String text) {
    return script(text, Checkout.ROOT.resolve("releng/slurm"));
  }

  private static Command.Ending interrupted(Command command, Path csv, long bytes, String signal) {
    try (Command.Running running = command.start()) {
      while (csv.toFile().length() < bytes && running.process().isAlive()) {
        LockSupport.parkNanos(2_000_000);
      }
      Command.of("sh", "-c", "kill -s " + signal + " " + running.process().pid()).succeeds();
      return running.await();
    }
  }

  /** Frozen output of ours, as docs/studies.md quotes it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leontiev-best-mixture        | He = 0.53
          ellipsoid-best-nose          | nose.axialSemiAxis = 75 mm
          cylinder-best-fins           | fins.gap = 0.90
          cylinder-rod-angle           | 13 points by
          graphite-burn-through-spread | between 483.8 s and 551 s
          """)
  void anExampleAnswersItsQuestion(String example, String answer) {
    String text = product.stanton("study", example).succeeds();
    assertTrue(text.contains(answer), text);
  }

  @Test
  void resumesAfterAStopAndAKillAndRefusesAChangedCase() throws IOException {
    Path csv = work.resolve("rows.csv");
    // Java treats Ctrl-C as it does TERM, but a test's process may have been told to ignore it.
    interrupted(sweep(csv), csv, Files.size(whole) / 20, "TERM")
        .assertRefused(143, "The same command resumes");
    assertEquals(137, interrupted(sweep(csv), csv, Files.size(csv) + 100_000, "KILL").code());
    assertTrue(Files.size(csv) < Files.size(whole));
    sweep(csv).and("--set", "tube.diameter=5mm").run().assertRefused(2, "another case");
    sweep(csv).succeeds();
    assertEquals(-1, Files.mismatch(whole, csv));
    assertEquals(List.of(csv), Folders.list(work, "*"));
  }

  @Test
  void resumesAfterAFullDisk() {
    script(
            """
            mkdir disk && mount -t tmpfs -o size=2m none disk
            sweep() { "$STANTON" study %s --vary %s --out disk/rows.csv; }
            sweep 2>error || [ $? = 1 ]
            grep 'Free some space' error
            mount -o remount,size=100m disk
            sweep
            cmp disk/rows.csv "$WHOLE"
            """
                .formatted(EXAMPLE, SWEEP),
            "unshare",
            "--mount")
        .succeeds();
  }

  @Test
  void withoutSlurmSaysSo() {
    Command.of("sh", "-c", "for tool in readlink locale; do ln -s $(command -v $tool) .; done")
        .in(work)
        .succeeds();
    sweep(work.resolve("rows.csv"))
        .and("--on", "slurm")
        .with("PATH", work)
        .run()
        .assertRefused(2, "Slurm is not installed");
  }

  /** Five chunks need two arrays there. */
  @Test
  void slurmGivesTheLocalRowsThoughATaskIsKilled() {
    besideSlurm(
            """
            odd='it'\\''s 100%%j; "$(odd)" \\ é'
            mkdir "$odd"
            "$STANTON" study %s --vary %s --out "$odd/a b.csv" \\
              --on slurm --chunk 6000 --partition main --time 10min 2>news &
            until [ -s "$odd/a b.csv.slurm/chunk-1.part" ]; do kill -0 $!; sleep 0.02; done
            scancel --full --signal=KILL 1_1
            wait $! || { cat news >&2; false; }
            grep 'has 4 tasks' news
            grep '1 of 5 chunks were lost' news
            cmp "$odd/a b.csv" "$WHOLE"
            [ "$(ls "$odd")" = 'a b.csv' ]
            """
                .formatted(EXAMPLE, SWEEP))
        .succeeds();
  }

  @Test
  void slurmJobsAreCancelledWithTheStudyAndOutliveADetach() {
    besideSlurm(
            """
            set -- study %s --uncertain stream.speed=5%% --samples 60 --indices
            "$STANTON" "$@" --out local.html >/dev/null
            set -- "$@" --on slurm --chunk 90 --out slurm.html
            "$STANTON" "$@" --partition absent 2>error || [ $? = 1 ]
            grep -i 'invalid partition' error

            "$STANTON" "$@" --partition closed 2>news &
            until grep -q 'has 2 tasks' news; do kill -0 $!; sleep 0.1; done
            kill $!
            wait $! || [ $? = 143 ]
            [ -z "$(squeue --noheader)" ]

            "$STANTON" "$@" --detach
            "$STANTON" "$@" --seed 2 2>error || [ $? = 2 ]
            grep 'another case' error
            "$STANTON" "$@" 2>news
            [ "$(grep -c 'tasks of' news)" = 0 ]
            cmp local.html slurm.html
            """
                .formatted(EXAMPLE))
        .succeeds();
  }
}
