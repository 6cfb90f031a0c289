package org.stanton.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A painted control that the mouse, the space bar and Enter can press. */
public abstract class Pressable extends Canvas {
  private boolean isHovered;

  protected Pressable(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(parent.getBackground());
    addListener(SWT.Paint, event -> paint(event.gc, getClientArea()));
    addListener(SWT.MouseEnter, event -> hover(true));
    addListener(SWT.MouseExit, event -> hover(false));
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
            press();
          }
        });
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ' || event.character == SWT.CR) {
            press();
          }
        });
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name()));
    getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
              }
            });
  }

  /** What a screen reader calls it. */
  public abstract String name();

  protected abstract void pressed();

  protected abstract void paint(GC gc, Rectangle area);

  protected boolean isHovered() {
    return isHovered;
  }

  /** After the event, since the action may well dispose of this control. */
  public void press() {
    getDisplay()
        .asyncExec(
            () -> {
              if (!isDisposed()) {
                pressed();
              }
            });
  }

  private void hover(boolean isOver) {
    isHovered = isOver;
    redraw();
  }
}
