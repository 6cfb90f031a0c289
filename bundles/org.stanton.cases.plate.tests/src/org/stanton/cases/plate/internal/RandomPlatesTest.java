package org.stanton.cases.plate.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stanton.testkit.RandomCases.pick;
import static org.stanton.testkit.RandomCases.spread;
import static org.stanton.testkit.RandomCases.stretch;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stanton.core.CaseGases;
import org.stanton.core.SolverEntry;
import org.stanton.model.Inputs;
import org.stanton.physics.gas.GasState;
import org.stanton.testkit.RandomCases;

class RandomPlatesTest {

  private final Inputs example = Plates.open("laminar", "");

  static Stream<SolverEntry> solvers() {
    return Plates.CATALOG.solvers().stream()
        .filter(solver -> solver.plugin().equals("org.stanton.cases.plate"));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void casesInRangeSolve(SolverEntry solver) {
    cases(solver)
        .inRange(
            random -> inRange(random, solver.id().endsWith(Plates.LAYER)),
            (inputs, outcome) ->
                assertTrue(
                    outcome.orThrow().value("recoveryFactor") > 0
                        && outcome.orThrow().value("skinFriction") > 0));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void casesBeyondSolveOrNameAnInput(SolverEntry solver) {
    cases(solver)
        .beyond(
            this::beyond,
            (inputs, outcome) ->
                assertEquals(
                    1, new PlateSketcher().sketch(inputs, outcome.result()).views().size()));
  }

  /** A layer that ends before the plate does has no recovery factor there. */
  private static RandomCases cases(SolverEntry solver) {
    return RandomCases.of(solver, 40)
        .unsolvedIf(
            outcome ->
                outcome.orThrow().findScalar("recoveryFactor").orElseThrow().value().isEmpty());
  }

  private Inputs inRange(SplittableRandom random, boolean anyPrandtl) {
    Inputs inputs = example.copy();
    boolean isPerfect = random.nextBoolean();
    inputs.set("gas.model", isPerfect ? "perfect" : "thermal");
    inputs.set("gas.composition", pick(random, "air", "N2", "CO2", "He", "CH4", "He:0.72 Xe:0.28"));
    inputs.set("gas.prandtl", anyPrandtl ? spread(random, 0.1, 10) : spread(random, 0.5, 2));
    double mach =
        random.nextBoolean() ? spread(random, 0.01, 1) : random.nextDouble(1, isPerfect ? 10 : 5);
    double temperature = random.nextDouble(200, 300);
    double pressure = spread(random, 1e3, 1e6);
    inputs.set("stream.mach", mach);
    inputs.set("stream.temperature", temperature);
    inputs.set("stream.pressure", pressure);
    String regime = pick(random, "laminar", "laminar", "transition", "turbulent");
    boolean isLaminar = regime.equals("laminar");
    inputs.set("layer.regime", regime);
    GasState gas = CaseGases.of(inputs).at(temperature, pressure);
    double reynolds = isLaminar ? spread(random, 1e4, 1e7) : spread(random, 5e5, 1e8);
    double length =
        Math.clamp(reynolds * gas.kinematicViscosity() / (mach * gas.soundSpeed()), 1e-5, 1000);
    inputs.set("plate.length", length);
    inputs.set("layer.transitionStart", length * random.nextDouble(0.01, 0.9));
    inputs.set("layer.errorEstimate", Boolean.toString(random.nextInt(4) == 0));
    inputs.set(
        "wall.condition", pick(random, "adiabatic", "temperature", "heat-flux", "radiating"));
    inputs.set("wall.temperature", temperature * spread(random, 0.4, 4));
    inputs.set("wall.sinkTemperature", random.nextDouble(100, 400));
    double conduction = gas.conductivity() * temperature / length * Math.sqrt(reynolds);
    inputs.set(
        "wall.heatFlux", conduction * random.nextDouble(-0.02, 0.005) / Math.max(1, gas.prandtl()));
    if (random.nextInt(3) == 0) {
      // Well short of blow-off, also for the laminar part of a layer with transition.
      double scale =
          regime.equals("turbulent") ? 0.001 / (1 + 0.1 * mach * mach) : 0.25 / Math.sqrt(reynolds);
      inputs.set("blowing.rate", scale * random.nextDouble(-4, 1));
      inputs.set("blowing.start", random.nextBoolean() ? 0 : length * random.nextDouble(0, 0.5));
      inputs.set("blowing.end", length * random.nextDouble(0.55, 1.5));
    }
    return inputs;
  }

  private Inputs beyond(SplittableRandom random) {
    Inputs inputs = inRange(random, true);
    if (random.nextInt(8) == 0) {
      inputs.set("gas.model", pick(random, "peng-robinson", "constant"));
    }
    if (inputs.has("blowing")) {
      inputs.set("blowing.distribution", pick(random, "uniform", "similar"));
    }
    return stretch(inputs, random);
  }
}
