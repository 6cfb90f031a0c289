package org.stanton.ui.results.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.stanton.model.UnitSystem;
import org.stanton.ui.internal.widgets.FlatButton;

/** Expected values follow by hand from {@code RodSolver}. */
class ResultsPanelTest extends RodFixture {
  @Test
  void aDifferenceOfTemperatureIsNotConvertedAsATemperature() {
    assertEquals("Rise: 10 K\nTip: 310 K", headlines());
    desk.setUnits(UnitSystem.ENGINEERING);
    assertEquals("Rise: 10 °C\nTip: 36.85 °C", headlines());
    desk.setUnits(UnitSystem.US_CUSTOMARY);
    turnTo("Numbers");
    assertEquals(List.of("Rise|18|°F", "Tip|98.33|°F"), rows(shell));
  }

  @Test
  void aWarningGivesValueAndRangeAndLeadsToItsInput() {
    set("length", "6 m");
    assertTrue(
        remarks().getText().contains("length 6 m is outside the valid range, 0 to 5 m"),
        remarks().getText());
    Event click = new Event();
    click.button = 1;
    click.x = remarks().getLocationAtOffset(5).x + 1;
    click.y = remarks().getLocationAtOffset(5).y + 3;
    remarks().notifyListeners(SWT.MouseUp, click);
    assertEquals("length", session.selection());

    session.select("");
    type(remarks(), SWT.CR);
    assertEquals("length", session.selection());
  }

  @Test
  void aWarningFollowsTheUnitsOnShow() {
    set("length", "6 m");
    desk.setUnits(UnitSystem.ENGINEERING);
    String warning = "length 6000 mm is outside the valid range, 0 to 5000 mm";
    assertTrue(remarks().getText().contains(warning), remarks().getText());
    assertTrue(session.faults().warningsIn("length").contains(warning));
  }

  @Test
  void aPinOutlivesTheControls() {
    panel.pin();
    shell.getChildren()[0].dispose();
    set("length", "2 m");
    panel.create(shell, session);
    assertTrue(headlines().startsWith("Rise: 20 K (+100.0 % since the pin)"), headlines());
  }

  @Test
  void resultsOfOtherInputsAreMarked() {
    Label banner = all(shell, Label.class).getFirst();
    assertFalse(banner.getVisible());
    session.edit("Set", inputs -> inputs.set("length", "7 m"));
    await("the mark", banner::getVisible);
    assertEquals("Out of date", banner.getText());
    assertFalse(button("Pin").getEnabled());

    set("length", "200 m");
    assertEquals("No result for these inputs", banner.getText());
    assertEquals("", headlines());
    assertTrue(remarks().getText().contains("The rod is too long."));

    set("length", "2 m");
    assertFalse(banner.getVisible());
  }

  @Test
  void aPinnedResultStaysWhileTheCaseIsEdited() {
    panel.pin();
    set("length", "2 m");
    turnTo("Differences");
    assertEquals(
        List.of("Length|2 m|1 m|", "Rise [K]|20|10|-50.0 %", "Tip [K]|320|310|-10 K"), rows(shell));
    assertTrue(headlines().startsWith("Rise: 20 K (+100.0 % since the pin)"), headlines());
  }

  @Test
  void otherSolversFollowTheEditsAndStateTheirEvidence() {
    pick((Menu) button("Compare").getData(), "All solvers");
    await("the other solver", () -> all(shell, CTabFolder.class).getFirst().getItemCount() == 5);
    turnTo("Differences");
    set("length", "3 m");
    await("its new answer", () -> rows(shell).contains("Tip [K]|330|335|+5 K"));
    turnTo("Method");
    String method = all(shell, StyledText.class).getLast().getText();
    assertTrue(method.contains("Source: Also made up\nChecked against: nothing"), method);

    pick((Menu) button("Compare").getData(), "Stop comparing");
    assertEquals(4, all(shell, CTabFolder.class).getFirst().getItemCount());
  }

  @Test
  void theSliderPlaysEveryMomentToTheEnd() {
    TimeSlider slider = all(shell, TimeSlider.class).getFirst();
    assertFalse(slider.getVisible());
    set("moments", "200");
    assertTrue(slider.getVisible());
    session.setFrame(190);
    assertTrue(headlines().endsWith("Tip: 500 K"), headlines());
    type(button("Play"), ' ');
    await("the end", () -> session.frame() == 199);
    assertTrue(headlines().endsWith("Tip: 509 K"), headlines());
    assertEquals("Play", all(slider, FlatButton.class).getFirst().name());
  }

  @Test
  void thePlotMovesTheCursorOfTheDrawing() {
    type(all(shell, Chart.class).getFirst().getPlotArea().getControl(), SWT.ARROW_RIGHT);
    assertEquals("along", session.cursor().orElseThrow().profile());
    assertEquals(0.5, session.cursor().orElseThrow().coordinate(), 1e-9);
  }

  @Test
  void aTableCopiesWithItsUnits() {
    desk.setUnits(UnitSystem.ENGINEERING);
    turnTo("Tables");
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(new Object[] {"before"}, new Transfer[] {TextTransfer.getInstance()});
    type(button("Copy"), ' ');
    await("the copy", () -> !"before".equals(clipboard.getContents(TextTransfer.getInstance())));
    assertEquals(
        List.of(
            "Distance [mm]\tHeat flux [kW/m²]\tTemperature [°C]", "0\t2\t26.85", "1000\t1\t36.85"),
        ((String) clipboard.getContents(TextTransfer.getInstance())).lines().toList());
    clipboard.dispose();
  }

  @Test
  void anExportHoldsTheResultsOfThePresentInputs() throws IOException {
    Rivals rivals = new Rivals(session);
    rivals.attach(shell, () -> {});
    session.edit("Set", inputs -> inputs.set("length", "4.25 m"));
    Path file = folder.resolve("out.txt");
    new Export(shell, session, rivals).write(file);
    await("the file", () -> Files.exists(file));
    assertTrue(Files.readString(file).contains("342.5"), Files.readString(file));
  }
}
