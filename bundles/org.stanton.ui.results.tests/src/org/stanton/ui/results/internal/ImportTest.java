package org.stanton.ui.results.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.junit.jupiter.api.Test;
import org.stanton.data.ReadOption;
import org.stanton.ui.results.internal.measure.Linking;

/** The rod is 300 K at its root and 310 K at its tip, 1 m away. */
class ImportTest extends RodFixture {
  private Throwable fault;

  @Test
  void aDroppedTableIsLinkedAsOneStep() throws IOException {
    Path file =
        Files.writeString(folder.resolve("run.csv"), "x [mm];T [°C]\n250;30,35\n750;35,35\n");
    inDialog(
        () -> session.drops().tell(file),
        dialog -> {
          await("the preview", dialog.getDefaultButton()::getEnabled);
          assertEquals(List.of("250|30.35", "750|35.35"), rows(dialog));
        });
    awaitOutcome();
    assertEquals("run.csv", session.inputs().text("measurements.1.file"));
    assertEquals("along.temperature", session.inputs().text("measurements.1.profile"));
    turnTo("Measured");
    assertEquals(List.of("run.csv|Plain|-1|1|K|2 of 2|Temperature"), rows(shell));

    session.undo();
    assertEquals(0, session.inputs().count("measurements"));
    assertTrue(session.history().undoLabel().isEmpty());
  }

  @Test
  void theLatestMeasurementIsPlottedFirst() throws IOException {
    Path file = Files.writeString(folder.resolve("run.csv"), "x,value\n0.25,300\n0.75,310\n");
    for (String column : List.of("temperature", "flux")) {
      String path = "measurements." + (session.inputs().count("measurements") + 1);
      session.edit(
          "Link",
          inputs -> {
            inputs.set(path + ".file", file.toString());
            inputs.set(path + ".profile", "along." + column);
          });
      awaitOutcome();
    }
    paint();
    IAxis upright = all(shell, Chart.class).getFirst().getAxisSet().getYAxis(0);
    assertTrue(upright.getTitle().getText().startsWith("Heat flux"), upright.getTitle().getText());
  }

  @Test
  void anAmbiguousTableCannotBeLinkedUntilItIsCorrected() throws IOException {
    Path file =
        Files.writeString(folder.resolve("run.txt"), "x [mm]\tq [W/m2]\n250\t1,750\n750\t1,250\n");
    inDialog(
        () -> new Linking(shell, session).link(file),
        dialog -> {
          await(
              "the reason",
              () -> all(dialog, StyledText.class).getFirst().getText().contains("decimal"));
          assertFalse(dialog.getDefaultButton().getEnabled());
          all(dialog, Combo.class).get(ReadOption.DECIMAL.ordinal()).setText("point");
          await("the preview", dialog.getDefaultButton()::getEnabled);
        });
    awaitOutcome();
    assertEquals("decimal=point", session.inputs().text("measurements.1.reading"));
    assertEquals(
        0, session.outcome().orElseThrow().comparisons().getFirst().rms().orElseThrow(), 1e-9);
  }

  @Test
  void pastedCellsAreKeptBesideTheCaseAndOverwriteNothing() throws IOException {
    Files.writeString(folder.resolve("pasted-1.txt"), "mine");
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(
        new Object[] {"x, m\tq, kW/m2\n0.5\t1.4\n1\t0.9\n"},
        new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    inDialog(
        () -> new Linking(shell, session).paste(),
        dialog -> await("the preview", dialog.getDefaultButton()::getEnabled));
    awaitOutcome();
    assertEquals("pasted-2.txt", session.inputs().text("measurements.1.file"));
    assertEquals("mine", Files.readString(folder.resolve("pasted-1.txt")));
    assertEquals(
        100, session.outcome().orElseThrow().comparisons().getFirst().bias().orElseThrow(), 1e-9);
  }

  @Test
  void theReadingOfALinkedTableCanBeCorrectedLater() throws IOException {
    Files.writeString(folder.resolve("run.csv"), "x [m],q [W/m2]\n0,2000\n0.5,1500\n1,0\n");
    session.edit(
        "Link",
        inputs -> {
          inputs.set("measurements.1.file", "run.csv");
          inputs.set("measurements.1.profile", "along.flux");
        });
    inDialog(
        () -> pick((Menu) button("Measure").getData(), "Preview the table"),
        dialog -> {
          all(dialog, Combo.class).get(ReadOption.LAST.ordinal()).setText("3");
          await("the preview", dialog.getDefaultButton()::getEnabled);
          assertEquals(List.of("0|2000", "0.5|1500"), rows(dialog));
        });
    awaitOutcome();
    assertEquals(2, session.outcome().orElseThrow().comparisons().getFirst().points());
  }

  /** Opens the dialog, works in it, accepts it, and waits for the edit. */
  private void inDialog(Runnable opening, Consumer<Shell> work) {
    Optional<String> before = session.history().undoLabel();
    workLater(work);
    opening.run();
    await("the edit", () -> fault != null || !session.history().undoLabel().equals(before));
    if (fault != null) {
      throw new AssertionError(fault);
    }
  }

  /** A timer alone may fire within {@code Shell.open}, which then goes on with a closed shell. */
  private void workLater(Consumer<Shell> work) {
    display.timerExec(10, () -> display.asyncExec(() -> workWhenOpen(work)));
  }

  private void workWhenOpen(Consumer<Shell> work) {
    Optional<Shell> dialog = Stream.of(shell.getShells()).filter(Shell::isVisible).findFirst();
    if (dialog.isEmpty()) {
      workLater(work);
      return;
    }
    try {
      work.accept(dialog.get());
      dialog.get().getDefaultButton().notifyListeners(SWT.Selection, new Event());
    } catch (RuntimeException | AssertionError failed) {
      fault = failed;
      dialog.get().close();
    }
  }
}
