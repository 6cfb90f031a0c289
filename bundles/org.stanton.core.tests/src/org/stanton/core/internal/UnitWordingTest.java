package org.stanton.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.model.UnitSystem;
import org.stanton.physics.validity.ValidRange;

/** The expected amounts follow from the definitions of the units. */
class UnitWordingTest {
  private final UnitWording metric = new UnitWording(UnitSystem.ENGINEERING);
  private final UnitWording customary = new UnitWording(UnitSystem.US_CUSTOMARY);

  @Test
  void aRangeThatWasLeftIsRestatedFromItsExactValues() {
    ValidRange range = new ValidRange("wall temperature", "K", 293.15, 373.15);
    assertEquals(
        "Bismuth: wall temperature 110 °C is outside the valid range, 20 to 100 °C. Move it 2 mm.",
        metric.of(range.check("Bismuth", 383.15).orElseThrow().advising("Move it 0.002 m.")));
  }

  @Test
  void aRangeOfDifferencesIsNotShifted() {
    ValidRange range = new ValidRange("temperature difference", "K", 1, 50);
    assertEquals("1 to 50 K", metric.of(range).ends());
  }

  @Test
  void anAltitudeIsNotGivenInMillimetres() {
    assertEquals("0 to 86000 m", metric.of(new ValidRange("altitude", "m", 0, 86_000)).ends());
  }

  @Test
  void amountsInASentenceAreRestated() {
    assertEquals(
        "It condenses at -85.3 °C and 9.46 bar: stop.",
        metric.of("It condenses at 187.85 K and 946000 Pa: stop."));
    assertEquals(
        "From 1 to 2 in (near 10 in).", customary.of("From 25.4 to 50.8 mm (near 0.254 m)."));
  }

  @Test
  void aRangeThatAStudyQuotesAsTextIsRestated() {
    assertEquals(
        "Runs: wall temperature 1605 °C is outside the valid range, 1627 to 1727 °C.",
        metric.of("Runs: wall temperature 1878 K is outside the valid range, 1900 to 2000 K."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The cooling is 31.4 K, or at least 0.5 K.",
        "The subcooling stays at 5 K.",
        "A temperature difference 200 K is outside the valid range, 1 to 150 K.",
        "See run 3 m.csv and run-3 m here.",
        "It is 2 m2, 3 mV or 4 m K/W.",
        "Its viscosity is 1.8e-5 Pa s."
      })
  void whatIsInDoubtStaysAsItIs(String sentence) {
    assertEquals(sentence, customary.of(sentence));
  }
}
