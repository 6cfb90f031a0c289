package org.stanton.physics.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stanton.physics.Figures;
import org.stanton.physics.validity.Warning;

/** The species of a gas and their mole fractions, which are positive and add up to 1. */
public final class Composition {
  /** Smaller fractions change no property, and would make the mixture rules singular. */
  private static final double TRACE = 1e-15;

  /** Rounded fractions, such as three of 0.333, may miss their sum by this much. */
  private static final double ROUNDING = 0.0015;

  private final List<Species> species;
  private final List<Double> fractions;
  private final double typedSum;

  private Composition(List<Species> species, List<Double> fractions, double typedSum) {
    this.typedSum = typedSum;
    this.species = List.copyOf(species);
    this.fractions = List.copyOf(fractions);
  }

  /**
   * Reads a named mixture ({@code air}), a species ({@code CH4}, {@code methane}), or several of
   * either with their amounts by mole ({@code He:0.72 Xe:0.28}, {@code air:99% H2O:1%}). Letter
   * case does not matter, a decimal comma is accepted, and the amounts are scaled to a sum of 1;
   * see {@link #warning()}.
   *
   * @throws IllegalArgumentException with a message for the analyst, if the text cannot be read
   */
  public static Composition parse(String text) {
    CompositionParser.Typed typed = CompositionParser.read(text);
    Composition scaled = of(typed.amounts());
    return new Composition(scaled.species, scaled.fractions, typed.sum());
  }

  /**
   * The composition with these amounts by mole, scaled to a sum of 1.
   *
   * @throws IllegalArgumentException if an amount is negative, all are zero, or a species is not
   *     {@linkplain Species#isMixable() mixable}
   */
  public static Composition of(Map<Species, Double> amounts) {
    double sum = 0;
    for (Species member : Species.all()) {
      double amount = amounts.getOrDefault(member, 0.0);
      if (!(amount >= 0)) {
        throw new IllegalArgumentException("The amount of " + member + " must be zero or more.");
      }
      if (amount > 0 && !member.isMixable()) {
        throw new IllegalArgumentException(
            member + " cannot be part of a gas: the tables have no transport data for it.");
      }
      sum += amount;
    }
    if (!(sum > 0 && Double.isFinite(sum))) {
      throw new IllegalArgumentException("The amounts of a gas must add up to a number above 0.");
    }
    List<Species> species = new ArrayList<>();
    List<Double> fractions = new ArrayList<>();
    for (Species member : Species.all()) {
      double fraction = amounts.getOrDefault(member, 0.0) / sum;
      if (fraction > TRACE) {
        species.add(member);
        fractions.add(fraction);
      }
    }
    return new Composition(species, fractions, 1);
  }

  /** The names of the mixtures that {@link #parse} knows. */
  public static List<String> knownMixtures() {
    return List.copyOf(GasTables.MIXTURES.keySet());
  }

  /** The species that a composition can hold. */
  public static List<Species> knownSpecies() {
    return Species.all().stream().filter(Species::isMixable).toList();
  }

  /** The species that are present, in the order of {@link Species#all()}. */
  public List<Species> species() {
    return species;
  }

  /** The mole fraction of a species; 0 if it is absent. */
  public double moleFraction(Species member) {
    int index = species.indexOf(member);
    return index < 0 ? 0 : fractions.get(index);
  }

  /** The mass fraction of a species; 0 if it is absent. */
  public double massFraction(Species member) {
    return moleFraction(member) * member.molarMass() / molarMass();
  }

  /** The mean molar mass, kg/mol. */
  public double molarMass() {
    double sum = 0;
    for (int index = 0; index < species.size(); index++) {
      sum += fractions.get(index) * species.get(index).molarMass();
    }
    return sum;
  }

  /** A warning if it was read from amounts that add up to neither 1 nor 100, and were scaled. */
  public Optional<Warning> warning() {
    if (Math.abs(typedSum - 1) < ROUNDING || Math.abs(typedSum / 100 - 1) < ROUNDING) {
      return Optional.empty();
    }
    List<String> parts =
        species.stream()
            .map(member -> member + ":" + Figures.format(moleFraction(member)))
            .toList();
    return Optional.of(
        Warning.of(
            "scaled-composition",
            "The amounts of the gas add up to %s, so they were scaled to %s. Make them add up to 1 or to 100 %%."
                .formatted(Figures.format(typedSum), String.join(" ", parts))));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Composition that
        && species.equals(that.species)
        && fractions.equals(that.fractions);
  }

  @Override
  public int hashCode() {
    return 31 * species.hashCode() + fractions.hashCode();
  }

  /** The species with their mole fractions, in the form that {@link #parse} reads. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    for (int index = 0; index < species.size(); index++) {
      parts.add(species.get(index) + ":" + fractions.get(index));
    }
    return species.size() == 1 ? species.getFirst().formula() : String.join(" ", parts);
  }
}
