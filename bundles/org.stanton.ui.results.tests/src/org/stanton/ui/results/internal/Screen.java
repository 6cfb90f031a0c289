package org.stanton.ui.results.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.stanton.core.Catalog;
import org.stanton.core.drawing.Theme;
import org.stanton.model.CaseFile;
import org.stanton.model.UnitSystem;
import org.stanton.ui.CaseSession;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.session.Listeners;

/**
 * A window of its own with a desk, for tests of controls. Any exception in a listener fails the
 * test.
 */
public abstract class Screen {
  private static final long PATIENCE_MILLIS = 30_000;

  protected Display display;
  protected Shell shell;
  protected final TestDesk desk = new TestDesk();
  private final List<Throwable> faults = new ArrayList<>();

  /** A desk whose units a test sets. It opens nothing. */
  protected static final class TestDesk implements Desk {
    public Catalog catalog;
    private final Listeners<UnitSystem> listeners = new Listeners<>();
    private UnitSystem units = UnitSystem.SI;

    @Override
    public Catalog catalog() {
      return catalog;
    }

    @Override
    public UnitSystem units() {
      return units;
    }

    public void setUnits(UnitSystem chosen) {
      units = chosen;
      listeners.tell(units);
    }

    @Override
    public Theme theme() {
      return Theme.LIGHT;
    }

    @Override
    public void listen(Widget owner, Runnable listener) {
      listeners.add(owner, chosen -> listener.run());
    }

    @Override
    public Optional<CaseSession> open(String fileOrExample) {
      return Optional.empty();
    }

    @Override
    public Optional<CaseSession> open(CaseFile file) {
      return Optional.empty();
    }

    @Override
    public List<CaseSession> sessions() {
      return List.of();
    }

    @Override
    public Optional<CaseSession> activeSession() {
      return Optional.empty();
    }
  }

  @BeforeEach
  void openWindow() {
    assumeTrue(
        !Platform.OS.isMac() && (!Platform.OS.isLinux() || System.getenv("DISPLAY") != null),
        "There is no display.");
    // SWTChart keeps fonts of the first display, so all tests share that one.
    display = Display.getDefault();
    display.setData(Desk.class.getName(), desk);
    display.setRuntimeExceptionHandler(faults::add);
    shell = new Shell(display);
    shell.setLayout(new FillLayout());
    shell.setSize(1000, 340);
    shell.open();
  }

  @AfterEach
  void closeWindow() {
    if (shell != null) {
      shell.dispose();
      throwFaults();
    }
  }

  /** Runs the events that wait, and paints. */
  protected void paint() {
    shell.layout();
    while (display.readAndDispatch()) {
      throwFaults();
    }
    Image image = new Image(display, 1000, 340);
    GC gc = new GC(image);
    Stream.of(shell.getChildren()).forEach(child -> child.print(gc));
    gc.dispose();
    image.dispose();
    throwFaults();
  }

  protected void await(String what, BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      throwFaults();
      assertTrue(System.currentTimeMillis() < end, "Waited in vain for " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }

  protected static <T> List<T> all(Control control, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(control)) {
      found.add(type.cast(control));
    }
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  protected static void pick(Menu menu, String text) {
    menu.notifyListeners(SWT.Show, new Event());
    Stream.of(menu.getItems())
        .filter(item -> item.getText().startsWith(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  protected static void type(Control control, int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = (char) key;
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** The rows of the table on show, with bars between the cells. */
  protected static List<String> rows(Control parent) {
    var table =
        all(parent, org.eclipse.swt.widgets.Table.class).stream()
            .filter(Control::isVisible)
            .findFirst()
            .orElseThrow();
    return Stream.of(table.getItems())
        .map(
            item ->
                IntStream.range(0, table.getColumnCount() - 1)
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  private void throwFaults() {
    if (!faults.isEmpty()) {
      throw new AssertionError(faults.removeFirst());
    }
  }
}
