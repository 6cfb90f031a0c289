package org.stanton.ui.results.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.stanton.core.Catalog;
import org.stanton.model.CaseFile;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.base.Case;
import org.stanton.ui.internal.session.Recovery;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.session.Storage;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.results.internal.pages.Headlines;
import org.stanton.ui.results.internal.rod.RodSolver;

/** The results of a made-up kind of case, in a real session. */
abstract class RodFixture extends Screen {
  @TempDir Path folder;
  Session session;
  ResultsPanel panel;
  private URLClassLoader plugin;

  @BeforeEach
  void openCase() throws IOException {
    Path root = Files.createDirectory(folder.resolve("plugin"));
    for (String name : List.of("contributions.xml", "rod.ecore")) {
      try (InputStream stream = RodSolver.class.getResourceAsStream(name)) {
        Files.copy(stream, root.resolve(name.replace("contributions", "plugin")));
      }
    }
    plugin =
        new URLClassLoader(new URL[] {root.toUri().toURL()}, getClass().getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return findResources(name);
          }
        };
    desk.catalog = Catalog.of(plugin);
    CaseFile file =
        CaseFile.of(Inputs.of((Case) Part.create(desk.catalog.kinds().getFirst().type()), folder));
    file.save(folder.resolve("rod.stanton"));
    // A folder that cannot be made keeps drafts from being written while the test's folder is
    // removed.
    Recovery recovery =
        new Recovery(folder.resolve("rod.stanton").resolve("none"), complaint -> {});
    session = new Session(desk, Storage.of(file, recovery, display::asyncExec), display::asyncExec);
    desk.listen(shell, session::followUnits);
    panel = new ResultsPanel();
    panel.create(shell, session);
    awaitOutcome();
  }

  @AfterEach
  void closeCase() throws IOException {
    if (session != null) {
      session.close();
      plugin.close();
    }
  }

  void set(String path, String text) {
    session.edit("Set", inputs -> inputs.set(path, text));
    awaitOutcome();
  }

  void awaitOutcome() {
    await("the outcome", () -> session.outcome().isPresent() && !session.isStale());
    paint();
  }

  String headlines() {
    return all(shell, Headlines.class).getFirst().text();
  }

  StyledText remarks() {
    return all(shell, StyledText.class).getFirst();
  }

  FlatButton button(String name) {
    return all(shell, FlatButton.class).stream()
        .filter(button -> button.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  void turnTo(String name) {
    CTabFolder tabs = all(shell, CTabFolder.class).getFirst();
    Event event = new Event();
    event.item =
        Stream.of(tabs.getItems())
            .filter(item -> item.getText().strip().equals(name))
            .findFirst()
            .orElseThrow();
    tabs.notifyListeners(SWT.Selection, event);
    paint();
  }
}
