package org.stanton.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.stanton.core.Catalog;
import org.stanton.core.drawing.Colour;
import org.stanton.core.drawing.Theme;
import org.stanton.model.CaseFile;
import org.stanton.model.UnitSystem;

/** What all parts of the window share. Stanton implements it; plugins do not. */
public interface Desk {
  /**
   * The desk of the window whose user-interface thread this is.
   *
   * @throws IllegalStateException on any other thread
   */
  static Desk current() {
    Display display = Display.getCurrent();
    if (display != null && display.getData(Desk.class.getName()) instanceof Desk desk) {
      return desk;
    }
    throw new IllegalStateException("Only the thread of Stanton's window has a desk.");
  }

  /** The SWT colour for a colour of a {@link Theme}. It needs no disposal. */
  static Color colour(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  /** The installed kinds of case, solvers and examples. */
  Catalog catalog();

  /** The units in which results are shown. */
  UnitSystem units();

  /** The colours on show. */
  Theme theme();

  /** Tells the listener of each change of units or theme, until the owner is disposed of. */
  void listen(Widget owner, Runnable listener);

  /** Opens the file with this name, or else the example, or tells the user why it cannot. */
  Optional<CaseSession> open(String fileOrExample);

  /** Opens a case that a program has made. It counts as unsaved. */
  Optional<CaseSession> open(CaseFile file);

  /** The open cases, in the order of their opening. */
  List<CaseSession> sessions();

  /** The case in the editor that is on top, if one is. */
  Optional<CaseSession> activeSession();
}
