package org.stanton.ui.internal.widgets;

import java.util.concurrent.Executor;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Hands tasks from any thread to the window's. Once the window has closed they are dropped. */
public record WindowThread(Display display) implements Executor {
  @Override
  public void execute(Runnable task) {
    try {
      display.asyncExec(task);
    } catch (SWTException windowHasClosed) {
      // Asking first would not do: it may close between the question and the call.
    }
  }
}
