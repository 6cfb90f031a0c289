package org.stanton.physics.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stanton.physics.PhysicsException;

/** Expected values are exact, or from printed tables of Student's t. */
class PropagationTest {
  @Test
  void relativeUncertaintiesOfFactorsAddInQuadrature() {
    Budget speed =
        Propagation.budget(
            List.of(
                Estimate.typeB("scale", 0.8, 0.008),
                Estimate.typeB("shift", 32, 3),
                Estimate.typeB("interval", 50, 1)),
            x -> x[0] * x[1] / x[2]);
    double relative = Math.sqrt(0.01 * 0.01 + 9.0 / 1024 + 0.02 * 0.02);
    assertEquals(relative, speed.uncertainty() / speed.value(), 1e-6);
    assertEquals(
        List.of("shift", "interval", "scale"),
        speed.contributions().stream().map(row -> row.input().name()).toList());
    assertEquals(1, speed.contributions().stream().mapToDouble(Contribution::share).sum(), 1e-12);
    assertEquals(2, speed.coverageFactor(), 1e-9);
  }

  @Test
  void fewReadingsWidenTheInterval() {
    Estimate readings = Estimate.typeA("reading", 3, Math.sqrt(0.5), 4);
    Budget sum =
        Propagation.budget(
            List.of(readings, Estimate.typeB("offset", 0, Math.sqrt(0.5))), x -> x[0] + x[1]);
    assertEquals(1, sum.uncertainty(), 1e-12);
    assertEquals(16, sum.degreesOfFreedom(), 1e-9);
    assertEquals(2.17, sum.expandedUncertainty(), 0.005);
    assertEquals(12.706, Budget.coverageFactor(0.95, 1), 5e-4);
  }

  @Test
  void anInputAtItsLimitIsMovedOneWay() {
    Budget budget =
        Propagation.budget(
            List.of(Estimate.typeB("emissivity", 0, 0.1)), x -> x[0] < 0 ? Double.NaN : 3 * x[0]);
    assertEquals(0.3, budget.uncertainty(), 1e-12);
  }

  @Test
  void exactInputsGiveAnEmptyBudget() {
    Budget budget = Propagation.budget(List.of(Estimate.typeB("length", 2, 0)), x -> x[0]);
    assertEquals(0, budget.expandedUncertainty());
    assertEquals(List.of(), budget.contributions());
  }

  @Test
  void missingSensitivityNamesTheInput() {
    List<Estimate> inputs = List.of(Estimate.typeB("gap", 1, 0.1));
    PhysicsException refusal =
        assertThrows(
            PhysicsException.class,
            () -> Propagation.budget(inputs, x -> x[0] == 1 ? 1 : Double.NaN));
    assertTrue(refusal.getMessage().contains("gap"));
  }
}
