package org.stanton.ui.results.internal.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.stanton.core.Catalog;
import org.stanton.core.Outcome;
import org.stanton.core.internal.Measurements;
import org.stanton.core.result.Result;
import org.stanton.data.ReadOptions;
import org.stanton.model.CaseFile;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.ui.CaseSession;
import org.stanton.ui.internal.editor.FileDrops;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.results.internal.pages.InputNames;
import org.stanton.ui.results.internal.widgets.Background;
import org.stanton.ui.results.internal.widgets.Menus;

/** The ways of laying a measurement over a case: a file, a drop, a paste, or another case. */
public final class Linking {
  private final Control owner;
  private final CaseSession session;

  public Linking(Control owner, CaseSession session) {
    this.owner = owner;
    this.session = session;
  }

  /** Links a file that is dropped on the drawing, or on this control. */
  public void acceptDrops() {
    session.acceptDrops(owner, this::link);
    FileDrops.accept(owner, name -> link(Path.of(name)));
  }

  public void fillMenu(Menu menu) {
    Menus.action(menu, "Link measurement…", this::askForTable);
    Menus.action(menu, "Paste measurement…", this::paste);
    Menus.action(menu, "Overlay a lab case…", this::askForCase);
    for (CaseSession other : session.desk().sessions()) {
      other
          .file()
          .path()
          .filter(file -> other != session)
          .ifPresent(
              file ->
                  Menus.action(
                      menu, "Overlay " + file.getFileName() + " as saved", () -> link(file)));
    }
    fillLinkedTables(menu);
  }

  /** Offers the preview for each table that the case reads, be it a measurement or an input. */
  private void fillLinkedTables(Menu menu) {
    Inputs inputs = session.inputs();
    List<String> parts =
        inputs.relevant().stream()
            .map(Input::path)
            .filter(path -> path.endsWith(".reading"))
            .map(path -> path.substring(0, path.lastIndexOf('.')))
            .filter(
                part ->
                    inputs.has(part + ".file")
                        && !inputs.text(part + ".file").endsWith(CaseFile.EXTENSION))
            .toList();
    if (!parts.isEmpty()) {
      Menus.separator(menu);
    }
    parts.forEach(
        part ->
            Menus.action(
                menu,
                "Preview the table of " + InputNames.of(inputs, part) + "…",
                () -> review(part)));
  }

  private void review(String part) {
    Inputs copy = session.inputs().copy();
    String path = part + ".reading";
    new Background(owner)
        .start(
            progress ->
                Map.entry(copy.file(part + ".file"), ReadOptions.parse(copy.input(path).text())),
            known ->
                new ReadingDialog(owner.getShell(), known.getKey(), known.getValue())
                    .askOptions()
                    .ifPresent(
                        options ->
                            session.edit(
                                "Change how a table is read",
                                inputs -> inputs.set(path, options.toString()))));
  }

  public void askForTable() {
    ask("Link a measurement", "Tables", "*.csv;*.txt;*.tsv;*.dat;*.xlsx;*.lvm;*.CSV;*.TXT;*.DAT");
  }

  public void askForCase() {
    ask("Overlay the reduced data of a lab case", "Stanton cases", "*" + CaseFile.EXTENSION);
  }

  /** Takes cells from the clipboard, and keeps them in a file of their own. */
  public void paste() {
    Clipboard clipboard = new Clipboard(owner.getDisplay());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (!(content instanceof String text) || text.isBlank()) {
      tell("The clipboard holds no text. Copy the cells in the spreadsheet first.");
      return;
    }
    result()
        .ifPresent(
            result ->
                new Background(owner)
                    .start(
                        progress -> PastedCells.lend(text),
                        lent -> {
                          Optional<Link> link =
                              new ImportDialog(owner.getShell(), session, result, lent, true).ask();
                          Path folder =
                              session
                                  .file()
                                  .path()
                                  .map(Path::getParent)
                                  .orElseGet(PastedCells::folderOfUnsavedCases);
                          new Background(owner)
                              .start(
                                  progress -> {
                                    Files.deleteIfExists(lent);
                                    return link.isEmpty()
                                        ? link
                                        : Optional.of(
                                            link.get().to(PastedCells.keep(text, folder)));
                                  },
                                  kept -> kept.ifPresent(this::add));
                        }));
  }

  public void link(Path file) {
    result()
        .ifPresent(
            result -> {
              if (file.toString().endsWith(CaseFile.EXTENSION)) {
                overlay(file, result);
              } else {
                new ImportDialog(owner.getShell(), session, result, file, false)
                    .ask()
                    .ifPresent(this::add);
              }
            });
  }

  private void overlay(Path file, Result result) {
    Inputs copy = session.inputs().copy();
    Catalog catalog = session.desk().catalog();
    Path absolute = file.toAbsolutePath();
    // Finding the profile that both have solves the other case.
    new Background(owner)
        .start(
            progress ->
                copy.text(
                    Measurements.linkCase(catalog, copy, absolute.toString(), result, progress)
                        + ".profile"),
            profile -> add(new Link(absolute, Map.of("profile", profile))));
  }

  private void add(Link link) {
    try {
      session.edit(
          "Link measurement",
          inputs -> {
            String path = link.addTo(inputs);
            inputs.set(
                path + ".file",
                session
                    .file()
                    .link(
                        inputs.input(path + ".file"),
                        link.file().toString(),
                        link.file().getParent()));
          });
    } catch (InputException refused) {
      tell(refused.getMessage());
    }
  }

  private void ask(String title, String kind, String patterns) {
    if (result().isEmpty()) {
      return;
    }
    FileDialog dialog = new FileDialog(owner.getShell(), SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    session.file().path().ifPresent(path -> dialog.setFilterPath(path.getParent().toString()));
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::link);
  }

  /** The result whose profiles can be measured; without one, the user is told why. */
  private Optional<Result> result() {
    Optional<Result> result = session.outcome().flatMap(Outcome::result);
    if (result.isEmpty()) {
      tell(
          "A measurement is laid over a computed profile, and the case has no result yet. Solve it first.");
    } else if (Measurements.targets(result.get()).isEmpty()) {
      tell("This solver gives no profile to lay a measurement over. Choose one that does.");
      return Optional.empty();
    }
    return result;
  }

  private void tell(String message) {
    MessageDialog.openInformation(owner.getShell(), "Link a measurement", Look.literal(message));
  }
}
