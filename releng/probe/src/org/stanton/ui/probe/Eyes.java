package org.stanton.ui.probe;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.stanton.core.Outcome;
import org.stanton.core.internal.drawing.Drawing;
import org.stanton.core.internal.drawing.Primitive;
import org.stanton.core.internal.drawing.Target;
import org.stanton.core.result.Result;
import org.stanton.core.sketch.Point;
import org.stanton.ui.internal.canvas.SketchCanvas;
import org.stanton.ui.internal.editor.CaseEditor;
import org.stanton.ui.internal.help.PageView;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.widgets.Pressable;

/** Finds things in the window, reads what it shows, and waits for it. */
final class Eyes {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Display display = PlatformUI.getWorkbench().getDisplay();

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static CaseEditor editor() {
    return (CaseEditor) page().getActiveEditor();
  }

  static Session session() {
    return editor().session();
  }

  /** Asks on the window's thread. */
  <T> T look(Supplier<T> question) {
    return display.syncCall(question::get);
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!look(condition::getAsBoolean)) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("No sign of " + what + " in: " + look(this::sight));
      }
      pause(20);
    }
  }

  static void pause(int milliseconds) {
    LockSupport.parkNanos(milliseconds * 1_000_000L);
  }

  /** Whether the drawing shows the outcome of the inputs as they are. */
  boolean isSettled() {
    if (!(page().getActiveEditor() instanceof CaseEditor editor) || editor.session().isStale()) {
      return false;
    }
    Session session = editor.session();
    Optional<Result> result =
        session
            .outcome()
            .flatMap(Outcome::result)
            .map(it -> it.frames().isEmpty() ? it : it.at(session.frame()));
    return session.sketching().latest().filter(it -> it.result().equals(result)).isPresent();
  }

  /** Every text that is on show, between bars, and the state of the case in hand. */
  String sight() {
    List<String> texts = new ArrayList<>();
    if (page().getActiveEditor() instanceof CaseEditor editor) {
      texts.add("selected " + editor.session().selection());
      texts.add(editor.isDirty() ? "unsaved" : "all saved");
    }
    texts.add("editors " + page().getEditorReferences().length);
    controls().filter(Control::isVisible).flatMap(Eyes::textsOf).forEach(texts::add);
    return "|" + String.join("|", texts) + "|";
  }

  private static Stream<String> textsOf(Control control) {
    return switch (control) {
      case Shell shell -> Stream.of(shell.getText());
      case Label label -> Stream.of(label.getText());
      case Text text -> Stream.of(text.getText());
      case StyledText text -> Stream.of(text.getText());
      case Button button -> Stream.of(button.getText().replace("&", ""));
      case PageView page -> Stream.of(page.text());
      case Pressable button -> Stream.of(button.name());
      case CTabFolder tabs -> Arrays.stream(tabs.getItems()).map(CTabItem::getText);
      case SketchCanvas canvas ->
          canvas.drawing().stream()
              .flatMap(drawing -> drawing.primitives().stream())
              .flatMap(
                  it ->
                      it instanceof Primitive.Text text ? Stream.of(text.text()) : Stream.empty());
      // Painted numbers are also their control's tool tip.
      default -> Stream.ofNullable(control.getToolTipText()).flatMap(String::lines);
    };
  }

  Stream<Control> controls() {
    return Arrays.stream(display.getShells()).flatMap(Eyes::withChildren);
  }

  private static Stream<Control> withChildren(Control control) {
    Control[] children =
        control instanceof Composite holder ? holder.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(Eyes::withChildren));
  }

  /** The place on the screen of the button with this text. */
  Point button(String name) {
    return middleOf(
        name,
        it ->
            (it instanceof Pressable || it instanceof Button)
                && textsOf(it).anyMatch(name::equals));
  }

  /** The place on the screen of the form's control for an input. */
  Point field(String path) {
    return middleOf(path, control -> path.equals(control.getData()));
  }

  private Point middleOf(String what, Predicate<Control> test) {
    Supplier<Optional<Control>> search =
        () -> controls().filter(Control::isVisible).filter(test).reduce((first, last) -> last);
    await(what, () -> search.get().isPresent());
    Control control = look(search).orElseThrow();
    display.syncExec(
        () -> {
          for (Control outer = control; outer != null; outer = outer.getParent()) {
            if (outer instanceof ScrolledComposite scroller) {
              scroller.showControl(control);
            }
          }
        });
    pause(200);
    return look(
        () -> onScreen(control, new Point(control.getSize().x / 2.0, control.getSize().y / 2.0)));
  }

  /** A place on the screen at which the drawing has this kind of target for a path. */
  Point target(Class<? extends Target> type, String path) {
    await("the results", this::isSettled);
    return look(
        () -> {
          List<Point> hits = hits(type, path);
          return onScreen(editor().canvas(), hits.get(hits.size() / 2));
        });
  }

  /** Where a photograph shows a dimension's value: left, top, right and bottom. */
  String frame(String path) {
    await("the results", this::isSettled);
    return look(
        () -> {
          List<Point> hits = hits(Target.Value.class, path);
          Point origin = onScreen(editor().canvas().getShell(), Point.ORIGIN);
          return Stream.of(hits.getFirst(), hits.getLast())
              .map(hit -> onScreen(editor().canvas(), hit))
              .map(
                  corner -> (int) (corner.x() - origin.x()) + " " + (int) (corner.y() - origin.y()))
              .collect(Collectors.joining(" "));
        });
  }

  private static List<Point> hits(Class<? extends Target> type, String path) {
    Drawing drawing = editor().canvas().drawing().orElseThrow();
    List<Point> hits = new ArrayList<>();
    for (int y = 0; y < drawing.page().height(); y += 3) {
      for (int x = 0; x < drawing.page().width(); x += 3) {
        Point pixel = new Point(x, y);
        if (drawing
            .targetAt(pixel)
            .filter(it -> type.isInstance(it) && it.path().equals(path))
            .isPresent()) {
          hits.add(pixel);
        }
      }
    }
    return hits;
  }

  private static Point onScreen(Control control, Point point) {
    var place = control.toDisplay((int) point.x(), (int) point.y());
    double scale = control.getShell().getZoom() / 100.0;
    return new Point(place.x * scale, place.y * scale);
  }

  /** Saves the inside of the window as a PNG file, once it has had time to paint itself. */
  void photograph(Path file) {
    pause(1500);
    display.syncExec(
        () -> {
          Shell shell = page().getWorkbenchWindow().getShell();
          Rectangle area = shell.getClientArea();
          Image image = new Image(display, area.width, area.height);
          GC gc = new GC(shell);
          gc.copyArea(image, 0, 0);
          gc.dispose();
          ImageLoader writer = new ImageLoader();
          writer.data = new ImageData[] {image.getImageData(shell.getZoom())};
          writer.compression = 3;
          writer.save(file.toString(), SWT.IMAGE_PNG);
          image.dispose();
        });
  }
}
