package org.stanton.core.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stanton.model.Dimension;
import org.stanton.model.Unit;
import org.stanton.model.UnitSystem;
import org.stanton.physics.Figures;
import org.stanton.physics.validity.Excursion;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warning;

/**
 * Restates the amounts within a solver's sentences in the units on show. An amount whose meaning is
 * in doubt stays as it is, which is never wrong: a number of kelvins may be a temperature or a
 * difference.
 */
public record UnitWording(UnitSystem units) {
  /** Beyond this many metres, millimetres and inches are hard to read. */
  private static final double LONG = 10;

  private static final Map<String, Dimension> DIMENSIONS =
      Map.of(
          "m",
          Dimension.LENGTH,
          "mm",
          Dimension.LENGTH,
          "Pa",
          Dimension.PRESSURE,
          "bar",
          Dimension.PRESSURE,
          "m/s",
          Dimension.SPEED,
          "kg/s",
          Dimension.MASS_FLOW);

  private static final String NUMBER = "-?\\d+(?:\\.\\d+)?(?:e-?\\d{1,2})?";

  /**
   * A number or a range, and a unit that ends there. A file's name such as "at 3 m.csv" is none.
   */
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?<![^ (])(?:("
              + NUMBER
              + ") (to|and|or) )?("
              + NUMBER
              + ") (mm|m|Pa|bar|m/s|kg/s|K)(?=$|[,.;:)]+(?: |$)| (?![smK]\\b))");

  private static final Pattern BEFORE_A_TEMPERATURE =
      Pattern.compile(
          "\\b(?:at|reaches|temperature(?: \\S+ K is outside the valid range,(?: up to| from)?)?) $");

  /** Fewer kelvins than this may well be a difference, whatever word stands before them. */
  private static final double COLDEST = 100;

  /** The message of a warning. */
  public String of(Warning warning) {
    String message = warning.message();
    if (warning.excursion().orElse(null)
        instanceof Excursion(String method, ValidRange range, double value)) {
      String plain = range.check(method, value).map(Warning::message).orElse("");
      int start = plain.isEmpty() ? -1 : message.indexOf(plain);
      if (start >= 0) {
        double shown = unitOf(range).map(unit -> unit.fromSi(value)).orElse(value);
        return of(message.substring(0, start))
            + of(range).check(method, shown).map(Warning::message).orElse(plain)
            + of(message.substring(start + plain.length()));
      }
    }
    return of(message);
  }

  /** A range whose ends are in the units on show. */
  public ValidRange of(ValidRange range) {
    return unitOf(range)
        .map(
            unit ->
                new ValidRange(
                    range.quantity(),
                    unit.label(),
                    unit.fromSi(range.minimum()),
                    unit.fromSi(range.maximum())))
        .orElse(range);
  }

  /** A note, or any other sentence of a solver. */
  public String of(String sentence) {
    return AMOUNT
        .matcher(sentence)
        .replaceAll(found -> Matcher.quoteReplacement(restated(found, sentence)));
  }

  private String restated(MatchResult found, String sentence) {
    String symbol = found.group(4);
    boolean isTemperature =
        "K".equals(symbol)
            && Double.parseDouble(found.group(3)) >= COLDEST
            && BEFORE_A_TEMPERATURE.matcher(sentence.substring(0, found.start())).find();
    Dimension dimension = isTemperature ? Dimension.TEMPERATURE : DIMENSIONS.get(symbol);
    if (dimension == null) {
      return found.group();
    }
    Unit from = dimension.unit(symbol);
    Unit to = unitFor(dimension, from.toSi(Double.parseDouble(found.group(3))));
    if (to.equals(from)) {
      return found.group();
    }
    String start =
        found.group(1) == null
            ? ""
            : converted(found.group(1), from, to) + " " + found.group(2) + " ";
    return start + converted(found.group(3), from, to) + " " + to.label();
  }

  private static String converted(String number, Unit from, Unit to) {
    BigDecimal given = new BigDecimal(number);
    double value = to.fromSi(from.toSi(given.doubleValue()));
    // A shift of zero must not invent decimals that the number did not have.
    return Figures.format(
        to.offset() == 0
            ? value
            : BigDecimal.valueOf(value)
                .setScale(given.scale(), RoundingMode.HALF_UP)
                .doubleValue());
  }

  private Optional<Unit> unitOf(ValidRange range) {
    boolean isTemperature = "K".equals(range.unit()) && range.quantity().endsWith("temperature");
    double size = Double.isFinite(range.maximum()) ? range.maximum() : range.minimum();
    return Optional.ofNullable(isTemperature ? Dimension.TEMPERATURE : DIMENSIONS.get(range.unit()))
        .filter(dimension -> dimension.siSymbol().equals(range.unit()))
        .map(dimension -> unitFor(dimension, size));
  }

  private Unit unitFor(Dimension dimension, double size) {
    return dimension.equals(Dimension.LENGTH) && Math.abs(size) > LONG
        ? dimension.unit(units == UnitSystem.US_CUSTOMARY ? "ft" : "m")
        : dimension.unit(units);
  }
}
