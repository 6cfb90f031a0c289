package org.stanton.ui.internal.welcome;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.core.Example;
import org.stanton.core.PluginException;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.drawing.Theme;
import org.stanton.core.internal.drawing.Drawing;
import org.stanton.core.internal.drawing.Layout;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.session.Sketched;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Painter;
import org.stanton.ui.internal.widgets.Pressable;
import org.stanton.ui.internal.widgets.WindowThread;

/** One example in the gallery. Its picture is made in the background when it first shows. */
final class Card extends Pressable {
  static final int WIDTH = 248;
  private static final int PICTURE_HEIGHT = 128;
  private static final int HEIGHT = PICTURE_HEIGHT + 66;
  private static final int MARGIN = 10;

  /** An example that takes longer to solve is pictured without its result. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Example example;
  private final CaseKind kind;
  private final String title;
  private final Executor background;
  private final Catalog catalog = Desk.current().catalog();
  private final Theme theme = Look.theme();
  private Optional<Drawing> picture = Optional.empty();
  private boolean isRequested;

  Card(Composite parent, Example example, CaseKind kind, String title, Executor background) {
    super(parent);
    this.example = example;
    this.kind = kind;
    this.title = title;
    this.background = background;
    setToolTipText(Look.literal(example.id() + ": " + example.description()));
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
  }

  @Override
  public String name() {
    return example.id();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    return new Point(WIDTH, HEIGHT);
  }

  @Override
  protected void pressed() {
    Desk.current().open(example.id());
  }

  @Override
  protected void paint(GC gc, Rectangle area) {
    if (!isRequested) {
      isRequested = true;
      Executor window = new WindowThread(getDisplay());
      background.execute(() -> makePicture(window));
    }
    Painter painter = new Painter(gc);
    picture.ifPresent(painter::paint);
    gc.setBackground(Desk.colour(theme.panel()));
    gc.fillRoundRectangle(0, PICTURE_HEIGHT, WIDTH - 1, HEIGHT - PICTURE_HEIGHT - 1, 10, 10);
    gc.fillRectangle(0, PICTURE_HEIGHT, WIDTH - 1, 10);
    boolean isActive = isHovered() || isFocusControl();
    gc.setLineAttributes(new LineAttributes(1));
    gc.setForeground(Desk.colour(isActive ? theme.accent() : theme.rule()));
    gc.drawRoundRectangle(0, 0, WIDTH - 1, HEIGHT - 1, 10, 10);
    gc.setFont(Look.font(12, true));
    gc.setForeground(Desk.colour(isActive ? theme.accent() : theme.ink()));
    int room = WIDTH - 2 * MARGIN;
    gc.drawString(Look.shortened(gc, title, room), MARGIN, PICTURE_HEIGHT + 8, true);
    gc.setFont(Look.font(11, false));
    gc.setForeground(Desk.colour(theme.muted()));
    String text = example.description();
    int end = text.length();
    while (gc.stringExtent(text.substring(0, end)).x > room && text.lastIndexOf(' ', end - 1) > 0) {
      end = text.lastIndexOf(' ', end - 1);
    }
    gc.drawString(text.substring(0, end), MARGIN, PICTURE_HEIGHT + 27, true);
    gc.drawString(
        Look.shortened(gc, text.substring(end).strip(), room), MARGIN, PICTURE_HEIGHT + 42, true);
  }

  private void makePicture(Executor window) {
    try {
      Inputs inputs = example.open().inputs();
      Sketched sketched = Sketched.of(kind, inputs, solve(inputs));
      Drawing drawing =
          sketched
              .layout()
              .size(WIDTH, PICTURE_HEIGHT)
              .detail(Layout.Detail.THUMBNAIL)
              .theme(theme)
              .draw();
      window.execute(
          () -> {
            if (!isDisposed()) {
              picture = Optional.of(drawing);
              redraw();
            }
          });
    } catch (InputException | PluginException broken) {
      // The card stays blank, and opening it says why.
    }
  }

  private Optional<Result> solve(Inputs inputs) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      Progress progress = () -> System.nanoTime() > deadline;
      return Runner.run(inputs, catalog.solverFor(inputs), progress, PATIENCE).result();
    } catch (CancellationException tooSlow) {
      return Optional.empty();
    }
  }
}
