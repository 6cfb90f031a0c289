package org.stanton.ui.internal.welcome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.core.Example;
import org.stanton.core.drawing.Theme;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.app.NewCaseDialog;
import org.stanton.ui.internal.app.Settings;
import org.stanton.ui.internal.app.WindowDesk;
import org.stanton.ui.internal.editor.CaseDialogs;
import org.stanton.ui.internal.editor.FileDrops;
import org.stanton.ui.internal.editor.PageInput;
import org.stanton.ui.internal.editor.ThemedEditor;
import org.stanton.ui.internal.help.HelpEditor;
import org.stanton.ui.internal.session.Worker;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.internal.widgets.Icon;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Scrolling;
import org.stanton.ui.internal.widgets.Splitter;

/** The first page: a gallery of the examples, and the recent files. */
public final class WelcomeEditor extends ThemedEditor {
  public static final String ID = "org.stanton.ui.welcome";

  private final ExecutorService thumbnails = Worker.serial("Thumbnails");
  private final Deque<Runnable> waiting = new ConcurrentLinkedDeque<>();
  private Composite gallery;
  private Composite recent;

  public static void open() {
    WindowDesk.show(new PageInput("Welcome"), ID);
  }

  @Override
  protected void fill(Composite parent) {
    Theme theme = Look.theme();
    Splitter columns = Look.filling(Splitter.withFixedStart(parent, SWT.HORIZONTAL, 270));
    side(Look.padded(Look.panel(columns, theme.panel(), 1), 20, 24, 6));
    Composite right = Look.panel(columns, theme.background(), 1);
    gallery = Look.padded(Scrolling.panel(right, theme.background()), 20, 18, 10);
    FileDrops.accept(parent, Desk.current()::open);

    Catalog catalog = Desk.current().catalog();
    List<Example> firsts = new ArrayList<>();
    List<Example> others = new ArrayList<>();
    for (CaseKind kind : catalog.kinds()) {
      List<Example> examples =
          catalog.examples().stream().filter(example -> example.kind().equals(kind.id())).toList();
      examples.stream().limit(1).forEach(firsts::add);
      examples.stream().skip(1).forEach(others::add);
    }
    cards("Start from an example", firsts, true);
    cards("More examples", others, false);
  }

  private void side(Composite side) {
    Theme theme = Look.theme();
    Composite title = Look.padded(Look.panel(side, theme.panel(), 2), 0, 0, 12);
    Look.wide().applyTo(title);
    Label logo = new Label(title, SWT.NONE);
    logo.setImage(Look.logo());
    logo.setBackground(title.getBackground());
    Look.heading(title, "Stanton", 26);
    Look.text(side, "Heat transfer between a gas stream and a wall.", theme.muted());
    Composite actions = Look.padded(Look.panel(side, theme.panel(), 1), 0, 12, 2);
    Look.wide().applyTo(actions);
    action(actions, Icon.PLUS, "New case…", () -> NewCaseDialog.ask(side.getShell()));
    action(actions, Icon.OPEN, "Open…", () -> CaseDialogs.open(side.getShell()));
    action(actions, Icon.BOOK, "Manual", () -> HelpEditor.open(Optional.empty()));
    Look.heading(side, "Recent files", 12);
    recent = Look.filling(Look.panel(side, theme.panel(), 1));
    showRecent();
  }

  private static FlatButton action(Composite parent, Icon icon, String text, Runnable action) {
    FlatButton button = new FlatButton(parent, icon, text, action).coloured(Look.theme().accent());
    Look.wide().hint(40, 28).applyTo(button);
    return button;
  }

  private void showRecent() {
    Look.clear(recent);
    List<Path> files = Settings.current().recentFiles();
    for (Path file : files) {
      action(
              recent,
              Icon.FILE,
              file.getFileName().toString(),
              () -> Desk.current().open(file.toString()))
          .tip(file.toString());
    }
    if (files.isEmpty()) {
      Look.text(
          recent, "The cases that you open or save will be listed here.", Look.theme().muted());
    }
    recent.setData(files);
    recent.layout();
  }

  private void cards(String heading, List<Example> examples, boolean namesKind) {
    if (examples.isEmpty()) {
      return;
    }
    Look.heading(gallery, heading, 16);
    Composite cards = Look.panel(gallery, Look.theme().background(), 1);
    Look.wide().hint(Card.WIDTH, SWT.DEFAULT).applyTo(cards);
    RowLayoutFactory.fillDefaults()
        .wrap(true)
        .spacing(12)
        .extendedMargins(0, 0, 0, 12)
        .applyTo(cards);
    for (Example example : examples) {
      CaseKind kind = Desk.current().catalog().findKind(example.kind()).orElseThrow();
      new Card(cards, example, kind, namesKind ? kind.name() : example.id(), this::draw);
    }
  }

  /** The last to ask comes first: GTK paints the lower cards before the upper ones. */
  private void draw(Runnable picture) {
    waiting.push(picture);
    thumbnails.execute(() -> waiting.pop().run());
  }

  @Override
  public void setFocus() {
    if (!Settings.current().recentFiles().equals(recent.getData())) {
      showRecent();
    }
    gallery.getParent().forceFocus();
  }

  @Override
  public void dispose() {
    thumbnails.shutdownNow();
    super.dispose();
  }
}
