package org.stanton.ui.internal.editor;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.stanton.core.drawing.Theme;
import org.stanton.ui.CaseSession;
import org.stanton.ui.Change;
import org.stanton.ui.internal.canvas.SketchCanvas;
import org.stanton.ui.internal.form.InputForm;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Splitter;

/** The editor of one case: its drawing, form and results, and the pages that plugins add. */
public final class CaseEditor extends ThemedEditor implements ISaveablePart2 {
  public static final String ID = "org.stanton.ui.editor";

  private Session session;
  private Panels panels;
  private CTabFolder pages;
  private SketchCanvas canvas;
  private InputForm form;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    super.init(site, input);
    session = ((SessionInput) input).session();
    panels = new Panels(session);
    showTitle();
  }

  public Session session() {
    return session;
  }

  public SketchCanvas canvas() {
    return canvas;
  }

  public InputForm form() {
    return form;
  }

  @Override
  protected void fill(Composite parent) {
    List<Panels.Panel> added = panels.named("page");
    new Toolbar(parent, this, added);
    new NoticeBar(parent, this);
    pages = Look.filling(new CTabFolder(parent, SWT.BOTTOM));
    Look.style(pages);
    pages.setTabHeight(added.isEmpty() ? 0 : 22);
    CTabItem first = new CTabItem(pages, SWT.NONE);
    first.setText("  Case  ");
    first.setControl(casePage(pages));
    for (Panels.Panel panel : added) {
      CTabItem item = new CTabItem(pages, SWT.NONE);
      item.setText("  " + Look.literal(panel.attribute("name")) + "  ");
      item.setData(panel);
      if (panel.wasShown()) {
        // A page that stayed away after a change of theme would take the case for closed.
        item.setControl(panel.create(pages));
      }
    }
    pages.setSelection(first);
    pages.addListener(SWT.Selection, event -> turnTo((CTabItem) event.item));
    session.pageTurns().add(parent, this::turnTo);
    session.listen(
        parent,
        change -> {
          if (change == Change.FILE || change == Change.INPUTS) {
            showTitle();
          }
          if (change == Change.FILE) {
            firePropertyChange(IEditorPart.PROP_DIRTY);
          }
        });
  }

  private Control casePage(Composite parent) {
    Theme theme = Look.theme();
    Splitter columns = Splitter.withFixedEnd(parent, SWT.HORIZONTAL, InputForm.WIDTH);
    session.reveals().add(columns, path -> pages.setSelection(0));
    List<Panels.Panel> results = panels.named("results");
    Splitter rows = Splitter.withShare(columns, SWT.VERTICAL, 0.53);
    Splitter upper = Splitter.withFixedStart(rows, SWT.HORIZONTAL, 172);
    new Outline(Look.panel(upper, theme.panel(), 1), session);
    canvas = new SketchCanvas(upper, session);
    FileDrops.accept(canvas, session);
    if (!results.isEmpty()) {
      SashForm beneath = new SashForm(rows, SWT.HORIZONTAL);
      results.forEach(panel -> panel.create(beneath));
    }
    form = new InputForm(Look.panel(columns, theme.panel(), 1), session);
    return columns;
  }

  /** Gives up the controls of the first page. The case, its pins and its other pages stay. */
  void sleep() {
    Control page = pages.getItem(0).getControl();
    pages.getItem(0).setControl(null);
    page.dispose();
  }

  @Override
  void wake() {
    super.wake();
    if (pages != null && !pages.isDisposed() && pages.getItem(0).getControl() == null) {
      pages.getItem(0).setControl(casePage(pages));
    }
  }

  private void turnTo(String id) {
    for (CTabItem item : pages.getItems()) {
      if (item.getData() instanceof Panels.Panel panel && panel.attribute("id").equals(id)) {
        turnTo(item);
      }
    }
  }

  private void turnTo(CTabItem item) {
    if (item.getControl() == null && item.getData() instanceof Panels.Panel panel) {
      item.setControl(panel.create(pages));
    }
    pages.setSelection(item);
  }

  private void showTitle() {
    String title = session.title();
    setPartName(title.length() > 48 ? title.substring(0, 47) + "…" : title);
    setTitleToolTip(getEditorInput().getToolTipText());
  }

  /** Turns to the next page, or from the last to the first, and gives it the focus. */
  public void turnPage() {
    turnTo(pages.getItem((pages.getSelectionIndex() + 1) % pages.getItemCount()));
    setFocus();
  }

  /** Turns to the drawing, and gives it the focus. */
  public void focusDrawing() {
    pages.setSelection(0);
    canvas.setFocus();
  }

  @Override
  public void setFocus() {
    wake();
    Control page = pages.getSelectionIndex() > 0 ? pages.getSelection().getControl() : canvas;
    page.setFocus();
  }

  public void undo() {
    form.commit();
    session.undo();
  }

  public void redo() {
    form.commit();
    session.redo();
  }

  /** Saves in place, or asks where. Says whether the case is saved. */
  public boolean save() {
    form.commit();
    return new Saving(getSite().getShell(), session).save();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!save()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    form.commit();
    new Saving(getSite().getShell(), session).saveAs();
  }

  @Override
  public int promptToSaveOnClose() {
    getSite().getPage().bringToTop(this);
    String question = "Save the changes to “" + session.title() + "” before closing it?";
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            "Unsaved changes",
            Look.literal(question),
            SWT.NONE,
            "&Save",
            "&Don't Save",
            "Cancel");
    // Saved here, so that a failure or a cancelled dialog surely keeps the editor open.
    return answer == 1 || answer == 0 && save() ? NO : CANCEL;
  }

  @Override
  public boolean isDirty() {
    return session != null && session.storage().isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == CaseSession.class ? type.cast(session) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    session.close();
    ((SessionInput) getEditorInput()).release();
    // The workbench may keep a closed editor; it must not keep the case and its results.
    session = null;
    panels = null;
    canvas = null;
    form = null;
    pages = null;
    super.dispose();
  }
}
