package org.stanton.physics.gas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a composition as people type it. */
final class CompositionParser {
  private static final int LONGEST_TEXT = 1000;
  private static final String EXAMPLE = "Write a gas as air, CH4 or He:0.72 Xe:0.28 (by mole).";

  /** A name, perhaps an amount, and what parts it from the next. */
  private static final Pattern PART =
      Pattern.compile(
          "\\G[\\h\\v]*([^\\h\\v:=,;]+)"
              + "(?:\\h*[:=]\\h*([-+]?(?:\\d+(?:[.,]\\d+|\\.)?|\\.\\d+)(?:[eE][-+]?\\d+)?)(\\h*%)?)?"
              + "(?:[\\h\\v,;]+|$)");

  private CompositionParser() {}

  /** The amount of each species, and the sum as it was typed, in which 100 % count as 1. */
  record Typed(Map<Species, Double> amounts, double sum) {}

  static Typed read(String text) {
    if (text.isBlank() || text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "The gas composition is " + (text.isBlank() ? "empty. " : "too long. ") + EXAMPLE);
    }
    Map<Species, Double> amounts = new HashMap<>();
    Set<Map<Species, Double>> seen = new HashSet<>();
    Set<Boolean> inPercent = new HashSet<>();
    double sum = 0;
    Matcher part = PART.matcher(text);
    for (int end = 0; end < text.length(); end = part.end()) {
      if (!part.find()) {
        throw new IllegalArgumentException(
            "Cannot read '" + text.substring(end).strip() + "' as part of a gas. " + EXAMPLE);
      }
      String name = part.group(1);
      Map<Species, Double> members = members(name);
      if (!seen.add(members)) {
        throw new IllegalArgumentException("'" + name + "' is listed twice. Give it one amount.");
      }
      boolean alone = end == 0 && part.end() == text.length();
      if (part.group(2) == null && !alone) {
        throw new IllegalArgumentException("'" + name + "' has no amount. " + EXAMPLE);
      }
      double amount =
          part.group(2) == null ? 1 : Double.parseDouble(part.group(2).replace(',', '.'));
      if (amount < 0) {
        throw new IllegalArgumentException("The amount of " + name + " must be zero or more.");
      }
      inPercent.add(part.group(3) != null);
      sum += part.group(3) == null ? amount : amount / 100;
      for (Map.Entry<Species, Double> member : members.entrySet()) {
        double before = amounts.getOrDefault(member.getKey(), 0.0);
        amounts.put(member.getKey(), before + amount * member.getValue());
      }
    }
    if (inPercent.size() > 1) {
      throw new IllegalArgumentException("Give all the amounts of a gas in percent, or none.");
    }
    return new Typed(amounts, sum);
  }

  private static Map<Species, Double> members(String name) {
    List<String[]> rows = GasTables.MIXTURES.get(name.toLowerCase(Locale.ROOT));
    if (rows == null) {
      Optional<Species> species = Species.find(name);
      if (species.isEmpty()) {
        throw unknown(name);
      }
      return Map.of(species.get(), 1.0);
    }
    Map<Species, Double> members = new HashMap<>();
    for (String[] row : rows) {
      members.put(Species.of(row[1]), Double.valueOf(row[2]));
    }
    return members;
  }

  private static IllegalArgumentException unknown(String name) {
    List<String> known = new ArrayList<>(Composition.knownMixtures());
    Composition.knownSpecies().forEach(species -> known.add(species.formula()));
    List<String> spellings = new ArrayList<>(known);
    Composition.knownSpecies().forEach(species -> spellings.add(species.name()));
    String hint =
        spellings.stream()
            .filter(spelling -> resembles(name, spelling))
            .findFirst()
            .map(spelling -> " Did you mean '" + spelling + "'?")
            .orElse("");
    return new IllegalArgumentException(
        "There is no gas '" + name + "'." + hint + " Known: " + String.join(", ", known) + ".");
  }

  /** Whether the two differ by a zero for an O, or, being long enough to tell, by one slip. */
  private static boolean resembles(String typed, String spelling) {
    String one = typed.toLowerCase(Locale.ROOT).replace('0', 'o');
    String other = spelling.toLowerCase(Locale.ROOT);
    int shorter = Math.min(one.length(), other.length());
    int head = 0;
    while (head < shorter && one.charAt(head) == other.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    int differing = Math.max(one.length(), other.length()) - head - tail;
    boolean wordy = shorter >= 3 && other.chars().noneMatch(Character::isDigit);
    return differing == 0 || wordy && (differing <= 2 && head + tail > 0 || head == one.length());
  }
}
