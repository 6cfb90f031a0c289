package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong around the product loses nothing, and each limit holds in little memory. */
class MishapTest {
  private static final String EXAMPLE = "leontiev-air";

  private static Product product;
  @TempDir Path work;

  @BeforeAll
  static void install(@TempDir Path scratch) {
    product = Product.engine(scratch).warmed();
  }

  /** A case of 5 MB, which takes a while to write. */
  private Path largeCase() {
    Path file = work.resolve("large.stanton");
    product.stanton("new", EXAMPLE, file, "--set", "notes=LONG").succeeds();
    return Folders.write(file, Folders.read(file).replace("LONG", "x".repeat(5 << 20)));
  }

  private Command resave(Path file) {
    return product.stanton("new", file, file, "--force", "--set", "name=Changed");
  }

  private static Command behind(String shellLine, Command command) {
    List<String> words =
        Stream.concat(Stream.of("sh", "-c", shellLine + " \"$@\"", "-"), command.words().stream())
            .toList();
    return new Command(words, command.variables(), command.folder());
  }

  @Test
  void aKillWhileSavingLeavesAWholeFile() {
    Path file = largeCase();
    String before = Folders.read(file);
    long size = file.toFile().length();
    try (Command.Running saving = resave(file).start()) {
      while (saving.process().isAlive()
          && Folders.list(work, "*").size() == 1
          && file.toFile().length() == size) {
        Thread.onSpinWait();
      }
      saving.process().destroyForcibly();
    }
    String after = Folders.read(file);
    assertTrue(
        after.equals(before)
            || after.equals(before.replaceFirst("name=\"[^\"]*\"", "name=\"Changed\"")));
  }

  /** A limit on the size of files makes a write fail halfway, as a full disk does. */
  @Test
  void aFullDiskLeavesTheOldFile() {
    Path file = largeCase();
    String before = Folders.read(file);
    behind("ulimit -f 2000; trap '' XFSZ; exec", resave(file))
        .run()
        .assertRefused(1, "Nothing was changed");
    assertTrue(before.equals(Folders.read(file)));
    assertEquals(List.of(file), Folders.list(work, "*"));
  }

  @Test
  void aReadOnlyFolderLeavesTheOldFile() {
    Path file = largeCase();
    String before = Folders.read(file);
    // The superuser may write anywhere, unless it gives that right up.
    boolean isSuperuser = "0".equals(Command.of("id", "-u").succeeds().strip());
    String start = isSuperuser ? "exec setpriv --bounding-set -dac_override" : "exec";
    assertTrue(work.toFile().setWritable(false, false));
    try {
      behind(start, resave(file)).run().assertRefused(1, "read-only");
    } finally {
      work.toFile().setWritable(true);
    }
    assertTrue(before.equals(Folders.read(file)));
  }

  private Command cramped(Object... arguments) {
    return product.stanton(arguments).with("STANTON_OPTS", Command.BRIEF + " -Xmx96m");
  }

  @Test
  void theLimitsOfACaseHoldInLittleMemory() {
    Path file = largeCase();
    String text = Folders.read(file);
    cramped("run", file, "--json").succeeds();
    Folders.write(file, text + " ".repeat(4 << 20));
    cramped("run", file).run().assertRefused(2, "8 MB");
    Folders.write(
        file, text.replace("<gas", "<a>".repeat(50_000) + "</a>".repeat(50_000) + "<gas"));
    cramped("run", file).run().assertRefused(2, "large.stanton");
    cramped("run", EXAMPLE, "--set", "numerics.cells=2000000000")
        .run()
        .assertRefused(2, "numerics.cells");
  }

  @Test
  void theLimitsOfATableHoldInLittleMemory() {
    Path wide = Folders.write(work.resolve("wide.csv"), ("1,".repeat(300_000) + "1\n").repeat(3));
    cramped("inspect", wide).run().assertRefused(2, "limit of 16384");
    Path endless = Folders.write(work.resolve("endless.csv"), "7".repeat(60 << 20));
    cramped("inspect", endless).run().assertRefused(2, "4 MiB");
    assertTrue(
        behind("seq 100000 |", cramped("inspect", "/dev/stdin")).succeeds().contains("100000"));
  }

  @Test
  void aStudyRunsInLittleMemoryAndAVastOneIsRefused() {
    Command study = cramped("study", "cylinder-smooth", "--vary");
    study.and("stream.speed=2..20:10").succeeds();
    study.and("stream.speed=2..20:10000001").run().assertRefused(2, "10 million");
  }

  /** Its class leaves a mark and sleeps when it loads, so no mark means that it cost no time. */
  @Test
  void aSolverThatSleepsAsItLoadsDelaysNoOther() {
    Product user = product.withHome(work.resolve("home"));
    Path mark = work.resolve("loaded");
    String source =
        """
        package example;
        public abstract class Sleeper implements org.stanton.core.Solver {
          static {
            try {
              new java.io.File("%s").createNewFile();
              Thread.sleep(3_600_000);
            } catch (Exception woken) {}
          }
          public static class Solver extends Sleeper {
            public java.util.List<org.stanton.core.result.Output> outputs() { return null; }
            public org.stanton.core.result.Result solve(org.stanton.model.Inputs i, org.stanton.core.Progress p) { return null; }
          }
        }
        """
            .formatted(mark);
    String extension =
        "<plugin><extension point='org.stanton.core.solvers'>"
            + "<solver id='leontiev.sleeper' kind='leontiev' class='example.Sleeper$Solver'/></extension></plugin>";
    Jars.build(
        user.home().resolve("plugins/sleeper.jar"),
        work,
        Folders.list(product.folder().resolve("plugins"), "*.jar"),
        "Bundle-ManifestVersion: 2\nBundle-SymbolicName: sleeper;singleton:=true\nRequire-Bundle: org.stanton.core\n",
        Map.of("plugin.xml", extension, "example/Sleeper.java", source));
    assertTrue(user.stanton("describe", EXAMPLE).succeeds().contains("leontiev.sleeper"));
    user.stanton("plugins").succeeds();
    user.stanton("run", EXAMPLE).succeeds();
    assertFalse(Files.exists(mark));
    user.stanton("run", EXAMPLE, "--solver", "sleeper", "--time-limit", "2 s")
        .run()
        .assertRefused(1, "leontiev.sleeper");
    assertTrue(Files.exists(mark));
  }
}
