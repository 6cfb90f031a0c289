package org.stanton.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Lets only the cases that were last on show keep their controls. The time that GTK takes to
 * dispose of one control grows with the number of all, so with fifty whole editors each closing
 * took a second.
 */
public final class RecentEditors implements IPartListener2 {
  private static final int MOST_AWAKE = 6;

  private final List<CaseEditor> awake = new ArrayList<>();

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof ThemedEditor editor) {
      editor.wake();
    }
    if (part.getPart(false) instanceof CaseEditor editor) {
      awake.remove(editor);
      awake.addFirst(editor);
      for (CaseEditor old : awake.stream().skip(MOST_AWAKE).toList()) {
        if (!old.isOnShow()) {
          awake.remove(old);
          old.sleep();
        }
      }
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    awake.remove(part.getPart(false));
  }
}
