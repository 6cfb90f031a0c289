package org.stanton.cases.leontiev.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.stanton.core.CaseGases;
import org.stanton.core.Outcome;
import org.stanton.core.result.Result;
import org.stanton.model.Inputs;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.testkit.RandomCases;

/** Any tube conserves energy and solves, or fails with a reason that names an input. */
class RandomTubesTest {
  private final Inputs example = Tubes.open("air");
  private final RandomCases cases =
      RandomCases.of(Tubes.CATALOG.solverFor(example), 300)
          .impossibleIf(RandomTubesTest::cannotFlow);

  @Test
  void possibleTubesInRangeSolve() {
    cases.inRange(
        random -> RandomTubes.draw(example.copy(), random, false),
        (inputs, outcome) -> checkBalances(inputs, outcome.orThrow()));
  }

  @Test
  void otherTubesSolveOrNameAnInput() {
    cases.beyond(
        random -> RandomTubes.draw(example.copy(), random, true),
        (inputs, outcome) -> outcome.result().ifPresent(result -> checkBalances(inputs, result)));
  }

  /** A stream chokes, is drained or leaves the gas's states, or the parts do not fit together. */
  private static boolean cannotFlow(Outcome outcome) {
    return outcome
        .failure()
        .filter(
            failure ->
                failure.isBadInput()
                    || failure.cause().orElseThrow() instanceof TubeFailure known
                        && known.kind() != TubeFailure.Kind.NOT_CONVERGED)
        .isPresent();
  }

  /** Takes the enthalpies from the reported outlet states, so the whole chain is checked. */
  private static void checkBalances(Inputs inputs, Result result) {
    Gas gas = CaseGases.of(inputs);
    String supply = inputs.has("secondSupply") ? "secondSupply" : "receiver";
    GasState receiver =
        gas.at(inputs.number("receiver.temperature"), inputs.number("receiver.pressure"));
    GasState feed =
        gas.at(inputs.number(supply + ".temperature"), inputs.number(supply + ".pressure"));
    double backPressure =
        inputs.optionalNumber("diffuser.backPressure").orElse(result.value("recoveredPressure"));
    GasState hot = gas.at(receiver.temperature() + result.value("heating"), backPressure);
    GasState cold =
        gas.at(
            feed.temperature() - result.value("cooling"),
            feed.pressure() * result.value("jacketPressureRatio"));
    double crossing = result.value("wallMassFlow");
    double channelFlow = result.value("massFlow") + crossing;
    double jacketFlow = inputs.number("jacket.massFlow") - crossing;
    double gained = channelFlow * (hot.enthalpy() - receiver.enthalpy());
    double lost =
        jacketFlow * (feed.enthalpy() - cold.enthalpy())
            + crossing * (feed.enthalpy() - receiver.enthalpy());
    double rounding = 1e-8 * (channelFlow + jacketFlow) * receiver.cp();
    assertEquals(gained, lost, 1e-7 * Math.abs(gained) + rounding, "energy");
    assertTrue(channelFlow > 0 && jacketFlow > 0, "mass");
    assertTrue(result.value("recoveredPressure") >= backPressure, "back pressure");
    assertEquals(result.value("regime") == 3, result.value("exitMach") > 1 + 1e-9, "regime");
  }
}
