package org.stanton.ui.internal.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.stanton.core.drawing.Theme;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.widgets.Look;

/** An editor whose controls are made anew when the theme changes. It has nothing to save. */
public abstract class ThemedEditor extends EditorPart {
  private Composite holder;
  private Theme theme;

  /** Makes the controls, in a panel of one column. */
  protected abstract void fill(Composite parent);

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public final void createPartControl(Composite parent) {
    holder = parent;
    followTheme();
    Desk.current()
        .listen(
            parent,
            () -> {
              if (isOnShow()) {
                followTheme();
              }
            });
  }

  /** Catches up with what it has let pass while it was behind other tabs. */
  void wake() {
    if (holder != null && !holder.isDisposed()) {
      followTheme();
    }
  }

  boolean isOnShow() {
    return getSite().getPage().isPartVisible(this);
  }

  private void followTheme() {
    if (theme != Look.theme()) {
      theme = Look.theme();
      Look.clear(holder);
      fill(Look.panel(holder, theme.background(), 1));
      holder.layout(true, true);
      styleTabsAround();
      if (getSite().getPage().getActivePart() == this) {
        setFocus();
      }
    }
  }

  private void styleTabsAround() {
    for (Composite outer = holder; outer != null; outer = outer.getParent()) {
      // Styling visits every control of every tab.
      if (outer instanceof CTabFolder tabs && tabs.getData(Theme.class.getName()) != theme) {
        tabs.setData(Theme.class.getName(), theme);
        Look.style(tabs);
      }
    }
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Never dirty, so never asked.
  }

  @Override
  public void doSaveAs() {
    // Not allowed, so never asked.
  }
}
