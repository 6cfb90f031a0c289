package org.stanton.ui.internal.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.stanton.model.Input;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.session.Edits;
import org.stanton.ui.internal.session.Faults;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Scrolling;

/** One input in the form: its label, its controls, and beneath them what is wrong with it. */
abstract class Row {
  static final int LABEL_WIDTH = 126;
  static final int FIELD_WIDTH = 30;
  static final int BUTTON_WIDTH = 82;
  static final int GAP = 4;

  protected final Session session;
  protected final Input input;
  protected final Composite parent;
  private final Label label;
  private Label remark;
  private String typingFault = "";
  private String shownRemark = "";

  Row(Composite parent, Session session, Input input) {
    this.parent = parent;
    this.session = session;
    this.input = input;
    label = Look.text(parent, input.label(), Look.theme().ink());
    GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
    label.setToolTipText(Look.literal(input.help()));
    label.addListener(SWT.MouseDown, event -> control().setFocus());
  }

  static Row of(Composite parent, Session session, Input input) {
    Row row =
        switch (input.kind()) {
          case QUANTITY -> new QuantityRow(parent, session, input);
          case FLAG -> new FlagRow(parent, session, input);
          case CHOICE -> new ChoiceRow(parent, session, input);
          case COMPOSITION, FILE, FILES, PROFILE -> new PickerRow(parent, session, input);
          case INTEGER, TEXT, LINES -> new TextRow(parent, session, input);
        };
    row.control().setFont(Look.plain());
    row.control().setData(input.path());
    row.control().addListener(SWT.FocusIn, event -> session.select(input.path()));
    row.showValue();
    return row;
  }

  /** The control that takes the focus. */
  abstract Control control();

  /** Shows the value that the model has. */
  abstract void showValue();

  /** Stores what is typed but not yet stored. */
  void commit() {
    // Most controls store at once.
  }

  /** The rightmost control, after which a remark goes. */
  Control lastControl() {
    return control();
  }

  /** A hidden label across a section. It does not grab, which would widen the labels' column. */
  static Label remarkIn(Composite section) {
    Label remark = Look.text(section, "", Look.theme().error());
    GridDataFactory.fillDefaults().span(3, 1).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(remark);
    Look.show(remark, false);
    return remark;
  }

  static void showRemark(Label remark, String message, boolean isError) {
    remark.setForeground(Desk.colour(isError ? Look.theme().error() : Look.theme().warning()));
    remark.setText(Look.literal(message));
    Look.show(remark, !message.isEmpty());
  }

  /** A cell as wide as a field with its button. */
  static GridDataFactory bothColumns() {
    return Look.wide().span(2, 1).hint(FIELD_WIDTH, SWT.DEFAULT);
  }

  void showSelected(boolean isSelected) {
    label.setForeground(Desk.colour(isSelected ? Look.theme().accent() : Look.theme().ink()));
  }

  /** Shows what is wrong with text that is still being typed. */
  void setTypingFault(String message) {
    boolean isNew = !message.equals(typingFault);
    typingFault = message;
    if (isNew && showFaults()) {
      Scrolling.refit(parent.getParent());
    }
  }

  /** Shows the input's error or warning, and says whether the form needs laying out. */
  boolean showFaults() {
    Faults faults = session.faults();
    String error = typingFault.isEmpty() ? faults.errorsIn(input.path()) : typingFault;
    String message = error.isEmpty() ? faults.warningsIn(input.path()) : error;
    if (message.equals(shownRemark)) {
      return false;
    }
    shownRemark = message;
    if (remark == null) {
      remark = remarkIn(parent);
      remark.moveBelow(lastControl());
    }
    showRemark(remark, message, !error.isEmpty());
    return true;
  }

  void store(String text) {
    new Edits(session).set(input.path(), text, new Object());
  }
}
