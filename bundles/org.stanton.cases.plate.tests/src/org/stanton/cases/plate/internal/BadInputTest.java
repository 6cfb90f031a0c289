package org.stanton.cases.plate.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stanton.cases.plate.internal.Plates.LAYER;
import static org.stanton.cases.plate.internal.Plates.codes;
import static org.stanton.cases.plate.internal.Plates.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;

class BadInputTest {
  @ParameterizedTest
  @CsvSource({
    "boundary-layer, plate.length=0, plate.length",
    "boundary-layer, stream.mach=0, stream.mach",
    "boundary-layer, gas.model=thermal stream.mach=20, stream.mach",
    "ackermann, gas.model=thermal stream.mach=20, stream.mach",
    "boundary-layer, gas.model=thermal stream.temperature=10, stream.temperature",
    "boundary-layer, blowing.start=1, blowing.start",
    "boundary-layer, blowing.rate=0.2, blowing.rate",
    "boundary-layer, blowing.rate=0.01 blowing.distribution=similar, blowing.rate",
    "boundary-layer, wall.condition=heat-flux wall.heatFlux=1e7, wall.heatFlux",
    "square-root, wall.condition=heat-flux wall.heatFlux=1e7, wall.heatFlux",
    "square-root, gas.prandtl=1000 blowing.rate=0.01, blowing.rate",
    "johnson-rubesin, gas.prandtl=0.2 plate.length=1e-5, plate.length"
  })
  void refusalNamesTheInput(String solver, String settings, String input) {
    InputException refusal =
        assertThrows(InputException.class, () -> solve(solver, "laminar", settings));
    assertEquals(input, refusal.problems().getFirst().path());
  }

  @ParameterizedTest
  @CsvSource({
    "ackermann, stream.mach=2, other-regime",
    "square-root, blowing.rate=0.002, blow-off",
    "square-root, wall.condition=heat-flux, varying-wall",
    "boundary-layer, stream.mach=10 stream.pressure=30, viscous-interaction",
    "boundary-layer, gas.prandtl=0.05, out-of-range",
    "boundary-layer, gas.model=thermal stream.mach=14 wall.condition=temperature, no-recovery-factor"
  })
  void doubtIsSaid(String solver, String settings, String code) {
    assertTrue(codes(solve(solver, "laminar", settings)).contains(code));
  }

  @Test
  void blowOffEndsTheProfileAndLeavesTheTrailingEdgeEmpty() {
    Result result = solve(LAYER, "laminar", "stream.mach=0.1 blowing.rate=0.01");
    assertEquals(List.of("blow-off"), codes(result));
    double reynolds = result.value("reynolds") * result.value("blowOffPosition") / 0.1;
    assertEquals(0.7456, 1e-4 * reynolds, 0.015);
    assertTrue(result.findScalar("recoveryFactor").orElseThrow().value().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {LAYER, "square-root"})
  void wallAtTheRecoveryTemperatureKeepsItsCoefficient(String solver) {
    double recovery = solve(solver, "laminar", "").value("adiabaticWallTemperature");
    String wall = "wall.condition=temperature wall.temperature=";
    Result level = solve(solver, "laminar", wall + recovery);
    double near = solve(solver, "laminar", wall + (recovery - 5)).value("heatTransferCoefficient");
    double gridError =
        level.findScalar("heatFluxError").map(each -> each.value().orElseThrow()).orElse(1e-6);
    assertEquals(0, level.value("heatFlux"), gridError);
    assertEquals(near, level.value("heatTransferCoefficient"), 0.01 * near);
  }
}
