package org.stanton.ui.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.core.PluginException;
import org.stanton.core.drawing.Theme;
import org.stanton.model.CaseFile;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.UnitSystem;
import org.stanton.model.base.Case;
import org.stanton.ui.CaseSession;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.editor.CaseDialogs;
import org.stanton.ui.internal.editor.CaseEditor;
import org.stanton.ui.internal.editor.SessionInput;
import org.stanton.ui.internal.session.Listeners;
import org.stanton.ui.internal.session.Recovery;
import org.stanton.ui.internal.session.Session;
import org.stanton.ui.internal.session.Storage;
import org.stanton.ui.internal.widgets.WindowThread;

/** The desk of the real window. */
public final class WindowDesk implements Desk {
  private static final String UNITS = "units";
  private static final String THEME = "theme";

  private final Executor thread;
  private final Catalog catalog = Catalog.installed();
  private final Listeners<Desk> listeners = new Listeners<>();
  private final Settings settings;
  private final Recovery recovery;
  private final Theme systemTheme = Display.isSystemDarkTheme() ? Theme.DARK : Theme.LIGHT;
  private UnitSystem units;
  private Optional<Theme> chosenTheme;

  WindowDesk(Display display, Path home) {
    thread = new WindowThread(display);
    settings = new Settings(home.resolve("window.properties"));
    recovery =
        new Recovery(
            home.resolve("recovery"), text -> thread.execute(() -> refuse("No recovery", text)));
    units = settings.choice(UNITS, UnitSystem.class).orElse(UnitSystem.ENGINEERING);
    chosenTheme = settings.choice(THEME, Theme.class);
    display.setData(Desk.class.getName(), this);
    chosenTheme.ifPresent(NativeTheme::apply);
  }

  Settings settings() {
    return settings;
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public UnitSystem units() {
    return units;
  }

  /** Changes and remembers the units in which results are shown. */
  public void setUnits(UnitSystem chosen) {
    units = chosen;
    settings.put(UNITS, chosen.name());
    editors().forEach(editor -> editor.session().followUnits());
    listeners.tell(this);
  }

  @Override
  public Theme theme() {
    return chosenTheme.orElse(systemTheme);
  }

  Optional<Theme> chosenTheme() {
    return chosenTheme;
  }

  /** Changes the theme; with none, to the system's. */
  public void setTheme(Optional<Theme> chosen) {
    editors().forEach(editor -> editor.form().commit());
    chosenTheme = chosen;
    settings.put(THEME, chosen.map(Theme::name).orElse(""));
    NativeTheme.apply(theme());
    listeners.tell(this);
  }

  @Override
  public void listen(Widget owner, Runnable listener) {
    listeners.add(owner, desk -> listener.run());
  }

  @Override
  public Optional<CaseSession> open(String fileOrExample) {
    try {
      CaseFile file = catalog.open(fileOrExample);
      file.path().ifPresent(settings::remember);
      for (CaseEditor editor : editors()) {
        if (isSameFile(file.path(), editor.session().storage().path())) {
          page().activate(editor);
          return Optional.of(editor.session());
        }
      }
      return Optional.of(edit(Storage.of(file, recovery, thread)));
    } catch (InputException | PluginException refused) {
      refuse("The case was not opened", fileOrExample + ": " + refused.getMessage());
      return Optional.empty();
    }
  }

  @Override
  public Optional<CaseSession> open(CaseFile file) {
    try {
      catalog.kindOf(file.inputs());
      return Optional.of(edit(Storage.unsaved(file, recovery, thread)));
    } catch (InputException | PluginException refused) {
      refuse("The case was not opened", refused.getMessage());
      return Optional.empty();
    }
  }

  /** Opens a case of this kind with every input at its default. */
  public void create(CaseKind kind) {
    try {
      Inputs inputs = Inputs.of((Case) Part.create(kind.type()), Path.of(""));
      inputs.rootPart().slots().stream()
          .filter(Part.Slot::isInitial)
          .forEach(
              slot -> inputs.set(slot.path() + (slot.reference().isMany() ? ".1" : ""), "default"));
      edit(Storage.of(CaseFile.of(inputs), recovery, thread));
    } catch (InputException | PluginException refused) {
      refuse("No case was made", refused.getMessage());
    }
  }

  @Override
  public List<CaseSession> sessions() {
    return editors().stream().<CaseSession>map(CaseEditor::session).toList();
  }

  @Override
  public Optional<CaseSession> activeSession() {
    return page().getActiveEditor() instanceof CaseEditor editor
        ? Optional.ofNullable(editor.session())
        : Optional.empty();
  }

  /** Opens what killed windows have left unsaved. */
  void recover() {
    List<Path> drafts = List.of();
    try {
      drafts = recovery.adoptOrphans();
    } catch (IOException anotherWindowWasFirst) {
      // What is left stays there for the next start.
    }
    for (Path draft : drafts) {
      try {
        edit(Storage.recovered(draft, catalog.formats(), recovery, thread));
      } catch (IOException | InputException | PluginException refused) {
        String place = "\n\nThey stay in " + draft.getParent() + " until they are deleted there.";
        refuse("Unsaved edits could not be recovered", refused.getMessage() + place);
      }
    }
  }

  void close() {
    recovery.close();
  }

  /** Opens or raises an editor. */
  public static IEditorPart show(IEditorInput input, String editorId) {
    try {
      return page().openEditor(input, editorId);
    } catch (PartInitException failure) {
      throw new IllegalStateException("The editor " + editorId + " is not installed.", failure);
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  private CaseSession edit(Storage storage) {
    Session session = new Session(this, storage, thread);
    show(new SessionInput(session), CaseEditor.ID);
    return session;
  }

  private List<CaseEditor> editors() {
    return Arrays.stream(page().getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(CaseEditor.class::isInstance)
        .map(CaseEditor.class::cast)
        .toList();
  }

  private void refuse(String title, String message) {
    CaseDialogs.refuse(page().getWorkbenchWindow().getShell(), title, message);
  }

  private static boolean isSameFile(Optional<Path> one, Optional<Path> other) {
    try {
      return one.isPresent() && other.isPresent() && Files.isSameFile(one.get(), other.get());
    } catch (IOException otherIsGone) {
      return false;
    }
  }
}
