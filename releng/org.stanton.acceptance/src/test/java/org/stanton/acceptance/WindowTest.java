package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Works the installed product's window with the X server's own mouse and keyboard. The expected
 * numbers are those that the command line gives for the same file.
 */
class WindowTest {
  private static final String EXAMPLE = "leontiev-air";

  @TempDir static Path scratch;
  private static Product product;
  private static Window.Screen screen;

  @TempDir Path work;

  @BeforeAll
  static void install() throws IOException {
    product = Window.withProbe(Product.workbench(scratch));
    screen = Window.Screen.of("1366x768");
  }

  @AfterAll
  static void closeScreen() throws IOException {
    screen.close();
  }

  @AfterEach
  void forgetTheUser() {
    Command.of("rm", "-rf", "recovery", "window.properties").in(product.home()).succeeds();
  }

  @Test
  void anExampleIsDraggedExtendedUndoneSavedAndReopenedWithTheCommandLinesNumbers()
      throws IOException {
    double cooling;
    try (Window window = open()) {
      window.run("press " + EXAMPLE, "await |Cooling of the jacket stream: 4.802 °C|");
      double start = window.scalar("cooling");
      assertEquals(solved(EXAMPLE), start);

      window.run("grab channel.length", "move -40 0", "move -40 0");
      double dragged = window.scalar("cooling");
      assertTrue(dragged < start, "The result follows before the button is released.");
      assertFalse(window.run("release", "sight").contains("4.802"));
      assertTrue(window.run("input channel.length").matches("4\\d+ mm"));

      window.run("press Fins", "await |selected fins|");
      assertTrue(window.scalar("cooling") > dragged);
      window.run("key ctrl+z", "await |selected |");
      assertEquals(dragged, window.scalar("cooling"));
      window.run("key ctrl+z", "await |all saved|");
      assertEquals(start, window.scalar("cooling"));
      window.run("key ctrl+y", "await |unsaved|");

      window.run("dimension nozzle.throatDiameter", "type 9,5", "key Return", "await |Ø 9.5 mm|");
      window.run(
          "field receiver.pressure", "key ctrl+a", "type 2 kg", "await not a unit of pressure");
      window.run("key ctrl+a", "type 150 psi", "key ctrl+s", "dialog Save the case");
      window.run("key ctrl+a", "type " + work.resolve("tube"), "key Return", "await |all saved|");
      cooling = window.scalar("cooling");

      window.run("dialog Stanton", "key ctrl+w", "press tube.stanton");
      assertEquals(cooling, window.scalar("cooling"));
      assertEquals("150 psi", window.run("input receiver.pressure"));
      window.quit();
    }
    assertEquals(solved("tube.stanton"), cooling);
  }

  @Test
  void nothingIsLostToAKillAnotherProgramAClosingOrAFailedSave() throws IOException {
    Path file = work.resolve("cases/tube.stanton");
    Files.createDirectory(file.getParent());
    product.stanton("new", EXAMPLE, file).succeeds();
    try (Window window = open(file)) {
      window.run("dimension channel.length", "type 321", "key Return", "await |unsaved|");
      for (int tries = 0; tries < 600 && !hasDraft(); tries++) {
        window.run("key shift");
      }
    }
    try (Window window = open()) {
      window.run("await did not close properly");
      assertEquals("321 mm", window.run("input channel.length"));
      window.run("key ctrl+q", "dialog Unsaved changes", "press Cancel", "dialog Stanton");
      window.run("key ctrl+s", "await |all saved|");

      Files.writeString(file, Files.readString(file).replace("321 mm", "0.4 m"));
      window.run("press Reload", "await |0.4 m|");
      assertEquals(solved(file), window.scalar("cooling"));

      Command.of("rm", "-r", file.getParent()).succeeds();
      window.run(
          "press Save it again", "dialog The case was not saved", "await folder does not exist");
      window.run("press Cancel", "dialog Stanton", "await |unsaved|");
      Files.createDirectory(file.getParent());
      window.run(
          "key ctrl+w", "dialog Unsaved changes", "press Save", "await |Start from an example|");
      window.run("dialog Stanton");
      window.quit();
    }
    assertTrue(Files.readString(file).contains("0.4 m"));
    assertFalse(hasDraft());
  }

  @Test
  void theKeyboardAloneEditsInTheDarkAtDoubleScaleAndOpensTheManual() throws IOException {
    String name = "Труба Леонтьева с рёбрами и пористой стенкой";
    Path file = work.resolve("труба.stanton");
    product.stanton("new", EXAMPLE, file, "--set", "name=" + name).succeeds();
    Folders.write(product.home().resolve("window.properties"), "theme=DARK\nunits=US_CUSTOMARY");
    try (Window.Screen large = Window.Screen.of("2732x1536");
        Window window =
            new Window(product, large, product.stanton("open", file).with("GDK_SCALE", 2))) {
      // 4.802 K of cooling, as a difference.
      window.run("await |" + name + "|", "await |8.644 °F|", "dialog Stanton");
      Photograph photograph = Photograph.of(window, work.resolve("dark.png"));
      assertTrue(photograph.paper() < 0.1, "The window is dark.");
      // Digits are about 9 pixels high at single scale.
      long rows = photograph.within(window.run("frame channel.length")).rowsOfLightInk();
      assertTrue(rows >= 15, "A dimension has readable ink in " + rows + " rows of pixels.");
      window.run("key ctrl+equal ctrl+minus ctrl+0", "await |all saved|");
      window.run("key ctrl+1 Next Up", "await |unsaved|", "key ctrl+z", "await |all saved|");
      window.run(
          "grab channel.length",
          "move -80 0",
          "await |unsaved|",
          "key Escape",
          "release",
          "await |all saved|");
      window.run("key F1", "await |Manual|", "await stanton run " + EXAMPLE);
      // The longest page, which has pictures.
      window.run("press Validation", "await Summary", "key --delay 300 Next Next Next Next End");
      window.quit();
    }
  }

  @Test
  void everyExampleOpensAndDragsAndEditorsLeaveNoHandlesBehind() throws IOException {
    try (Window window = open()) {
      for (String example : window.run("examples").split(" ")) {
        String sight = window.run("open " + example, "settle", "sight");
        assertTrue(sight.contains("Solved") && !sight.contains("could not"), sight);
        if (!window.run("grips").equals("0")) {
          window.run("step", "await |unsaved|");
        }
        window.run("discard");
      }
      String before = window.run("churn " + EXAMPLE + " 5 1", "handles");
      assertEquals(before, window.run("churn " + EXAMPLE + " 20 3", "handles"));

      int[] handles = new int[8];
      for (int tab = 0; tab < handles.length; tab++) {
        handles[tab] = Integer.parseInt(window.run("open " + EXAMPLE, "settle", "handles"));
      }
      assertTrue(
          handles[7] - handles[6] < (handles[2] - handles[1]) / 2,
          "Beyond six cases, the oldest gives up its controls.");
      window.run("dialog Stanton", "key --repeat 7 --delay 200 ctrl+Prior", "settle", "step");
      window.run("await |unsaved|");
    }
  }

  private Window open(Object... cases) throws IOException {
    return new Window(product, screen, product.stanton("open").and(cases).in(work));
  }

  private double solved(Object fileOrExample) {
    return Product.scalar(
        product.stanton("run", fileOrExample, "--json").in(work).succeeds(), "cooling");
  }

  private static boolean hasDraft() {
    Path drafts = product.home().resolve("recovery");
    return Files.exists(drafts) && !Folders.list(drafts, "*.draft").isEmpty();
  }
}
