package org.stanton.data.internal;

import java.util.Locale;
import java.util.Set;
import org.stanton.model.InputException;
import org.stanton.model.Quantity;

/** A column's name and its unit, either of which may be empty. */
record Heading(String name, String unit) {
  static final Heading NONE = new Heading("", "");

  /** Units of laboratories that Stanton has no need to convert. */
  private static final Set<String> OTHER_UNITS =
      Set.of(
          "-",
          "–",
          "—",
          "1",
          "a.u.",
          "au",
          "arb",
          "count",
          "counts",
          "db",
          "ml",
          "newtons",
          "px/frame",
          "unit",
          "units",
          "шт",
          "отн. ед.");

  /** Splits "T [°C]", "T (°C)", "T, °C" and "T / °C". */
  static Heading of(String cell) {
    String text =
        cell.replaceAll("\\s+", " ")
            .replace('（', '(')
            .replace('）', ')')
            .replace('［', '[')
            .replace('］', ']');
    int bracket = text.lastIndexOf('[');
    if (text.endsWith("]")
        && bracket >= 0
        && !text.substring(bracket - Math.min(1, bracket)).matches("\\w\\[\\d+]")) {
      return split(text, bracket, text.substring(bracket + 1, text.length() - 1));
    }
    int opening = text.endsWith(")") ? opening(text) : -1;
    if (opening > 0 && text.charAt(opening - 1) != '/') {
      String inner = text.substring(opening + 1, text.length() - 1).strip();
      if (looksLikeUnit(inner) && !"1".equals(inner)) {
        return split(text, opening, inner);
      }
    }
    for (String mark : new String[] {",", " / "}) {
      int at = text.lastIndexOf(mark);
      if (at > 0 && looksLikeUnit(text.substring(at + mark.length()).strip())) {
        return split(text, at, text.substring(at + mark.length()));
      }
    }
    // After a mere space only what cannot be a word: "T in" is no temperature in inches.
    int space = text.lastIndexOf(' ');
    String last = text.substring(space + 1);
    return space > 0 && last.matches("°.*|.{1,4}/[sсmм][2²]?") && isUnit(last)
        ? split(text, space, last)
        : new Heading(text, "");
  }

  private static Heading split(String text, int endOfName, String unit) {
    return new Heading(text.substring(0, endOfName).strip().replaceFirst(",$", ""), unit.strip());
  }

  private static int opening(String text) {
    int depth = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      depth += text.charAt(at) == ')' ? 1 : text.charAt(at) == '(' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** This heading with the unit from a cell of a row of units, unless it has its own. */
  Heading withUnit(String cell) {
    String given = isBracketed(cell) ? cell.substring(1, cell.length() - 1).strip() : cell;
    return given.isEmpty() || !unit.isEmpty() ? this : new Heading(name, given);
  }

  static boolean isBracketed(String cell) {
    return cell.startsWith("[") && cell.endsWith("]") || cell.endsWith(")") && opening(cell) == 0;
  }

  private static boolean looksLikeUnit(String text) {
    return text.length() <= 20 && text.matches(".*[/°%].*") || isUnit(text);
  }

  static boolean isUnit(String text) {
    if (OTHER_UNITS.contains(text.toLowerCase(Locale.ROOT))) {
      return true;
    }
    // As tonnes and litres these are far rarer than as time and length.
    if (text.isEmpty()
        || text.length() > 24
        || text.matches("[tlт]|[\\d.,].*(?<!^1/.{1,20})|\\p{L}\\d")) {
      return text.matches("[mм][23]");
    }
    try {
      Quantity.of("1 " + text).si();
      return true;
    } catch (InputException unknown) {
      return false;
    }
  }
}
