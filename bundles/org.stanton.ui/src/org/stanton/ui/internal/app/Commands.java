package org.stanton.ui.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.stanton.ui.CaseSession;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.editor.CaseDialogs;
import org.stanton.ui.internal.editor.CaseEditor;
import org.stanton.ui.internal.help.HelpEditor;
import org.stanton.ui.internal.session.Edits;
import org.stanton.ui.internal.welcome.WelcomeEditor;

/** Carries out the window's own commands, which plugin.xml names and binds to keys. */
public final class Commands extends AbstractHandler {
  static final String PREFIX = "org.stanton.ui.";

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchPage page = WindowDesk.page();
    Shell shell = page.getWorkbenchWindow().getShell();
    String name = event.getCommand().getId().substring(PREFIX.length());
    if (page.getActiveEditor() instanceof CaseEditor editor) {
      // A key moves no focus, so a field may still hold what was typed just now.
      editor.form().commit();
    }
    switch (name) {
      case "new" -> NewCaseDialog.ask(shell);
      case "open" -> CaseDialogs.open(shell);
      case "close" -> closeActivePart(page);
      case "quit" -> shell.close();
      case "help" -> HelpEditor.open(Desk.current().activeSession().map(CaseSession::kind));
      case "welcome" -> WelcomeEditor.open();
      case "nextTab" -> new Tabs(page).turn(1);
      case "previousTab" -> new Tabs(page).turn(-1);
      case "about" -> AboutBox.show(shell);
      default -> {
        if (page.getActiveEditor() instanceof CaseEditor editor) {
          execute(name, editor);
        }
      }
    }
    return null;
  }

  private static void execute(String name, CaseEditor editor) {
    switch (name) {
      case "save" -> editor.save();
      case "saveAs" -> editor.doSaveAs();
      case "undo" -> editor.undo();
      case "redo" -> editor.redo();
      case "delete" -> new Edits(editor.session()).removeSelected();
      case "solve" -> editor.session().solve();
      case "cancel" -> editor.session().solving().cancel();
      case "zoomIn" -> editor.canvas().zoom(1);
      case "zoomOut" -> editor.canvas().zoom(-1);
      case "fit" -> editor.canvas().fit();
      case "nextPage" -> editor.turnPage();
      case "drawing" -> editor.focusDrawing();
      case "form" -> editor.session().reveal(editor.session().selection());
      default -> throw new IllegalArgumentException("There is no command " + name + ".");
    }
  }

  private static void closeActivePart(IWorkbenchPage page) {
    if (page.getActivePart() instanceof IViewPart view) {
      page.hideView(view);
    } else if (page.getActiveEditor() != null) {
      page.closeEditor(page.getActiveEditor(), true);
    }
  }
}
