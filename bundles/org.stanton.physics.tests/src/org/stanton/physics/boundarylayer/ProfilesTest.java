package org.stanton.physics.boundarylayer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.physics.Cancellation;

/** The expected values are identities that hold exactly. */
class ProfilesTest {
  private static final EdgeFlow ACCELERATING = new EdgeFlow(x -> 100 + 200 * x, x -> 200);

  @Test
  void aSimilarPlateKeepsItsMomentumBalanceAndCroccosRelation() {
    Similarity plate =
        Similarity.isothermal(Fluids.slow(1, 1), new Similarity.Flow(0, 0, 1, 0), 310);
    double[] heights = plate.coordinates();
    double[] speeds = plate.speedRatios();
    double[] excesses = plate.totalEnthalpyExcesses();
    double momentum = 0;
    for (int node = 1; node < heights.length; node++) {
      double speed = (speeds[node - 1] + speeds[node]) / 2;
      momentum += speed * (1 - speed) * (heights[node] - heights[node - 1]);
      assertEquals(1 - speeds[node], excesses[node] / (10 * Fluids.CP), 1e-6);
    }
    Fluids.assertClose(plate.shear(), momentum, 1e-3);
  }

  @Test
  void aSpeciesOfUnitSchmidtNumberFollowsTheSpeed() {
    LayerProfile profile =
        BoundaryLayer.of(Fluids.slow(1, 0.7), EdgeFlow.uniform(1), new double[] {1})
            .species(Species.givenAtWall(1, 1, x -> 0))
            .solve(Cancellation.NEVER)
            .profile(0);
    assertArrayEquals(profile.speedRatios(), profile.fractions(), 1e-6);
  }

  @Test
  void theEdgeKeepsItsTotalEnthalpyAndEntropy() {
    Layer layer = accelerated(Fluid.of(Fluids.sutherlandAir(), 300, 1e5), Regime.laminar());
    double temperature = 300 - (300.0 * 300 - 100 * 100) / (7 * Fluids.GAS_CONSTANT);
    Fluids.assertClose(temperature, Fluids.last(layer, Output.EDGE_TEMPERATURE), 1e-9);
    Fluids.assertClose(
        1e5 * Math.pow(temperature / 300, 3.5), Fluids.last(layer, Output.EDGE_PRESSURE), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theIntermittencyAloneIsThatOfTheMarch(boolean heats) {
    Fluid air = Fluid.of(Fluids.sutherlandAir(), 300, 1e4);
    Fluid fluid = heats ? air : air.withoutFrictionalHeating();
    Regime regime = Regime.transitionAt(0.5);
    Layer layer = accelerated(fluid, regime);
    assertArrayEquals(
        layer.values(Output.INTERMITTENCY),
        regime.intermittency(fluid, ACCELERATING, x -> 1, layer.positions()),
        1e-9);
  }

  private static Layer accelerated(Fluid fluid, Regime regime) {
    return BoundaryLayer.of(fluid, ACCELERATING, Stations.uniform(1, 20))
        .regime(regime)
        .solve(Cancellation.NEVER);
  }
}
