package org.stanton.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.stanton.core.drawing.Theme;
import org.stanton.core.internal.drawing.Primitive;
import org.stanton.core.sketch.Point;
import org.stanton.model.Part;
import org.stanton.ui.Change;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.session.Edits;
import org.stanton.ui.internal.session.Faults;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.internal.widgets.Icon;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Painter;
import org.stanton.ui.internal.widgets.Scrolling;

/** The parts of a case, and beneath them the palette of those that can be added. */
final class Outline {
  private static final int ROW_HEIGHT = 21;

  private final Session session;
  private final Edits edits;
  private final Composite content;
  private final Canvas list;
  private final Composite palette;
  private List<Entry> entries = List.of();
  private List<String> offered = List.of();
  private Marks marks = new Marks("", Set.of(), Set.of());

  private record Entry(String path, String label, int depth) {}

  /** The parts that are set off. Most steps of a drag change none, and need no painting. */
  private record Marks(String selected, Set<String> errors, Set<String> warnings) {}

  Outline(Composite parent, Session session) {
    this.session = session;
    edits = new Edits(session);
    content = Look.padded(Scrolling.panel(parent, Look.theme().panel()), 0, 6, 4);
    list = new Canvas(content, SWT.DOUBLE_BUFFERED);
    list.setBackground(content.getBackground());
    Look.wide().applyTo(list);
    list.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = "Parts: " + selected().label()));
    list.addListener(SWT.Paint, event -> paint(event.gc));
    list.addListener(SWT.MouseDown, this::click);
    list.addListener(SWT.MouseDoubleClick, event -> session.reveal(session.selection()));
    list.addListener(SWT.KeyDown, this::key);
    list.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    list.addListener(SWT.FocusIn, event -> list.redraw());
    list.addListener(SWT.FocusOut, event -> list.redraw());
    palette = Look.padded(Look.panel(content, Look.theme().panel(), 1), 4, 0, 0);
    Look.wide().applyTo(palette);
    session.listen(
        list,
        change -> {
          if (change == Change.INPUTS || change == Change.OUTCOME || change == Change.SELECTION) {
            refresh();
          }
        });
    refresh();
  }

  private void refresh() {
    List<Entry> now = new ArrayList<>();
    collect(session.inputs().rootPart(), 0, now);
    List<Edits.Addition> additions = edits.additions();
    List<String> labels = additions.stream().map(Edits.Addition::label).toList();
    if (!now.equals(entries) || !labels.equals(offered)) {
      entries = now;
      offered = labels;
      Look.wide().hint(40, ROW_HEIGHT * entries.size()).applyTo(list);
      Look.clear(palette);
      for (Edits.Addition addition : additions) {
        FlatButton button = new FlatButton(palette, Icon.PLUS, addition.label(), addition.action());
        button
            .coloured(Look.theme().accent())
            .tip("Add " + addition.label() + ". " + addition.help());
        Look.wide().hint(40, ROW_HEIGHT).applyTo(button);
      }
      Scrolling.refit(content);
      list.redraw();
    }
    Faults faults = session.faults();
    Marks wanted =
        new Marks(selected().path(), blamed(faults::errorsIn), blamed(faults::warningsIn));
    if (!wanted.equals(marks)) {
      marks = wanted;
      list.redraw();
    }
  }

  private Set<String> blamed(UnaryOperator<String> messagesIn) {
    return entries.stream()
        .map(Entry::path)
        .filter(path -> !messagesIn.apply(path).isEmpty())
        .collect(Collectors.toSet());
  }

  private static void collect(Part owner, int depth, List<Entry> entries) {
    for (Part part : owner.parts()) {
      if (part.isRelevant()) {
        entries.add(new Entry(part.path(), part.label(), depth));
        collect(part, depth + 1, entries);
      }
    }
  }

  private Part selected() {
    return edits.partAt(session.selection());
  }

  private void paint(GC gc) {
    Theme theme = Look.theme();
    Painter painter = new Painter(gc);
    int width = list.getSize().x;
    String selected = marks.selected();
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      int top = index * ROW_HEIGHT;
      if (entry.path().equals(selected)) {
        double strength = list.isFocusControl() ? 0.32 : 0.16;
        gc.setBackground(Desk.colour(theme.panel().towards(theme.accent(), strength)));
        gc.fillRoundRectangle(4, top, width - 8, ROW_HEIGHT, 8, 8);
      }
      int left = 12 + 12 * entry.depth();
      gc.setFont(Look.plain());
      gc.setForeground(Desk.colour(theme.ink()));
      String label = Look.shortened(gc, entry.label(), width - left - 26);
      gc.drawString(label, left, top + (ROW_HEIGHT - gc.stringExtent(label).y) / 2, true);
      boolean hasError = marks.errors().contains(entry.path());
      if (hasError || marks.warnings().contains(entry.path())) {
        Point centre = new Point(width - 17, top + ROW_HEIGHT / 2.0);
        painter.paint(new Primitive.Disc(centre, 7, hasError ? theme.error() : theme.warning()));
        painter.paint(
            new Primitive.Text(hasError ? "×" : "!", centre, 11, true, theme.background()));
      }
    }
    if (list.isFocusControl() && selected.isEmpty()) {
      gc.setForeground(Desk.colour(theme.accent()));
      gc.drawRoundRectangle(4, 0, width - 9, list.getSize().y - 1, 8, 8);
    }
  }

  private void click(Event event) {
    list.setFocus();
    select(event.y / ROW_HEIGHT);
  }

  private void key(Event event) {
    int index = entries.stream().map(Entry::path).toList().indexOf(selected().path());
    switch (event.keyCode) {
      case SWT.ARROW_UP -> select(index - 1);
      case SWT.ARROW_DOWN -> select(index + 1);
      case SWT.CR, SWT.KEYPAD_CR -> session.reveal(session.selection());
      case SWT.DEL, SWT.BS -> edits.removeSelected();
      default -> {
        // No other key has a meaning here.
      }
    }
  }

  private void select(int index) {
    if (!entries.isEmpty()) {
      session.select(entries.get(Math.clamp(index, 0, entries.size() - 1)).path());
    }
  }
}
