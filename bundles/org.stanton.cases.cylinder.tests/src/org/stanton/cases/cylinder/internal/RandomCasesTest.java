package org.stanton.cases.cylinder.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stanton.cases.cylinder.internal.Cylinders.assertNear;
import static org.stanton.testkit.RandomCases.spread;
import static org.stanton.testkit.RandomCases.stretch;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stanton.cases.cylinder.internal.finned.AnnularFin;
import org.stanton.cases.cylinder.internal.sketch.CylinderSketcher;
import org.stanton.core.CaseGases;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.core.result.Result;
import org.stanton.model.Inputs;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.testkit.RandomCases;

class RandomCasesTest {
  private static final List<String> GASES =
      List.of("air", "N2", "CO2", "He", "CH4", "He:0.72 Xe:0.28");

  static Stream<SolverEntry> solvers() {
    return Cylinders.CATALOG.solvers(Cylinders.CATALOG.findKind("cylinder").orElseThrow()).stream()
        .filter(solver -> solver.plugin().equals("org.stanton.cases.cylinder"));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everyPossibleCaseInRangeSolvesAndBalances(SolverEntry solver) {
    List<Inputs> examples = examples(solver);
    RandomCases.of(solver, 100)
        .inRange(
            random -> withRods(inRange(examples, random), solver, random),
            (inputs, outcome) -> {
              if (inputs.has("fins")) {
                assertFinBalances(inputs, outcome.orThrow());
              } else {
                assertSurfaceBalances(inputs, outcome.orThrow());
              }
            });
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void anyOtherCaseSolvesOrNamesAnInput(SolverEntry solver) {
    List<Inputs> examples = examples(solver);
    RandomCases.of(solver, 100)
        .beyond(
            random -> {
              Inputs inputs = withRods(inRange(examples, random), solver, random);
              inputs.set("gas.model", random.nextInt(4) == 0 ? "peng-robinson" : "thermal");
              return stretch(inputs, random);
            },
            (inputs, outcome) -> {
              outcome
                  .result()
                  .flatMap(result -> result.findScalar("finEfficiency"))
                  .map(efficiency -> efficiency.value().orElseThrow())
                  .ifPresent(efficiency -> assertTrue(efficiency > 0 && efficiency <= 1));
              assertEquals(
                  2, new CylinderSketcher().sketch(inputs, outcome.result()).views().size());
            });
  }

  private static void assertSurfaceBalances(Inputs inputs, Result result) {
    if (result.findScalar("heatPerLength").isPresent()
        && result.findProfile("surface").isPresent()) {
      double[] flux = result.profile("surface").column("heatFlux").toArray();
      double mean = (Arrays.stream(flux).sum() - (flux[0] + flux[180]) / 2) / 180;
      assertNear(
          result.value("heatPerLength"), Math.PI * inputs.number("tube.diameter") * mean, 1e-4);
      assertTrue(
          Arrays.stream(result.profile("surface").column("nusselt").toArray())
              .allMatch(each -> each > 0));
    }
  }

  private static void assertFinBalances(Inputs inputs, Result result) {
    double efficiency = result.value("finEfficiency");
    assertTrue(efficiency > 0 && efficiency < 1);
    double root = inputs.number("tube.diameter") / 2;
    double thickness = inputs.number("fins.thickness");
    AnnularFin fin =
        new AnnularFin(
            root,
            (inputs.number("fins.diameter") + thickness) / 2,
            thickness,
            inputs.number("fins.conductivity"));
    assertNear(
        efficiency,
        fin.varying(result.value("heatTransferCoefficient"), share -> 1).efficiency(),
        1e-4);
    if (inputs.has("bank")) {
      Gas gas = CaseGases.of(inputs);
      GasState inlet =
          gas.at(inputs.number("stream.temperature"), inputs.number("stream.pressure"));
      double gained =
          inlet.density()
              * inputs.number("stream.speed")
              * inputs.number("bank.transversePitch")
              * (gas.at(result.value("outletTemperature"), inlet.pressure()).enthalpy()
                  - inlet.enthalpy());
      assertNear(gained, inputs.number("bank.rows") * result.value("heatPerLength"), 1e-6);
    }
  }

  private static List<Inputs> examples(SolverEntry solver) {
    return Stream.of("smooth", "bank", "finned")
        .map(Cylinders::open)
        .filter(inputs -> Runner.objection(inputs, solver).isEmpty())
        .toList();
  }

  private static Inputs inRange(List<Inputs> examples, SplittableRandom random) {
    Inputs inputs = examples.get(random.nextInt(examples.size())).copy();
    inputs.set("gas.composition", GASES.get(random.nextInt(GASES.size())));
    inputs.set("stream.temperature", random.nextDouble(250, 600));
    inputs.set("wall.temperature", random.nextDouble(250, 600));
    inputs.set("stream.pressure", spread(random, 5e4, 1e6));
    double diameter = spread(random, 0.01, 0.1);
    inputs.set("tube.diameter", diameter);
    double film = (inputs.number("stream.temperature") + inputs.number("wall.temperature")) / 2;
    double viscosity =
        CaseGases.of(inputs).at(film, inputs.number("stream.pressure")).kinematicViscosity();
    inputs.set(
        "stream.speed",
        (inputs.has("fins") ? spread(random, 2550, 42_000) : spread(random, 1, 3e5))
            * viscosity
            / diameter);
    if (inputs.has("fins")) {
      double rim = diameter * random.nextDouble(1.2, 2.4);
      inputs.set("fins.diameter", rim);
      inputs.set("fins.gap", diameter * spread(random, 0.034, 0.69));
      inputs.set("fins.thickness", spread(random, 2e-4, 2e-3));
      inputs.set("fins.conductivity", spread(random, 10, 400));
      if (inputs.has("bank")) {
        inputs.set("bank.rows", random.nextInt(1, 12));
        inputs.set("bank.layout", random.nextBoolean() ? "staggered" : "in-line");
        inputs.set("bank.transversePitch", rim * random.nextDouble(1, 2));
        inputs.set("bank.rowPitch", rim * random.nextDouble(1, 2));
      }
      return inputs;
    }
    inputs.set("stream.turbulence", spread(random, 1e-3, 0.2));
    inputs.set("stream.blockage", Math.max(0, random.nextDouble(-0.2, 0.2)));
    inputs.set("tube.yaw", random.nextBoolean() ? 90 : random.nextDouble(45, 135));
    inputs.set("tube.yawModel", List.of("sparrow", "spbpu", "independence").get(random.nextInt(3)));
    return inputs;
  }

  private static Inputs withRods(Inputs inputs, SolverEntry solver, SplittableRandom random) {
    if (solver.solver() instanceof BareTubeSolver && random.nextBoolean()) {
      double diameter = inputs.number("tube.diameter");
      inputs.set("rods.diameter", diameter * random.nextDouble(0.012, 0.031));
      inputs.set("rods.gap", diameter * Math.max(0, random.nextDouble(-0.018, 0.018)));
      inputs.set("rods.angle", random.nextDouble(50, 60));
    }
    return inputs;
  }
}
