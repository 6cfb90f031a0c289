package org.stanton.ui.internal.session;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.stanton.core.Catalog;
import org.stanton.model.CaseFile;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.UnitSystem;
import org.stanton.model.base.Case;
import org.stanton.ui.Change;
import org.stanton.ui.Desk;

/** A session of a made-up kind of case. The test's thread stands in for the window's. */
public abstract class SessionFixture {
  @TempDir protected Path folder;
  protected Session session;
  protected Edits edits;

  final List<Change> changes = new ArrayList<>();
  final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  Catalog catalog;
  Recovery recovery;
  private URLClassLoader plugin;

  @BeforeEach
  void openARod() throws IOException {
    Path root = Files.createDirectory(folder.resolve("plugin"));
    for (String name : List.of("contributions.xml", "rod.ecore")) {
      try (InputStream stream = RodPlugin.class.getResourceAsStream(name)) {
        Files.copy(stream, root.resolve(name.replace("contributions", "plugin")));
      }
    }
    plugin = new URLClassLoader(new URL[] {root.toUri().toURL()}, getClass().getClassLoader());
    catalog = Catalog.of(plugin);
    recovery = newRecovery();
    Case rod = (Case) Part.create(catalog.findKind("rod").orElseThrow().type());
    start(Storage.of(CaseFile.of(Inputs.of(rod, folder)), recovery, tasks::add));
  }

  @AfterEach
  void close() throws IOException {
    session.close();
    recovery.close();
    plugin.close();
  }

  Recovery newRecovery() {
    return new Recovery(folder.resolve("recovery"), complaint -> tasks.add(() -> fail(complaint)));
  }

  void start(Storage storage) {
    // A session asks its desk for nothing but the catalog.
    Class<?>[] types = {Desk.class};
    Desk desk =
        (Desk)
            Proxy.newProxyInstance(
                types[0].getClassLoader(),
                types,
                (self, method, arguments) ->
                    "units".equals(method.getName()) ? UnitSystem.SI : catalog);
    session = new Session(desk, storage, tasks::add);
    session.changes().add(changes::add);
    edits = new Edits(session);
    await(() -> !session.isStale());
    changes.clear();
  }

  /** Does the window's work until a condition holds. */
  void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofSeconds(60).toNanos();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < deadline, "The awaited state never came.");
      Optional.ofNullable(assertDoesNotThrow(() -> tasks.poll(10, TimeUnit.MILLISECONDS)))
          .ifPresent(Runnable::run);
    }
  }

  void set(String path, String text) {
    edits.set(path, text, new Object());
  }

  double solved() {
    await(() -> !session.isStale());
    return session.outcome().orElseThrow().orThrow().value("echo");
  }
}
