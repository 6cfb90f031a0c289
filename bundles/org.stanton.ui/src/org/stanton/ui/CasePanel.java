package org.stanton.ui;

import org.eclipse.swt.widgets.Composite;

/** A page or panel of the case editor. Contribute it to {@code org.stanton.ui.panels}. */
@FunctionalInterface
public interface CasePanel {
  /**
   * Makes the controls. They may be disposed of while the case stays open: when the theme changes,
   * or its tab is long out of use. This is then called again on the same instance.
   *
   * @param parent empty, with a fill layout and the theme's background
   */
  void create(Composite parent, CaseSession session);
}
