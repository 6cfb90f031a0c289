package org.stanton.ui.results.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.internal.widgets.Icon;
import org.stanton.ui.internal.widgets.Look;

/** Menus that are filled afresh each time they open, so that they never show an old state. */
public final class Menus {
  private Menus() {}

  /** A pop-up menu that lives as long as the control. */
  public static Menu popUp(Control owner, Consumer<Menu> filler) {
    Menu menu = new Menu(owner);
    menu.addListener(
        SWT.Show,
        event -> {
          for (MenuItem item : menu.getItems()) {
            item.dispose();
          }
          filler.accept(menu);
        });
    owner.addListener(SWT.Dispose, event -> menu.dispose());
    return menu;
  }

  /** A button that opens a menu beneath itself. */
  public static FlatButton dropDown(
      Composite parent, String text, String tip, Consumer<Menu> filler) {
    List<FlatButton> made = new ArrayList<>();
    FlatButton button = new FlatButton(parent, Icon.DOWN, text, () -> dropFrom(made.getFirst()));
    made.add(button);
    button.setData(popUp(button, filler));
    return button.tip(tip);
  }

  private static void dropFrom(FlatButton button) {
    Menu menu = (Menu) button.getData();
    menu.setLocation(button.toDisplay(0, button.getSize().y));
    menu.setVisible(true);
  }

  public static MenuItem action(Menu menu, String text, Runnable action) {
    return item(menu, SWT.PUSH, text, action);
  }

  public static MenuItem check(Menu menu, String text, boolean isOn, Runnable toggle) {
    MenuItem item = item(menu, SWT.CHECK, text, toggle);
    item.setSelection(isOn);
    return item;
  }

  public static Menu submenu(Menu menu, String text) {
    MenuItem item = new MenuItem(menu, SWT.CASCADE);
    item.setText(Look.literal(text));
    item.setMenu(new Menu(item));
    return item.getMenu();
  }

  /** A line, unless it would be the first entry. */
  public static void separator(Menu menu) {
    if (menu.getItemCount() > 0) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
  }

  private static MenuItem item(Menu menu, int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(Look.literal(text));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
