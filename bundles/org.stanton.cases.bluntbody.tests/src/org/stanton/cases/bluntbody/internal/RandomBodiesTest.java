package org.stanton.cases.bluntbody.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stanton.testkit.RandomCases.spread;
import static org.stanton.testkit.RandomCases.stretch;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stanton.core.SolverEntry;
import org.stanton.model.Inputs;
import org.stanton.testkit.RandomCases;

class RandomBodiesTest {
  private static final List<String> SHAPES =
      List.of("sphere", "ellipsoid", "cylinder", "elliptic-cylinder", "sphere-cone", "contour");

  private final Inputs example = Bodies.open("contour");

  static Stream<SolverEntry> solvers() {
    return Bodies.CATALOG.solvers().stream()
        .filter(solver -> solver.plugin().equals("org.stanton.cases.bluntbody"));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void casesInRangeSolve(SolverEntry solver) {
    boolean isFlight = solver.id().matches(".*(sutton-graves|detra-kemp-riddell)");
    cases(solver)
        .inRange(
            random -> inRange(random, isFlight),
            (inputs, outcome) -> assertTrue(outcome.orThrow().value("stagnationHeatFlux") > 0));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void casesBeyondSolveOrNameAnInput(SolverEntry solver) {
    cases(solver)
        .beyond(
            this::beyond,
            (inputs, outcome) ->
                assertFalse(new BodySketcher().sketch(inputs, outcome.result()).views().isEmpty()));
  }

  private static RandomCases cases(SolverEntry solver) {
    return RandomCases.of(solver, 40)
        .unsolvedIf(outcome -> Bodies.warns(outcome.orThrow(), "no-convergence"));
  }

  private Inputs inRange(SplittableRandom random, boolean isFlight) {
    Inputs inputs = example.copy();
    String shape = SHAPES.get(random.nextInt(SHAPES.size()));
    inputs.set("nose.shape", isFlight && shape.endsWith("cylinder") ? "sphere" : shape);
    double mach = random.nextDouble(isFlight ? 6 : 2, 10);
    double temperature = random.nextDouble(180, 240);
    inputs.set("stream.mach", mach);
    inputs.set("stream.temperature", temperature);
    inputs.set("stream.pressure", spread(random, 100, 3e4));
    inputs.set("gas.model", random.nextInt(3) == 0 ? "thermal" : "perfect");
    inputs.set("gas.prandtl", random.nextDouble(0.6, 1));
    inputs.set("gas.viscosityLaw", random.nextBoolean() ? "power" : "sutherland");
    double size = spread(random, 0.01, 1);
    inputs.set("nose.radius", size);
    inputs.set("nose.axialSemiAxis", size);
    inputs.set("nose.radialSemiAxis", size * spread(random, 0.5, 2));
    inputs.set("nose.coneAngle", random.nextDouble(0, 40));
    inputs.set("nose.length", size * random.nextDouble(1.1, 7));
    double ratio = spread(random, 0.5, 2);
    for (int point = 1; point <= 6; point++) {
      double angle = (point - 1) * 0.28;
      inputs.set("nose.points." + point + ".x", size * (1 - Math.cos(angle)));
      inputs.set("nose.points." + point + ".radius", size * ratio * Math.sin(angle));
    }
    inputs.set("pressure.model", random.nextInt(4) == 0 ? "newton" : "sonic-point");
    inputs.set("wall.condition", random.nextInt(4) == 0 ? "radiating" : "temperature");
    inputs.set(
        "wall.temperature",
        Math.max(60, temperature * (1 + 0.2 * mach * mach) * random.nextDouble(0.05, 0.5)));
    inputs.set("wall.emissivity", random.nextDouble(0.1, 1));
    inputs.set(
        "layer.regime",
        List.of("laminar", "laminar", "transition", "turbulent").get(random.nextInt(4)));
    inputs.set("layer.transitionStart", size * random.nextDouble(0.05, 1.5));
    inputs.set("layer.profilePosition", random.nextDouble());
    inputs.set("layer.errorEstimate", Boolean.toString(random.nextInt(4) == 0));
    return inputs;
  }

  private Inputs beyond(SplittableRandom random) {
    Inputs inputs = inRange(random, false);
    if (random.nextInt(3) == 0) {
      inputs.set("gas.model", random.nextInt(8) == 0 ? "peng-robinson" : "thermal");
      inputs.set(
          "gas.composition",
          List.of("CO2", "He", "H2", "CH4", "He:0.72 Xe:0.28").get(random.nextInt(5)));
    }
    return stretch(inputs, random);
  }
}
