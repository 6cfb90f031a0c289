package org.stanton.ui.plugins.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.stanton.core.Catalog;
import org.stanton.model.InputException;
import org.stanton.plugins.internal.Plugin;
import org.stanton.plugins.internal.PluginFolder;

/** Lists, installs and removes plugins. */
final class PluginsDialog extends Dialog {
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = INSTALL + 1;
  private static final String RIGHTS =
      "A plugin runs with your rights. Install only what you trust.";

  private final PluginFolder folder;
  private final Catalog catalog;
  private Table table;
  private Label detail;

  /** A change to the folder, which says what it did. */
  private interface Change {
    String make() throws IOException;
  }

  PluginsDialog(Shell parent, PluginFolder folder, Catalog catalog) {
    super(parent);
    this.folder = folder;
    this.catalog = catalog;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Plugins");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    new Label(area, SWT.NONE).setText(RIGHTS);
    table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String heading : List.of("Plugin", "Version", "Status", "Adds, or why it failed")) {
      new TableColumn(table, SWT.LEFT).setText(heading);
    }
    table.addListener(SWT.Selection, event -> showSelection());
    int width = convertWidthInCharsToPixels(130);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(18))
        .applyTo(table);
    detail = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(width, convertHeightInCharsToPixels(3)).applyTo(detail);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, INSTALL, "&Install…", false);
    createButton(parent, REMOVE, "&Remove", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    apply(() -> "");
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == INSTALL) {
      FileDialog chooser = new FileDialog(getShell(), SWT.OPEN);
      chooser.setText("Install a plugin");
      chooser.setFilterPath(Path.of("").toAbsolutePath().toString());
      chooser.setFilterExtensions(new String[] {"*.jar"});
      String jar = chooser.open();
      if (jar != null) {
        apply(
            () ->
                "Installed " + folder.install(Path.of(jar)).id() + ". Restart Stanton to use it.");
      }
    } else if (button == REMOVE) {
      selected().ifPresent(this::remove);
    } else {
      super.buttonPressed(button);
    }
  }

  private void remove(Plugin plugin) {
    String question = "Remove " + plugin.id() + "? Cases that use it keep all that they hold.";
    if (MessageDialog.openConfirm(getShell(), "Remove a plugin", question)) {
      apply(
          () -> {
            folder.remove(plugin.file().orElseThrow().getFileName().toString());
            return "Removed " + plugin.id() + ". It stays in use until Stanton is restarted.";
          });
    }
  }

  private void apply(Change change) {
    String message;
    try {
      message = change.make();
      List<Plugin> plugins = folder.list(catalog);
      table.removeAll();
      for (Plugin plugin : plugins) {
        TableItem row = new TableItem(table, SWT.NONE);
        row.setData(plugin);
        row.setText(
            new String[] {plugin.id(), plugin.version(), plugin.status(), plugin.summary()});
      }
    } catch (IOException | InputException refused) {
      message = refused.getMessage();
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + convertWidthInCharsToPixels(3));
    }
    showSelection();
    detail.setText(LegacyActionTools.escapeMnemonics(message));
  }

  private void showSelection() {
    detail.setText(LegacyActionTools.escapeMnemonics(selected().map(Plugin::summary).orElse("")));
    getButton(REMOVE).setEnabled(selected().flatMap(Plugin::file).isPresent());
  }

  private Optional<Plugin> selected() {
    return Stream.of(table.getSelection()).map(row -> (Plugin) row.getData()).findFirst();
  }
}
