package org.stanton.ui.results.internal.widgets;

import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.stanton.core.Progress;
import org.stanton.model.InputException;
import org.stanton.physics.PhysicsException;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.WindowThread;

/**
 * Work off the user-interface thread, of which only the latest counts: starting more cancels what
 * is under way, and so does disposing of the owner.
 */
public final class Background {
  private final Control owner;
  private final Executor window;
  private Consumer<String> failing = this::complain;
  private BiConsumer<Double, String> advancing = (fraction, activity) -> {};
  private final Listener cancelling = event -> cancel();
  private Task current;

  private final class Task implements Progress {
    private volatile boolean isCancelled;

    @Override
    public boolean isCancelled() {
      return isCancelled;
    }

    @Override
    public void report(double fraction, String activity) {
      deliver(() -> advancing.accept(fraction, activity));
    }

    void deliver(Runnable step) {
      window.execute(
          () -> {
            if (!isCancelled) {
              step.run();
            }
          });
    }

    void end(Runnable step) {
      deliver(
          () -> {
            cancel();
            step.run();
          });
    }
  }

  /** Work that may fail on a file. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException;
  }

  public Background(Control owner) {
    this.owner = owner;
    window = new WindowThread(owner.getDisplay());
  }

  /** Hears the message of a failure, in place of the usual dialog. */
  public Background onFailure(Consumer<String> listener) {
    failing = listener;
    return this;
  }

  public Background onProgress(BiConsumer<Double, String> listener) {
    advancing = listener;
    return this;
  }

  /** Starts the work. Its answer is handed over on the user-interface thread. */
  public <T> void start(Work<T> work, Consumer<T> receiver) {
    cancel();
    if (owner.isDisposed()) {
      return;
    }
    owner.addListener(SWT.Dispose, cancelling);
    Task task = new Task();
    current = task;
    Thread.ofPlatform()
        .daemon()
        .name("Stanton results")
        .start(
            () -> {
              try {
                T answer = work.run(task);
                task.end(() -> receiver.accept(answer));
              } catch (IOException | InputException | PhysicsException explained) {
                task.end(() -> failing.accept(explained.getMessage()));
              } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
                task.end(
                    () -> {
                      ILog.of(Background.class).error("Work in the background failed.", fault);
                      failing.accept("Stanton broke down here: " + fault);
                    });
              }
            });
  }

  public boolean isBusy() {
    return current != null;
  }

  public void cancel() {
    if (current != null) {
      current.isCancelled = true;
      current = null;
      owner.removeListener(SWT.Dispose, cancelling);
    }
  }

  private void complain(String message) {
    MessageDialog.openError(owner.getShell(), "Stanton", Look.literal(message));
  }
}
