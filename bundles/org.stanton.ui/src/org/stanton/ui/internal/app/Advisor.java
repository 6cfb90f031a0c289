package org.stanton.ui.internal.app;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.stanton.ui.internal.editor.RecentEditors;

/** Shapes the workbench: one window with editors and a menu, and nothing of an IDE. */
final class Advisor extends WorkbenchAdvisor {
  private static final String SIZE = "size";

  private final WindowDesk desk;
  private final List<String> cases;

  Advisor(WindowDesk desk, List<String> cases) {
    this.desk = desk;
    this.cases = cases;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.stanton.ui.perspective";
  }

  /**
   * The window comes from the application model, and there is no state to restore. The inherited
   * method would wait for a thread that finds so, and on a busy machine it can miss that thread's
   * wake-up call and sleep for ever.
   */
  @Override
  public boolean openWindows() {
    return true;
  }

  @Override
  public void postStartup() {
    WindowDesk.page().addPartListener(new RecentEditors());
    desk.recover();
    cases.forEach(desk::open);
    new Tabs(WindowDesk.page()).install();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        window.setTitle("Stanton");
        window.setShowCoolBar(false);
        window.setShowStatusLine(false);
        window.setInitialSize(initialSize());
      }

      @Override
      public void postWindowCreate() {
        Shell shell = window.getWindow().getShell();
        shell.setMinimumSize(800, 520);
        shell.setMaximized(initialSize().x >= screen().width);
      }

      @Override
      public boolean preWindowShellClose() {
        Point size = window.getWindow().getShell().getSize();
        desk.settings().put(SIZE, size.x + " " + size.y);
        return true;
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars, desk);
      }
    };
  }

  private Point initialSize() {
    Matcher last = Pattern.compile("(\\d{3,5}) (\\d{3,5})").matcher(desk.settings().text(SIZE));
    Point wanted =
        last.matches()
            ? new Point(Integer.parseInt(last.group(1)), Integer.parseInt(last.group(2)))
            : new Point(1500, 920);
    return new Point(Math.min(wanted.x, screen().width), Math.min(wanted.y, screen().height));
  }

  private static Rectangle screen() {
    return Display.getCurrent().getPrimaryMonitor().getClientArea();
  }
}
