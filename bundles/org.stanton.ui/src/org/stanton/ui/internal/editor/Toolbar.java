package org.stanton.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stanton.core.Outcome;
import org.stanton.core.SolverEntry;
import org.stanton.core.drawing.Colour;
import org.stanton.core.drawing.Theme;
import org.stanton.ui.Change;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.help.HelpEditor;
import org.stanton.ui.internal.session.Edits;
import org.stanton.ui.internal.session.Faults;
import org.stanton.ui.internal.session.History;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.session.Solving;
import org.stanton.ui.internal.widgets.Chooser;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.internal.widgets.Icon;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.PopUp;

/** The bar above the editor: history, the solver, how the solve stands, and the zoom. */
final class Toolbar {
  private final Session session;
  private final Composite bar;
  private final FlatButton undo;
  private final FlatButton redo;
  private final Chooser solver;
  private final Label status;
  private final Canvas progress;
  private final FlatButton cancel;
  private final FlatButton resume;

  Toolbar(Composite parent, CaseEditor editor, List<Panels.Panel> pages) {
    session = editor.session();
    Theme theme = Look.theme();
    bar = Look.padded(Look.panel(parent, theme.background(), 12 + pages.size()), 8, 4, 4);
    Look.wide().applyTo(bar);
    new FlatButton(bar, Icon.SAVE, "", editor::save).tip("Save");
    undo = new FlatButton(bar, Icon.UNDO, "", editor::undo);
    redo = new FlatButton(bar, Icon.REDO, "", editor::redo);
    Label caption = Look.text(bar, "Solver", theme.muted());
    GridDataFactory.swtDefaults().indent(40, 0).applyTo(caption);
    solver = new Chooser(bar, this::offerSolvers);
    GridDataFactory.swtDefaults().hint(270, SWT.DEFAULT).applyTo(solver);
    progress = new Canvas(bar, SWT.DOUBLE_BUFFERED);
    GridDataFactory.swtDefaults().hint(110, 6).indent(8, 0).applyTo(progress);
    progress.addListener(SWT.Paint, event -> paintProgress(event.gc));
    cancel = new FlatButton(bar, Icon.CLOSE, "Cancel", session.solving()::cancel);
    resume = new FlatButton(bar, Icon.PLAY, "Solve", session::solve).coloured(theme.accent());
    status = new Label(bar, SWT.NONE);
    status.setFont(Look.plain());
    status.setBackground(bar.getBackground());
    Look.wide().indent(8, 0).hint(40, SWT.DEFAULT).applyTo(status);
    status.addListener(SWT.MouseDown, event -> revealFault());
    pages.forEach(this::offerHint);
    Composite zoom = Look.panel(bar, theme.background(), 4);
    GridDataFactory.swtDefaults().applyTo(zoom);
    new FlatButton(zoom, Icon.MINUS, "", () -> editor.canvas().zoom(-1)).tip("Zoom out");
    new FlatButton(zoom, Icon.PLUS, "", () -> editor.canvas().zoom(1)).tip("Zoom in");
    new FlatButton(zoom, Icon.FIT, "Fit", () -> editor.canvas().fit()).tip("Fit the drawing");
    new FlatButton(zoom, Icon.BOOK, "Help", () -> HelpEditor.open(Optional.of(session.kind())))
        .tip("The manual's page on this kind of case");
    Look.rule(parent);
    session.reveals().add(bar, this::revealSolver);
    session.listen(
        bar,
        change -> {
          if (change != Change.CURSOR && change != Change.SELECTION) {
            refresh();
          }
        });
    refresh();
  }

  /** Leads to a page on which the case has something that the drawing does not show. */
  private void offerHint(Panels.Panel page) {
    String part = page.attribute("hintIf");
    if (!part.isEmpty() && session.inputs().findPart(part).isPresent()) {
      Runnable turning = () -> session.showPage(page.attribute("id"));
      new FlatButton(bar, Icon.RIGHT, page.attribute("hint"), turning)
          .coloured(Look.theme().accent());
    }
  }

