package org.stanton.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.stanton.model.CaseFile;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.session.Session;

/** Opens the case files that are dropped on a control. */
public final class FileDrops {
  private FileDrops() {}

  /** Any other file goes to the given receiver. */
  public static void accept(Control control, Consumer<String> other) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] files) {
              // Later, since a dialog would hold up the program that the files came from.
              control.getDisplay().asyncExec(() -> List.of(files).forEach(this::take));
            }
          }

          private void take(String file) {
            if (file.endsWith(CaseFile.EXTENSION)) {
              Desk.current().open(file);
            } else if (!control.isDisposed()) {
              other.accept(file);
            }
          }
        });
  }

  static void accept(Control control, Session session) {
    accept(
        control,
        file -> {
          if (session.drops().isEmpty()) {
            session.desk().open(file);
          } else {
            session.drops().tell(Path.of(file));
          }
        });
  }
}
