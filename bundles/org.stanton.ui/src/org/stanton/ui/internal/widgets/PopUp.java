package org.stanton.ui.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Fills a menu. One that it makes itself is shown once, and then disposed of. */
public final class PopUp {
  private final Menu menu;

  private PopUp(Menu menu) {
    this.menu = menu;
  }

  public PopUp(Control owner) {
    this(new Menu(owner));
    // The chosen item's event comes after the menu has hidden.
    menu.addListener(SWT.Hide, event -> event.display.timerExec(500, menu::dispose));
    // A menu belongs to the shell, and its actions would outlive the control that they work on.
    Listener closing = event -> menu.dispose();
    owner.addListener(SWT.Dispose, closing);
    menu.addListener(
        SWT.Dispose,
        event -> {
          if (!owner.isDisposed()) {
            owner.removeListener(SWT.Dispose, closing);
          }
        });
  }

  /** Replaces the items of a lasting menu. */
  public static void refill(Menu menu, Consumer<PopUp> filler) {
    for (MenuItem item : menu.getItems()) {
      item.dispose();
    }
    filler.accept(new PopUp(menu));
    if (menu.getItemCount() == 0) {
      new PopUp(menu).add(SWT.PUSH, "None", () -> {}).setEnabled(false);
    }
  }

  public void submenu(String text, Consumer<PopUp> filler) {
    MenuItem item = add(SWT.CASCADE, text, () -> {});
    item.setMenu(new Menu(item));
    refill(item.getMenu(), filler);
  }

  public PopUp item(String text, Runnable action) {
    add(SWT.PUSH, text, action);
    return this;
  }

  public PopUp choice(String text, boolean isChosen, Runnable action) {
    add(SWT.RADIO, text, action).setSelection(isChosen);
    return this;
  }

  public PopUp separator() {
    if (menu.getItemCount() > 0) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
    return this;
  }

  public void showBelow(Control owner) {
    menu.setLocation(owner.toDisplay(0, owner.getSize().y));
    showAtPointer();
  }

  public void showAtPointer() {
    if (menu.getItemCount() == 0) {
      menu.dispose();
    } else {
      menu.setVisible(true);
    }
  }

  private MenuItem add(int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(Look.literal(text));
    item.addListener(
        SWT.Selection,
        event -> {
          // A radio item also reports that it has been turned off.
          if (style != SWT.RADIO || item.getSelection()) {
            action.run();
          }
        });
    return item;
  }
}
