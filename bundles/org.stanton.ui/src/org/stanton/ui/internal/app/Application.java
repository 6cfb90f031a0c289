package org.stanton.ui.internal.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the window. Its arguments are the files or examples to open. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    Path home =
        Path.of(System.getProperty("stanton.home", System.getProperty("user.home") + "/.stanton"));
    useWorkspaceIn(home);
    // The window always starts in its own layout, and writes no state that two could fight over.
    System.setProperty("persistState", "false");
    System.setProperty("clearPersistedState", "true");
    spareTheSessionBus();
    Display.setAppName("Stanton");
    Display display = PlatformUI.createDisplay();
    WindowDesk desk = new WindowDesk(display, home);
    try {
      String[] arguments =
          (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
      PlatformUI.createAndRunWorkbench(display, new Advisor(desk, List.of(arguments)));
      return EXIT_OK;
    } finally {
      desk.close();
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // The process is being ended. Unsaved edits stay in their drafts, and are offered next time.
  }

  /** Without a desktop, as over ssh, SWT would try to start a bus and complain on the console. */
  private static void spareTheSessionBus() {
    String runtime = System.getenv("XDG_RUNTIME_DIR");
    if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null
        && (runtime == null || !new File(runtime, "bus").exists())) {
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    }
  }

  /** Equinox takes its locations as URLs that are not encoded, which only this method makes. */
  @SuppressWarnings("deprecation")
  private static URL unencoded(File folder) throws IOException {
    return folder.toURL();
  }

  /** It holds only the error log, so it is not locked, and any number of windows share it. */
  private static void useWorkspaceIn(Path home) throws IOException {
    Location workspace = Platform.getInstanceLocation();
    if (workspace != null && !workspace.isSet()) {
      File folder = home.resolve("workspace").toFile();
      folder.mkdirs();
      if (!folder.canWrite()) {
        folder = Files.createTempDirectory("stanton-workspace").toFile();
      }
      workspace.set(unencoded(folder), false);
    }
  }
}
