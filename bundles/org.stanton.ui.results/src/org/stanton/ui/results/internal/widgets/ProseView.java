package org.stanton.ui.results.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.stanton.ui.internal.widgets.Look;

/** Shows {@link Prose}. A link is followed by a click, or chosen by arrow keys and Enter. */
public final class ProseView {
  private final StyledText text;
  private final List<Target> targets = new ArrayList<>();
  private List<Prose.Piece> pieces = List.of();
  private Consumer<String> following = path -> {};
  private Inks inks;
  private int wrappedWidth;

  private record Target(int start, int end, String path) {}

  public ProseView(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    // A bar that hides gives no sign of warnings below the edge.
    text.setScrollbarsMode(SWT.NONE);
    text.addListener(SWT.Paint, event -> rewrap());
    text.setCaret(null);
    text.setFont(Look.plain());
    text.setMargins(10, 6, 8, 6);
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                at(event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            at(event).ifPresent(target -> following.accept(target.path()));
          }
        });
    text.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
    text.addVerifyKeyListener(event -> event.doit = !type(event.keyCode));
  }

  public StyledText control() {
    return text;
  }

  public void onLink(Consumer<String> listener) {
    following = listener;
  }

  public void show(Prose prose) {
    if (pieces.equals(prose.pieces()) && Inks.current().equals(inks)) {
      return;
    }
    pieces = prose.pieces();
    if (!Inks.current().equals(inks)) {
      inks = Inks.current();
      inks.dress(text);
    }
    targets.clear();
    List<StyleRange> styles = new ArrayList<>();
    int start = 0;
    for (Prose.Piece piece : pieces) {
      StyleRange style = new StyleRange(start, piece.text().length(), inks.of(piece.tone()), null);
      style.fontStyle = piece.tone() == Tone.STRONG ? SWT.BOLD : SWT.NORMAL;
      if (!piece.target().isEmpty()) {
        style.underline = piece.tone() == Tone.ACCENT;
        targets.add(new Target(start, start + style.length, piece.target()));
      }
      styles.add(style);
      start += style.length;
    }
    int top = text.getTopPixel();
    text.setText(prose.text());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    prose
        .paragraphStarts()
        .forEach(offset -> text.setLineVerticalIndent(text.getLineAtOffset(offset), 6));
    text.setTopPixel(top);
  }

  /** A scroll bar that comes or goes changes the width, and GTK sends no event for that. */
  private void rewrap() {
    int width = text.getClientArea().width;
    if (width != wrappedWidth) {
      wrappedWidth = width;
      text.getDisplay()
          .asyncExec(
              () -> {
                if (!text.isDisposed()) {
                  text.notifyListeners(SWT.Resize, new Event());
                  text.redraw();
                }
              });
    }
  }

  private Optional<Target> at(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    return targets.stream()
        .filter(target -> offset >= target.start() && offset < target.end())
        .findFirst();
  }

  private boolean type(int key) {
    Point selection = text.getSelection();
    Optional<Target> next =
        switch (key) {
          case SWT.ARROW_RIGHT, SWT.ARROW_DOWN ->
              targets.stream().filter(target -> target.start() >= selection.y).findFirst();
          case SWT.ARROW_LEFT, SWT.ARROW_UP ->
              targets.reversed().stream().filter(target -> target.end() <= selection.x).findFirst();
          default -> Optional.empty();
        };
    next.ifPresent(target -> text.setSelection(target.start(), target.end()));
    if (key == SWT.CR || key == SWT.KEYPAD_CR) {
      targets.stream()
          .filter(target -> target.end() > selection.x)
          .findFirst()
          .ifPresent(target -> following.accept(target.path()));
    }
    return next.isPresent();
  }
}
