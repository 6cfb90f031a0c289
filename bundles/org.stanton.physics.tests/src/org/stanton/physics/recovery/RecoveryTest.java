package org.stanton.physics.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.physics.gas.Flow;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.gas.Gases;

/**
 * The expected values are exact limits, or come from an independent program of the same formulas.
 */
class RecoveryTest {
  @ParameterizedTest
  @CsvSource({
    "pohlhausen, 0.8417, 0.4397", "square-root, 0.8426, 0.4472", "ackermann, 0.8921, 0.5848",
    "johnson-rubesin, 0.9475, 0.8551", "seban, 0.9642, 0.8827", "tucker-maslen, 0.8773, 0.5407"
  })
  void eachNameLeadsToItsOwnFormula(String id, double inAir, double inMixture) {
    RecoveryFormula formula = RecoveryFormula.find(id).orElseThrow();
    assertEquals(inAir, formula.factor(new RecoveryConditions(0.71, 1e7, 2)), 5e-5);
    assertEquals(inMixture, formula.factor(new RecoveryConditions(0.2, 1e7, 2)), 5e-5);
    assertEquals(1, formula.factor(new RecoveryConditions(1, 1e7, 2)), 1e-4);
  }

  @Test
  void theThreeLayerTheoryTakesThePlatesFriction() {
    // At this Reynolds number the skin friction is 0.002.
    double reynolds = Math.pow(0.0592 / 0.002, 5);
    assertEquals(
        0.8801, RecoveryFormula.VAN_DRIEST.factor(new RecoveryConditions(0.71, reynolds, 2)), 5e-5);
    assertEquals(0.8003, RecoveryFactors.threeLayer(0.2, 0.002), 5e-5);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "laminar-exact.csv", numLinesToSkip = 1)
  void solvesTheLaminarPlate(double prandtl, double expected) {
    assertEquals(
        expected, RecoveryFormula.POHLHAUSEN.factor(new RecoveryConditions(prandtl, 1e5, 0)), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"-1, 1", "-0.5, 0.912691", "0, 0.89", "1, 0.868151", "6, 0.836279", "1e20, 0.801802"})
  void blowingLowersItAndSuctionRaisesIt(double transfer, double expected) {
    assertEquals(expected, RecoveryFactors.permeable(0.89, transfer), 5e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-3, 1e-3})
  void theSeriesForWeakBlowingJoinsTheFormula(double transfer) {
    assertEquals(
        RecoveryFactors.permeable(0.6, transfer),
        RecoveryFactors.permeable(0.6, transfer * (1 - 1e-9)),
        1e-10);
  }

  @Test
  void aCurtainFadesFromTheStripToTheSolidWall() {
    assertEquals(0.5, RecoveryFactors.behindPorousStrip(0.9, 0.5, 0, 1e4), 1e-15);
    // The mixing term is 1 + 0.25 × 124e5 / 1e5 = 32, and 32^−0.8 = 1/16.
    assertEquals(0.875, RecoveryFactors.behindPorousStrip(0.9, 0.5, 124e5, 1e4), 1e-12);
  }

  @Test
  void aCylinderHasAFormulaForItsFrontOnly() {
    assertEquals(1, RecoveryFactors.cylinderFront(0.64, 0), 1e-15);
    assertEquals(0.8, RecoveryFactors.cylinderFront(0.64, Math.PI / 6), 1e-15);
    assertThrows(IllegalArgumentException.class, () -> RecoveryFactors.cylinderFront(0.64, 3));
  }

  @Test
  void aWarningNamesTheValueAndTheRange() {
    assertEquals(
        List.of(), RecoveryFormula.ACKERMANN.warnings(new RecoveryConditions(0.71, 1e7, 2)));
    String message =
        RecoveryFormula.ACKERMANN
            .warnings(new RecoveryConditions(0.21, 1e7, 2))
            .getFirst()
            .message();
    assertTrue(message.contains("0.21") && message.contains("0.5 to 2"), message);
    assertEquals(2, RecoveryFormula.SEBAN.warnings(new RecoveryConditions(0.71, 1e4, 2)).size());
  }

  @Test
  void givesTheAdiabaticWallOfAPerfectGas() {
    Gas gas = Gases.caloricallyPerfect(1.4, 287.05, 0.71, temperature -> 1e-5);
    GasState edge = gas.at(200, 1e5);
    assertEquals(
        344,
        RecoveryFactors.adiabaticWall(gas, new Flow(edge, 2 * edge.soundSpeed()), 0.9)
            .temperature(),
        1e-9);
  }
}
