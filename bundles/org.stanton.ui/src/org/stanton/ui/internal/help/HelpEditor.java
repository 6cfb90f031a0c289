package org.stanton.ui.internal.help;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stanton.core.CaseKind;
import org.stanton.core.drawing.Theme;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.app.WindowDesk;
import org.stanton.ui.internal.editor.PageInput;
import org.stanton.ui.internal.editor.ThemedEditor;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.internal.widgets.Icon;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Scrolling;
import org.stanton.ui.internal.widgets.Splitter;

/** Shows the manual by itself, so that it needs no browser. */
public final class HelpEditor extends ThemedEditor {
  private static final String ID = "org.stanton.ui.manual";

  private final Manual manual = Manual.installed();
  private final Map<Path, FlatButton> contents = new HashMap<>();
  private Optional<Manual.Page> page = Optional.empty();
  private Path file = manual.start();
  private PageView view;

  /** Opens the manual at the page on a kind of case, or else at that on the window. */
  public static void open(Optional<CaseKind> kind) {
    if (WindowDesk.show(new PageInput("Manual"), ID) instanceof HelpEditor editor) {
      Manual manual = editor.manual;
      kind.ifPresentOrElse(
          it -> editor.show(manual.fileOf(it), manual.pageOf(it, Desk.current().catalog())),
          () -> editor.show(manual.start()));
    }
  }

  @Override
  protected void fill(Composite parent) {
    Theme theme = Look.theme();
    Splitter columns = Look.filling(Splitter.withFixedStart(parent, SWT.HORIZONTAL, 270));
    Composite list =
        Look.padded(
            Scrolling.panel(Look.panel(columns, theme.panel(), 1), theme.panel()), 10, 10, 0);
    contents.clear();
    Path folder = manual.folder();
    for (Path each : manual.files()) {
      if (!each.getParent().equals(folder)) {
        folder = each.getParent();
        String name = folder.getFileName().toString();
        Label heading =
            Look.heading(
                list, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), 12);
        Look.wide().indent(5, 12).applyTo(heading);
      }
      FlatButton button = new FlatButton(list, Icon.NONE, Manual.title(each), () -> show(each));
      Look.wide().hint(40, 22).applyTo(button.tip(button.name()));
      contents.put(each, button);
    }
    view = new PageView(columns, this::follow);
    page.ifPresent(shown -> show(file, shown));
  }

  private void show(Path chosen) {
    show(chosen, Manual.read(chosen));
  }

  private void show(Path chosen, Manual.Page shown) {
    file = chosen;
    page = Optional.of(shown);
    Theme theme = Look.theme();
    contents.forEach(
        (each, button) -> button.coloured(each.equals(chosen) ? theme.accent() : theme.ink()));
    view.show(shown);
    view.setFocus();
  }

  private void follow(String link) {
    String name = link.replaceFirst("#.*", "");
    if (link.startsWith("https://") || link.startsWith("http://")) {
      Program.launch(link);
    } else if (name.endsWith(".md")) {
      show(page.orElseThrow().folder().resolve(name).normalize());
    }
  }

  @Override
  public void setFocus() {
    view.setFocus();
  }
}
