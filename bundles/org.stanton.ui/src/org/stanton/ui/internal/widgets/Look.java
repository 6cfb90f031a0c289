package org.stanton.ui.internal.widgets;

import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.stanton.core.drawing.Colour;
import org.stanton.core.drawing.Theme;
import org.stanton.ui.Desk;

/** Fonts, colours and small controls in the product's style. */
public final class Look {
  private Look() {}

  public static Theme theme() {
    return Desk.current().theme();
  }

  /** The system's font with a height in pixels. It is shared, and never disposed of. */
  public static Font font(double pixels, boolean isBold) {
    int points = (int) Math.round(pixels * (Platform.OS.isMac() ? 1 : 0.75));
    String key = "org.stanton.ui." + points + isBold;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      String family = Display.getCurrent().getSystemFont().getFontData()[0].getName();
      fonts.put(key, new FontData[] {new FontData(family, points, isBold ? SWT.BOLD : SWT.NORMAL)});
    }
    return fonts.get(key);
  }

  public static Font plain() {
    return font(12, false);
  }

  /** A composite of one colour, with a grid of so many columns and no margins or gaps. */
  public static Composite panel(Composite parent, Colour background, int columns) {
    Composite panel = new Composite(parent, SWT.NONE);
    panel.setBackground(Desk.colour(background));
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(0, 0).applyTo(panel);
    return panel;
  }

  /** Sets the margins and the gaps of a panel. */
  public static Composite padded(Composite panel, int sides, int ends, int gap) {
    GridLayout grid = (GridLayout) panel.getLayout();
    grid.marginWidth = sides;
    grid.marginHeight = ends;
    grid.horizontalSpacing = gap;
    grid.verticalSpacing = gap;
    return panel;
  }

  /** A label that takes the width that it is given, and wraps. */
  public static Label text(Composite parent, String text, Colour colour) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    label.setFont(plain());
    label.setForeground(Desk.colour(colour));
    label.setBackground(parent.getBackground());
    wide().hint(40, SWT.DEFAULT).applyTo(label);
    return label;
  }

  public static Label heading(Composite parent, String text, double pixels) {
    Label label = text(parent, text, theme().ink());
    label.setFont(font(pixels, true));
    return label;
  }

  /** A thin line across a panel of one column. */
  public static void rule(Composite parent) {
    wide().hint(SWT.DEFAULT, 1).applyTo(panel(parent, theme().rule(), 1));
  }

  /** Text in which an ampersand marks no key. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static GridDataFactory wide() {
    return GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false);
  }

  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    return control;
  }

  /** Shows or hides a control in a grid, and says whether that changed anything. */
  public static boolean show(Control control, boolean isShown) {
    GridData cell = (GridData) control.getLayoutData();
    if (cell.exclude != isShown) {
      return false;
    }
    cell.exclude = !isShown;
    control.setVisible(isShown);
    return true;
  }

  /** The product's icon, 48 pixels wide. It is shared, and never disposed of. */
  public static Image logo() {
    String path = "icons/stanton48.png";
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(path) == null) {
      images.put(path, ResourceLocator.imageDescriptorFromBundle(Look.class, path).orElseThrow());
    }
    return images.get(path);
  }

  /** Gives tabs the theme's colours. */
  public static void style(CTabFolder tabs) {
    Theme theme = theme();
    tabs.setFont(plain());
    tabs.setBorderVisible(false);
    tabs.setMinimizeVisible(false);
    tabs.setMaximizeVisible(false);
    tabs.setBackground(Desk.colour(theme.panel()));
    tabs.setForeground(Desk.colour(theme.muted()));
    tabs.setSelectionBackground(Desk.colour(theme.background()));
    tabs.setSelectionForeground(Desk.colour(theme.ink()));
  }

  public static void clear(Composite parent) {
    Control[] children = parent.getChildren();
    // Hidden first, or SWT would hand the focus through each of them as they go.
    Stream.of(children).forEach(child -> child.setVisible(false));
    Stream.of(children).forEach(Control::dispose);
  }

  /** Gives a control the name by which a screen reader calls it. */
  public static void name(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }

  /** Text cut with an ellipsis to fit a width, in the font of a graphics context. */
  public static String shortened(GC gc, String text, int width) {
    String cut = text;
    int length = text.length();
    while (length > 1 && gc.stringExtent(cut).x > width) {
      length = Math.min(length - 1, length * width / gc.stringExtent(cut).x + 1);
      cut = text.substring(0, Math.max(length, 0)).stripTrailing() + "…";
    }
    return cut;
  }
}