  private void refresh() {
    History history = session.history();
    undo.tip("Undo " + history.undoLabel().orElse("")).setEnabled(history.undoLabel().isPresent());
    redo.tip("Redo " + history.redoLabel().orElse("")).setEnabled(history.redoLabel().isPresent());
    String named = namedSolver();
    solver.show(
        solvers().stream()
            .filter(entry -> entry.id().equals(named))
            .findFirst()
            .or(() -> session.outcome().map(Outcome::solver).filter(any -> named.isEmpty()))
            .map(SolverEntry::name)
            .orElse(named));
    Optional<Solving.Advance> advance = session.solving().advance();
    boolean isCancelled = session.solving().looksStale() && advance.isEmpty();
    boolean hasMoved = Look.show(progress, advance.filter(it -> it.fraction() >= 0).isPresent());
    hasMoved |= Look.show(cancel, advance.isPresent());
    hasMoved |= Look.show(resume, isCancelled);
    if (hasMoved) {
      bar.layout();
    }
    Theme theme = Look.theme();
    if (advance.isPresent()) {
      say("Solving… " + advance.get().activity(), theme.muted());
      progress.redraw();
    } else if (isCancelled) {
      say("Cancelled. The results do not match the inputs.", theme.warning());
    } else if (session.outcome().isPresent()) {
      sayOutcome(session.outcome().get());
    } else if (solvers().isEmpty()) {
      say("No solver is installed for this kind of case.", theme.error());
    }
  }

  private void sayOutcome(Outcome outcome) {
    Theme theme = Look.theme();
    int warnings = outcome.warnings().size();
    switch (outcome.status()) {
      case OK -> say("✓ Solved", theme.muted());
      case WARNING ->
          say(
              "Solved, with " + warnings + (warnings > 1 ? " warnings" : " warning"),
              theme.warning());
      case FAILED ->
          say(
              "No result. " + outcome.failure().orElseThrow().problems().getFirst().message(),
              theme.error());
    }
  }

  private void say(String text, Colour colour) {
    String line = Look.literal(text.lines().findFirst().orElse(""));
    if (!line.equals(status.getText())) {
      status.setText(line);
      status.setToolTipText(line);
      status.setForeground(Desk.colour(colour));
    }
  }

  /** The form has no row for the solver, so a fault of the method leads to this menu. */
  private void revealSolver(String path) {
    if ("solver".equals(path)) {
      solver.press();
    }
  }

  private void revealFault() {
    Faults faults = session.faults();
    Stream.concat(faults.errors().keySet().stream(), faults.warnings().keySet().stream())
        .findFirst()
        .ifPresent(session::reveal);
  }

  private void paintProgress(GC gc) {
    Rectangle area = progress.getClientArea();
    double fraction = session.solving().advance().map(Solving.Advance::fraction).orElse(0.0);
    gc.setBackground(Desk.colour(Look.theme().rule()));
    gc.fillRectangle(area);
    gc.setBackground(Desk.colour(Look.theme().accent()));
    gc.fillRectangle(0, 0, (int) (area.width * fraction), area.height);
  }

  private void offerSolvers(PopUp menu) {
    Edits edits = new Edits(session);
    String named = namedSolver();
    menu.choice(
        "The first that suits the case",
        named.isEmpty(),
        () -> edits.chooseSolver(Optional.empty()));
    menu.separator();
    for (SolverEntry entry : solvers()) {
      menu.choice(
          entry.name(), entry.id().equals(named), () -> edits.chooseSolver(Optional.of(entry)));
    }
  }

  private String namedSolver() {
    return Objects.requireNonNullElse(session.inputs().root().getSolver(), "").strip();
  }

  private List<SolverEntry> solvers() {
    return session.desk().catalog().solvers(session.kind());
  }
}
