package org.stanton.ui.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stanton.core.drawing.Theme;
import org.stanton.model.Input;
import org.stanton.model.Part;
import org.stanton.ui.Change;
import org.stanton.ui.internal.session.Edits;
import org.stanton.ui.internal.session.Faults;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Scrolling;

/** The form of a case, built from its Ecore: a section for each part, and help beneath. */
public final class InputForm {
  /** The pixels that it needs, with its scroll bar. */
  public static final int WIDTH = 358;

  private static final int PAUSE_MILLISECONDS = 150;

  private final Session session;
  private final Supplier<Optional<Part>> top;
  private final Composite content;
  private final Label helpTitle;
  private final Label help;
  private final Set<String> unfolded = new HashSet<>();
  private final Runnable showRemarks = this::showRemarks;
  private List<Section> sections = List.of();
  private boolean isRebuildDue;

  /** Fills a panel of one column. */
  public InputForm(Composite parent, Session session) {
    this(parent, session, () -> Optional.of(session.inputs().rootPart()));
    session.reveals().add(content, this::reveal);
  }

  /** A form of only one part and what it holds, such as a study. */
  public InputForm(Composite parent, Session session, Supplier<Optional<Part>> top) {
    this.session = session;
    this.top = top;
    Theme theme = Look.theme();
    content = Scrolling.panel(parent, theme.panel());
    // The fields then keep their width as remarks and sections come and go.
    ((ScrolledComposite) content.getParent()).setAlwaysShowScrollBars(true);
    Look.rule(parent);
    Composite footer =
        Look.padded(Look.panel(parent, theme.panel().towards(theme.rule(), 0.45), 1), 12, 6, 2);
    Look.wide().hint(SWT.DEFAULT, 80).applyTo(footer);
    helpTitle = Look.text(footer, "", theme.ink());
    help = Look.filling(Look.text(footer, "", theme.muted()));
    rebuild();
    session.listen(content, this::changed);
  }

  /** Stores what is typed but not yet stored. */
  public void commit() {
    if (!content.isDisposed()) {
      rows().filter(row -> row.control().isFocusControl()).toList().forEach(Row::commit);
    }
  }

  private void changed(Change change) {
    if (change == Change.SELECTION) {
      showSelection();
    } else if (change == Change.INPUTS || change == Change.OUTCOME || change == Change.UNITS) {
      if (plans().equals(sections.stream().map(Section::plan).toList())) {
        refresh();
      } else if (!isRebuildDue) {
        // Not from within an event of a control that the rebuilding disposes of.
        isRebuildDue = true;
        content.getDisplay().asyncExec(this::rebuild);
      }
    }
  }

  /**
   * Remarks wait for a pause. During a drag they would come and go, the form would jump, and laying
   * it out takes longer than a solve. The results show each warning at once.
   */
  private void refresh() {
    sections.forEach(Section::showValues);
    content.getDisplay().timerExec(PAUSE_MILLISECONDS, showRemarks);
  }

  private void showRemarks() {
    if (content.isDisposed() || isRebuildDue) {
      return;
    }
    boolean hasChanged = false;
    for (Section section : sections) {
      hasChanged |= section.refresh();
    }
    if (hasChanged) {
      Scrolling.refit(content);
    }
  }

  /** Keeps each section whose plan stands, so that the focus and the scrolling stay. */
  private void rebuild() {
    isRebuildDue = false;
    if (content.isDisposed()) {
      return;
    }
    Optional<String> focused =
        rows()
            .filter(row -> row.control().isFocusControl())
            .map(row -> row.input.path())
            .findFirst();
    // The focus may land on any field as sections go, which must not count as a choice.
    String selection = session.selection();
    Map<Section.Plan, Section> old = new HashMap<>();
    sections.forEach(section -> old.put(section.plan(), section));
    List<Section> built = new ArrayList<>();
    for (Section.Plan plan : plans()) {
      Section section = old.remove(plan);
      if (section == null) {
        section = new Section(content, session, plan, () -> toggleFold(plan.part().path()));
      }
      section.body().moveBelow(null);
      built.add(section);
    }
    sections = built;
    old.values().forEach(section -> section.body().setVisible(false));
    old.values().forEach(section -> section.body().dispose());
    session.select(selection);
    sections.forEach(Section::refresh);
    Scrolling.refit(content);
    focused.flatMap(this::row).ifPresent(row -> row.control().setFocus());
    showSelection();
  }

  private List<Section.Plan> plans() {
    List<Section.Plan> plans = new ArrayList<>();
    top.get()
        .ifPresent(
            root -> {
              root.parts().forEach(part -> plan(part, "", plans));
              plans.addFirst(
                  planOf(root, root.path().isEmpty() ? session.kind().name() : root.label()));
            });
    return plans;
  }

  private void plan(Part part, String prefix, List<Section.Plan> plans) {
    if (part.isRelevant()) {
      String title = prefix + part.label();
      plans.add(planOf(part, title));
      part.parts().forEach(child -> plan(child, title + ": ", plans));
    }
  }

  /** An input that is selected or at fault is never hidden. */
  private Section.Plan planOf(Part part, String title) {
    Faults faults = session.faults();
    for (Input input : part.inputs()) {
      if ((input.isAdvanced() || part.isAdvanced())
          && (input.path().equals(session.selection())
              || faults.errors().containsKey(input.path()))) {
        unfolded.add(part.path());
      }
    }
    return Section.Plan.of(part, title, unfolded.contains(part.path()));
  }

  private void toggleFold(String path) {
    session.select(path);
    if (!unfolded.remove(path)) {
      unfolded.add(path);
    }
    rebuild();
  }

  /** Shows the part that is now on top, and gives this input or else the selection the focus. */
  public void reveal(String path) {
    rebuild();
    row(path)
        .or(() -> selectedSection().flatMap(section -> section.rows().stream().findFirst()))
        .or(() -> rows().findFirst())
        .ifPresent(row -> row.control().setFocus());
  }

  private void showSelection() {
    sections.forEach(Section::showSelection);
    ScrolledComposite scroller = (ScrolledComposite) content.getParent();
    Optional<Row> row = row(session.selection());
    if (row.filter(it -> it.control().isFocusControl()).isEmpty()) {
      selectedSection().ifPresent(section -> scroller.showControl(section.body()));
      row.ifPresent(it -> scroller.showControl(it.control()));
    }
    Optional<Input> input = session.inputs().find(session.selection());
    Part part = new Edits(session).partAt(session.selection());
    boolean isCase = part.path().isEmpty();
    String limits = input.map(it -> it.limits().describe(it.unit())).orElse("");
    String name = isCase && input.isEmpty() ? session.kind().name() : session.selection();
    String meaning =
        input.map(Input::help).orElse(isCase ? session.kind().description() : part.help());
    String text = limits.isEmpty() ? meaning : meaning + " It must be " + limits + ".";
    helpTitle.setText(Look.literal(name));
    help.setText(Look.literal(text.strip()));
    help.setToolTipText(help.getText());
    help.getParent().layout();
  }

  private Optional<Section> selectedSection() {
    return sections.stream().filter(Section::isSelected).findFirst();
  }

  private Optional<Row> row(String path) {
    return rows().filter(row -> row.input.path().equals(path)).findFirst();
  }

  private Stream<Row> rows() {
    return sections.stream().flatMap(section -> section.rows().stream());
  }
}
