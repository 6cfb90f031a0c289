package org.stanton.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.stanton.core.drawing.Colour;
import org.stanton.ui.Desk;

/** Panels that scroll up and down. */
public final class Scrolling {
  private Scrolling() {}

  /** Makes one, and gives its content. Call {@link #refit} when its content has changed. */
  public static Composite panel(Composite parent, Colour background) {
    ScrolledComposite scroller = Look.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
    scroller.setBackground(Desk.colour(background));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    // A bar that hides gives no sign of what lies below the edge.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.getVerticalBar().setIncrement(24);
    Composite content = Look.panel(scroller, background, 1);
    scroller.setContent(content);
    scroller.addListener(SWT.Resize, event -> refit(content));
    content.addListener(SWT.Paint, event -> makeRoomForTheBar(scroller, content));
    return content;
  }

  /** GTK sends no event when a scroll bar that comes or goes changes the width. */
  private static void makeRoomForTheBar(ScrolledComposite scroller, Composite content) {
    if (scroller.getClientArea().width != content.getSize().x) {
      scroller
          .getDisplay()
          .asyncExec(
              () -> {
                if (!scroller.isDisposed()) {
                  refit(content);
                }
              });
    }
  }

  public static void refit(Composite content) {
    ScrolledComposite scroller = (ScrolledComposite) content.getParent();
    int width = scroller.getClientArea().width;
    if (width > 0) {
      scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT).y);
      content.layout(true, true);
    }
  }
}
