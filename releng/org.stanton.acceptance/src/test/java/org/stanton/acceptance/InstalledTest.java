package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linux archive, far from the checkout and read-only, through its launcher. */
class InstalledTest {
  static final String EXAMPLE = "cylinder-smooth";
  private static final String DISPLAY = System.getenv("DISPLAY");

  private static Product product;
  private static List<String> untouched;

  @TempDir Path work;

  @BeforeAll
  static void install(@TempDir Path scratch) {
    product = Product.workbench(scratch);
    untouched = product.snapshot();
  }

  @AfterAll
  static void nothingWasWrittenIntoTheInstallation() {
    assertEquals(untouched, product.snapshot());
  }

  @Test
  void writesAReportWithPlotsWithoutDisplayOrGtk() {
    Path libraries = work.resolve("libraries");
    product
        .stanton("run", EXAMPLE, "--out", "report.html", "--out", "a.png", "--out", "a.xlsx")
        .with("LD_DEBUG", "files")
        .with("LD_DEBUG_OUTPUT", libraries)
        .in(work)
        .succeeds();
    assertTrue(Folders.read(work.resolve("report.html")).contains("<svg"));
    assertTrue(Folders.read(work.resolve("a.png")).contains("PNG"));
    assertTrue(Folders.read(work.resolve("a.xlsx")).startsWith("PK"));
    String loaded =
        Folders.list(work, "libraries.*").stream().map(Folders::read).collect(Collectors.joining());
    assertTrue(loaded.contains("libjvm"));
    assertFalse(loaded.contains("libgtk") || loaded.contains("libX11"));
    product.stanton("inspect", "a.xlsx").in(work).succeeds();
  }

  @Test
  void exitCodesReachTheShell() {
    product.stanton("run", "absent.stanton").run().assertRefused(2, "absent.stanton");
    product
        .stanton("run", EXAMPLE, "--set", "stream.sped=1")
        .run()
        .assertRefused(2, "stream.speed");
    product
        .stanton("run", EXAMPLE, "--strict", "--set", "stream.speed=1e-5")
        .run()
        .assertRefused(3, "Reynolds");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-data", "-vmargs", "-consoleLog", "-clean", "a  *.b", "@file"})
  void argumentsArriveUnchanged(String argument) {
    product.stanton("run", "--", argument).run().assertRefused(2, argument);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "ru_RU.UTF-8"})
  void namesAndOutputAreUnicodeInAnyLocale(String locale) {
    Command stanton = product.stanton().with("LC_ALL", locale).in(work);
    stanton.and("new", EXAMPLE, "труба.stanton", "--set", "name=Труба №1").succeeds();
    assertTrue(Files.exists(work.resolve("труба.stanton")));
    assertTrue(stanton.and("run", "труба.stanton").succeeds().contains("Труба №1"));
  }

  @Test
  void worksThroughARelativeLink() throws IOException {
    Path launcher = work.relativize(product.folder().resolve("stanton"));
    Path link = Files.createSymbolicLink(work.resolve("link"), launcher);
    Command examples = Command.of(link, "examples").with("STANTON_HOME", product.home());
    assertTrue(examples.succeeds().contains(EXAMPLE));
  }

  @Test
  void worksWhereNoHomeCanBeMade() {
    Path file = Folders.write(work.resolve("file"), "");
    Command.Ending ending = product.withHome(file.resolve("home")).stanton("run", EXAMPLE).run();
    assertEquals(new Command.Ending(0, product.stanton("run", EXAMPLE).succeeds(), ""), ending);
  }

  @Test
  void passesOverAJavaThatIsTooOld() {
    Folders.write(work.resolve("release"), "JAVA_VERSION=\"17.0.15\"\n");
    Folders.write(work.resolve("bin/java"), "#!/bin/sh\nexit 99\n").toFile().setExecutable(true);
    String path = System.getProperty("java.home") + "/bin:" + System.getenv("PATH");
    product.stanton("--version").with("JAVA_HOME", work).with("PATH", path).succeeds();
  }

  @Test
  void theWindowSaysThatItLacksADisplay() {
    product.stanton().run().assertRefused(2, "DISPLAY");
  }

  @Test
  void theWindowSaysThatItLacksGtk() {
    assumeTrue(DISPLAY != null);
    Folders.write(work.resolve("libgtk-3.so.0"), "");
    Folders.write(work.resolve("libgtk-4.so.1"), "");
    Command window = product.stanton().with("DISPLAY", DISPLAY).with("LD_LIBRARY_PATH", work);
    window.run().assertRefused(2, "libgtk-3-0");
  }

