package org.stanton.study.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.core.Progress;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.UnitSystem;
import org.stanton.study.internal.bench.BenchSolver;
import org.stanton.study.internal.findings.StudyResult;
import org.stanton.study.internal.points.Backend;

class ResumeTest extends Bench {
  private static final String SWEEP = "<variables input='a' from='0' to='5' count='%s'/>";

  private Path journal() {
    return folder.resolve("rows.resume");
  }

  private Execution kept(Path csv) {
    return Execution.local(2, UnitSystem.SI).keeping(journal(), false, Optional.of(csv));
  }

  /** Runs with the journal, and gives the CSV. The counter gets the number of points solved. */
  private String resumed(Inputs inputs, AtomicInteger solved) throws IOException {
    Path csv = folder.resolve("rows.csv");
    Backend counting =
        (batch, first, sink, cancellation) -> {
          solved.set(batch.size() - first);
          Backend.local(2).solve(batch, first, sink, cancellation);
        };
    prepare(inputs).run(kept(csv).on(counting), Progress.NONE).close();
    return Files.readString(csv);
  }

  @Test
  void aJournalCutAnywhereResumesToTheSameRows() throws IOException {
    Inputs inputs = bench("Sweep", SWEEP.formatted(6), "formula=fragile");
    AtomicInteger solved = new AtomicInteger();
    String whole = resumed(inputs, solved);
    byte[] bytes = Files.readAllBytes(journal());
    Set<Integer> counts = new TreeSet<>();
    for (int length = bytes.length; length >= 0; length -= 7) {
      Files.write(journal(), Arrays.copyOf(bytes, length));
      Files.writeString(folder.resolve("rows.csv"), whole.substring(0, length / 3));
      assertEquals(whole, resumed(inputs, solved));
      counts.add(solved.get());
    }
    assertEquals(Set.of(0, 1, 2, 3, 4, 5, 6), counts);
  }

  @Test
  void aDamagedRowIsSolvedAgain() throws IOException {
    Inputs inputs = bench("Sweep", SWEEP.formatted(3000));
    AtomicInteger solved = new AtomicInteger();
    String whole = resumed(inputs, solved);
    byte[] bytes = Files.readAllBytes(journal());
    bytes[bytes.length / 2] ^= 1;
    Files.write(journal(), bytes);
    assertEquals(whole, resumed(inputs, solved));
    assertEquals(1500, solved.get(), 2);
  }

  @Test
  void aCancelledRunKeepsItsRows() throws IOException {
    Inputs inputs = bench("Sweep", SWEEP.formatted(20_000));
    Path csv = folder.resolve("rows.csv");
    assertThrows(
        CancellationException.class,
        () -> prepare(inputs).run(kept(csv), () -> csv.toFile().length() > 1000));
    long streamed = Files.readAllLines(csv).size() - 1;
    AtomicInteger solved = new AtomicInteger();
    assertEquals(written(run(inputs), "plain.csv"), resumed(inputs, solved));
    assertTrue(streamed > 0);
    assertEquals(20_000 - streamed, solved.get());
  }

  @Test
  void aFullDiskIsExplained() {
    Path full = Path.of("/dev/full");
    Assumptions.assumeTrue(Files.exists(full));
    PreparedStudy study = prepare(bench("Sweep", SWEEP.formatted(3)));
    assertSays(
        assertThrows(IOException.class, () -> study.run(kept(full), Progress.NONE)).getMessage(),
        "/dev/full",
        "the same command then resumes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b=2.5",
        "solver=high",
        "extra=default",
        "outline=square",
        "study.variables.1.count=4",
        "data=other.txt"
      })
  void rowsOfAChangedCaseAreRefusedAndKept(String change) throws IOException {
    Files.writeString(folder.resolve("data.txt"), "1");
    Files.writeString(folder.resolve("other.txt"), "2");
    String before =
        resumed(bench("Sweep", SWEEP.formatted(3), "data=data.txt"), new AtomicInteger());
    byte[] rows = Files.readAllBytes(journal());
    Inputs changed = bench("Sweep", SWEEP.formatted(3), "data=data.txt", change);
    assertSays(
        assertThrows(InputException.class, () -> resumed(changed, new AtomicInteger()))
            .getMessage(),
        "--restart");
    assertArrayEquals(rows, Files.readAllBytes(journal()));
    assertEquals(before, Files.readString(folder.resolve("rows.csv")));
  }

  @Test
  void aLinkedFileCountsByItsContentAndANameNotAtAll() throws IOException {
    Files.writeString(folder.resolve("data.txt"), "1");
    Inputs inputs = bench("Sweep", SWEEP.formatted(3), "data=data.txt");
    String print = prepare(inputs).fingerprint();
    assertEquals(print, prepare(inputs.with("name", "Renamed")).fingerprint());
    Files.writeString(folder.resolve("data.txt"), "2");
    assertNotEquals(print, prepare(inputs).fingerprint());
  }

  @Test
  void twoRunsCannotShareAJournal() throws IOException {
    Inputs inputs = bench("Sweep", SWEEP.formatted(3));
    try (StudyResult first = prepare(inputs).run(kept(folder.resolve("rows.csv")), Progress.NONE)) {
      assertSays(
          assertThrows(InputException.class, () -> resumed(inputs, new AtomicInteger()))
              .getMessage(),
          "Another study");
      assertEquals(3, first.points().rows(0, 3).size());
    }
  }

  @Test
  void anOptimisationResumesToo() throws IOException {
    Inputs inputs =
        bench(
            "Optimisation",
            "<variables input='a' from='-9' to='7'/><objectives output='y' goal='minimise'/>",
            "formula=valleys");
    String whole = resumed(inputs, new AtomicInteger());
    byte[] bytes = Files.readAllBytes(journal());
    Files.write(journal(), Arrays.copyOf(bytes, bytes.length / 2));
    assertEquals(whole, resumed(inputs, new AtomicInteger()));
  }

  @Test
  void aRebuiltPluginCountsAsAChangeOnlyIfItsContentDiffers() throws IOException {
    String first = fingerprintOfBuild("first build.jar", "1");
    assertEquals(first, fingerprintOfBuild("second.jar", "1"));
    assertNotEquals(first, fingerprintOfBuild("third.jar", "2"));
  }

  private String fingerprintOfBuild(String name, String constants) throws IOException {
    Path jar = folder.resolve(name);
    try (FileSystem content = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Path solver = content.getPath(BenchSolver.class.getName().replace('.', '/') + ".class");
      Files.createDirectories(solver.getParent());
      copy("BenchSolver.class", solver);
      Files.writeString(content.getPath("constants.csv"), constants);
      Files.writeString(Files.createDirectory(content.getPath("META-INF")).resolve("stamp"), name);
    }
    catalog = installedFrom(jar);
    return prepare(bench("Sweep", SWEEP.formatted(3))).fingerprint();
  }
}
