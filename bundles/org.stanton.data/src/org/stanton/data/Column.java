package org.stanton.data;

import org.stanton.model.InputException;

/**
 * One column of a {@link Table}: numbers in the file's own unit, or text. Immutable. Stanton
 * implements it; plugins do not.
 */
public interface Column {
  /** The name without the unit; "Column 3" where the file gives none. */
  String name();

  /** The unit as the file writes it; empty where it gives none. */
  String unit();

  /** The number of rows. */
  int size();

  /** Whether it holds text, which only {@link #text} gives. */
  boolean isText();

  /**
   * The number in a row, counted from 0; NaN for an empty cell.
   *
   * @throws InputException if the column holds text
   */
  double value(int row);

  /** The cell in a row as text, a number with a decimal point; empty for an empty cell. */
  String text(int row);

  /**
   * A copy of all the numbers.
   *
   * @throws InputException if the column holds text
   */
  double[] toArray();

  /** The mean of the finite numbers; NaN if there is none. */
  double mean();

  /** The number of cells that are empty or, among numbers, not finite. */
  int missing();
}
