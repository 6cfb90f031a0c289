package org.stanton.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stanton.core.drawing.Theme;
import org.stanton.model.Input;
import org.stanton.model.Part;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.session.Edits;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.internal.widgets.Icon;
import org.stanton.ui.internal.widgets.Look;

/** The inputs of one part in the form, under its name. */
final class Section {
  /**
   * What a section shows. While it stays equal, so do the controls.
   *
   * @param folded how many advanced inputs the part has, whether shown or not
   */
  record Plan(Part part, String title, List<Input> inputs, int folded, boolean isUnfolded) {
    static Plan of(Part part, String title, boolean isUnfolded) {
      List<Input> relevant = part.inputs().stream().filter(Input::isRelevant).toList();
      List<Input> usual =
          relevant.stream().filter(input -> !input.isAdvanced() && !part.isAdvanced()).toList();
      return new Plan(
          part, title, isUnfolded ? relevant : usual, relevant.size() - usual.size(), isUnfolded);
    }
  }

  private final Session session;
  private final Plan plan;
  private final Composite body;
  private final Label title;
  private final Label remark;
  private final List<Row> rows = new ArrayList<>();
  private String shownRemark = "";

  Section(Composite parent, Session session, Plan plan, Runnable toggleFold) {
    this.session = session;
    this.plan = plan;
    Theme theme = Look.theme();
    Part part = plan.part();
    body = Look.padded(Look.panel(parent, theme.panel(), 3), 12, 7, Row.GAP);
    ((GridLayout) body.getLayout()).verticalSpacing = 3;
    Look.wide().applyTo(body);
    body.addListener(SWT.Paint, event -> decorate(event.gc));

    Composite head = Look.panel(body, theme.panel(), 3);
    Look.wide().span(3, 1).applyTo(head);
    title = Look.heading(head, plan.title(), 12);
    title.setToolTipText(Look.literal(part.help()));
    title.addListener(SWT.MouseDown, event -> session.select(part.path()));
    if (plan.folded() > 0) {
      String text = plan.isUnfolded() ? "Less" : plan.folded() + " more";
      new FlatButton(head, Icon.NONE, text, toggleFold)
          .coloured(theme.accent())
          .tip("Show or hide the inputs that few cases need");
    }
    if (part.isRemovable()) {
      new FlatButton(head, Icon.CLOSE, "", () -> new Edits(session).remove(part))
          .coloured(theme.muted())
          .tip("Delete " + part.label());
    }
    remark = Row.remarkIn(body);
    plan.inputs().forEach(input -> rows.add(Row.of(body, session, input)));
  }

  Plan plan() {
    return plan;
  }

  Composite body() {
    return body;
  }

  List<Row> rows() {
    return rows;
  }

  void showValues() {
    rows.forEach(Row::showValue);
  }

  /** Shows the values and faults, and says whether the form needs laying out. */
  boolean refresh() {
    showValues();
    boolean hasChanged = false;
    for (Row row : rows) {
      hasChanged |= row.showFaults();
    }
    String path = plan.part().path();
    String error = path.isEmpty() ? "" : session.faults().errors().getOrDefault(path, "");
    String message = error.isEmpty() ? session.faults().warnings().getOrDefault(path, "") : error;
    if (message.equals(shownRemark)) {
      return hasChanged;
    }
    shownRemark = message;
    Row.showRemark(remark, message, !error.isEmpty());
    return true;
  }

  void showSelection() {
    title.setForeground(Desk.colour(isSelected() ? Look.theme().accent() : Look.theme().ink()));
    rows.forEach(row -> row.showSelected(row.input.path().equals(session.selection())));
    body.redraw(0, 0, 4, body.getSize().y, false);
  }

  boolean isSelected() {
    return !session.selection().isEmpty()
        && new Edits(session).partAt(session.selection()).equals(plan.part());
  }

  private void decorate(GC gc) {
    Rectangle area = body.getClientArea();
    gc.setBackground(Desk.colour(Look.theme().rule()));
    gc.fillRectangle(0, area.height - 1, area.width, 1);
    if (isSelected()) {
      gc.setBackground(Desk.colour(Look.theme().accent()));
      gc.fillRectangle(0, 0, 3, area.height - 1);
    }
  }
}