  @Test
  void batchRunsFinishBesideTheWindowThoughOneIsKilled() {
    assumeTrue(DISPLAY != null);
    // A new home, so that the runs also race to fill the cache.
    Product fresh = product.withHome(work.resolve("home"));
    product.stanton("new", EXAMPLE, "in window.stanton").in(work).succeeds();
    Command open = fresh.stanton("open", "in window.stanton").with("DISPLAY", DISPLAY).in(work);
    try (Command.Running window = open.start()) {
      awaitWindow(window);
      Command run = fresh.stanton("run", "in window.stanton", "--json").in(work);
      List<Command.Running> batch = Stream.generate(run::start).limit(4).toList();
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      batch.getFirst().close();
      List<String> outputs = batch.stream().skip(1).map(each -> each.await().succeeded()).toList();
      assertEquals(Collections.nCopies(3, run.succeeds()), outputs);
      assertTrue(window.process().isAlive());
      assertFalse(Folders.read(window.err()).contains("Exception"), Folders.read(window.err()));
    }
  }

  private static void awaitWindow(Command.Running window) {
    Command search =
        Command.of("xdotool", "search", "--all", "--onlyvisible", "--pid", window.process().pid())
            .and("--name", "Stanton")
            .with("DISPLAY", DISPLAY);
    long deadline = System.nanoTime() + Command.PATIENCE.toNanos() / 3;
    while (search.run().code() != 0) {
      assertTrue(
          window.process().isAlive() && System.nanoTime() < deadline,
          () -> "No window. " + Folders.read(window.err()));
      LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
    }
  }

  @Test
  void takesAPluginAndSaysWhyOthersDoNotLoad() {
    Product user = product.withHome(work.resolve("home"));
    Path plugins = user.home().resolve("plugins");
    Command install =
        user.stanton("plugins", "install", throwingSolver(work.resolve("throws.jar")));
    install.succeeds();
    Map<String, String> nothing = Map.of("empty.txt", "");
    String needy = manifest("example.needy", "example.absent");
    Jars.build(plugins.resolve("needy.jar"), work, List.of(), needy, nothing);
    Jars.build(plugins.resolve("plain.jar"), work, List.of(), "Created-By: test\n", nothing);
    // Only the framework finds this fault.
    String importing =
        manifest("example.importing", "org.stanton.core") + "Import-Package: example.lost\n";
    Jars.build(plugins.resolve("importing.jar"), work, List.of(), importing, nothing);
    // The second time the bundles and the reasons come from the cache.
    for (int time = 0; time < 2; time++) {
      String list =
          user.stanton("plugins").succeeds().replaceAll("\n +", " ").replaceAll(" +", " ");
      assertLinesMatch(
          List.of(
              "example.throws 1.0.0 loaded solver cylinder.throws",
              "example.importing 1.0.0 failed It needs example.lost,.*",
              "example.needy 1.0.0 failed It needs the bundle example.absent,.*",
              "plain failed .*Bundle-SymbolicName.*"),
          list.lines().filter(line -> !line.startsWith("org.stanton.")).toList());
    }
    user.stanton("run", EXAMPLE, "--solver", "cylinder.throws")
        .run()
        .assertRefused(1, "on purpose");
    user.stanton("run", EXAMPLE).succeeds();
    // A plugin that is loaded can be replaced.
    install.succeeds();
  }

  private Path throwingSolver(Path jar) {
    String extension =
        """
        <plugin><extension point="org.stanton.core.solvers">
          <solver id="cylinder.throws" kind="cylinder" name="Throws" class="example.Throws"
              description="Fails." evidence="none"/>
        </extension></plugin>
        """;
    String source =
        """
        package example;
        import org.stanton.core.*;
        import org.stanton.core.result.*;
        public class Throws implements Solver {
          public java.util.List<Output> outputs() { return java.util.List.of(); }
          public Result solve(org.stanton.model.Inputs inputs, Progress progress) {
            throw new IllegalStateException("on purpose");
          }
        }
        """;
    return Jars.build(
        jar,
        work,
        Folders.list(product.folder().resolve("plugins"), "*.jar"),
        manifest("example.throws", "org.stanton.core"),
        Map.of("plugin.xml", extension, "example/Throws.java", source));
  }

  private static String manifest(String id, String required) {
    return """
    Bundle-ManifestVersion: 2
    Bundle-SymbolicName: %s;singleton:=true
    Bundle-Version: 1.0.0
    Require-Bundle: %s
    """
        .formatted(id, required);
  }
}
