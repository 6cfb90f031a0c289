package org.stanton.cases.graphite.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stanton.cases.graphite.internal.Channels.assertWithin;
import static org.stanton.testkit.RandomCases.pick;
import static org.stanton.testkit.RandomCases.spread;
import static org.stanton.testkit.RandomCases.stretch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stanton.cases.graphite.internal.surface.Carbon;
import org.stanton.cases.graphite.internal.surface.Exchange;
import org.stanton.cases.graphite.internal.surface.Parcel;
import org.stanton.cases.graphite.internal.surface.RateLaw;
import org.stanton.cases.graphite.internal.surface.SpeciesSet;
import org.stanton.core.SolverEntry;
import org.stanton.core.result.Column;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.model.Inputs;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Species;
import org.stanton.testkit.RandomCases;

class RandomChannelsTest {
  private static final String[] GASES = {
    "air", "O2", "CO2", "N2", "Ar", "He", "O2:0.1 CO2:0.2 H2O:0.2 N2:0.5"
  };
  private static final String[] LAWS = {
    "diffusion-limit", "scala-slow", "scala-fast", "nsc", "custom"
  };

  private final Inputs example = Channels.open("jet", "solver=marching");

  static Stream<SolverEntry> solvers() {
    return Channels.CATALOG.solvers().stream()
        .filter(solver -> solver.plugin().equals("org.stanton.cases.graphite"));
  }

  @Test
  void theSurfaceConservesMassElementsAndEnergy() {
    SplittableRandom random = new SplittableRandom(11);
    Composition gas = Composition.parse(GASES[GASES.length - 1]);
    SpeciesSet species = new SpeciesSet(List.of(gas));
    Parcel edge = species.parcel(gas, 300);
    Species solid = Species.of("C(gr)");
    for (int index = 0; index < 300; index++) {
      double temperature = random.nextDouble(800, 3900);
      double[] enthalpies = species.enthalpies(temperature);
      Optional<RateLaw> law =
          random.nextBoolean() ? Optional.of(RateLaw.NAGLE_STRICKLAND_CONSTABLE) : Optional.empty();
      Exchange exchange =
          new Carbon(101_325, law, random.nextBoolean())
              .at(edge, temperature, enthalpies)
              .exchange(spread(random, 1e-3, 10), edge.totalMoles());
      double carbon = exchange.permeability() / solid.molarMass();
      for (char element : "CHNO".toCharArray()) {
        assertWithin(
            1e-12,
            atoms(species, edge.moles(), element) + (element == 'C' ? carbon : 0),
            atoms(species, exchange.moles(), element));
      }
      double entering =
          SpeciesSet.dot(edge.moles(), enthalpies) + carbon * solid.molarEnthalpy(temperature);
      assertEquals(entering, SpeciesSet.dot(exchange.moles(), enthalpies) + exchange.heat(), 1e-4);
      assertTrue(Arrays.stream(exchange.moles()).allMatch(amount -> amount >= 0));
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everyPossibleCaseInRangeSolvesAndLosesWhatItsFluxCarriesOff(SolverEntry solver) {
    RandomCases.of(solver, 100)
        .inRange(
            random -> possible(random, solver.id()),
            (inputs, outcome) -> assertLoss(outcome.orThrow()));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void anyOtherCaseSolvesOrNamesAnInput(SolverEntry solver) {
    RandomCases.of(solver, 100)
        .beyond(
            random -> stretch(possible(random, solver.id()), random),
            (inputs, outcome) ->
                assertFalse(
                    new ChannelSketcher()
                        .sketch(inputs, outcome.result())
                        .views()
                        .getFirst()
                        .elements()
                        .isEmpty()));
  }

  private static void assertLoss(Result result) {
    Profile history = result.profile("history");
    Column rate = history.column("massLossRate");
    double lower = 0;
    double upper = 0;
    for (int row = 1; row < history.size(); row++) {
      double step = history.coordinate().value(row) - history.coordinate().value(row - 1);
      lower += step * Math.min(rate.value(row), rate.value(row - 1));
      upper += step * Math.max(rate.value(row), rate.value(row - 1));
    }
    double lost = result.value("massLost");
    assertTrue(lost >= 0.995 * lower - 1e-12 && lost <= 1.005 * upper + 1e-12);
  }

  private Inputs possible(SplittableRandom random, String solver) {
    Inputs inputs = example.with("solver", solver);
    double bore = spread(random, 0.02, 0.1);
    inputs.set("gas.composition", solver.endsWith("paper") ? "air" : pick(random, GASES));
    inputs.set("channel.diameter", bore);
    inputs.set("channel.outerDiameter", bore * random.nextDouble(1.1, 1.5));
    inputs.set("channel.length", bore * random.nextDouble(2, 5));
    inputs.set("slot.height", bore * random.nextDouble(0.02, 0.08));
    inputs.set("slot.speed", spread(random, 20, 150));
    inputs.set("slot.temperature", random.nextDouble(280, 500));
    inputs.set("stream.pressure", spread(random, 5e4, 2e5));
    inputs.set("wall.temperature", random.nextDouble(1000, 3000));
    inputs.set("duration", spread(random, 1, 1000));
    inputs.set("method.cells", random.nextInt(8, 30));
    inputs.set("method.viscosity", pick(random, "gas", "sutherland"));
    inputs.set("chemistry.sublimation", Boolean.toString(random.nextBoolean()));
    if (!solver.endsWith("marching")) {
      return inputs;
    }
    inputs.set("channel.leadLength", random.nextInt(2) * 0.01);
    inputs.set("stream.speed", inputs.number("slot.speed") * random.nextDouble(0.01, 0.4));
    inputs.set("slot.composition", pick(random, GASES));
    inputs.set("chemistry.kinetics", pick(random, LAWS));
    inputs.set("chemistry.order", random.nextDouble(0, 1.5));
    inputs.set("method.factorRule", pick(random, "material", "enthalpy", "density", "fixed"));
    switch (random.nextInt(6)) {
      case 0 -> {
        inputs.set("wall.heating", "heater");
        inputs.set("chemistry.kinetics", pick(random, Arrays.copyOfRange(LAWS, 1, LAWS.length)));
        inputs.set("wall.heaterPower", bore * random.nextDouble(0, 4e6));
      }
      case 1 -> {
        inputs.set("wall.material", "dry-ice");
        inputs.set("wall.heating", "none");
      }
      case 2 -> inputs.set("slot", "none");
      default -> {
        inputs.set("wall.exitTemperature", random.nextDouble(1000, 3000));
        inputs.set("method.thermalHistory", Boolean.toString(random.nextBoolean()));
      }
    }
    return inputs;
  }

  private static double atoms(SpeciesSet species, double[] moles, char element) {
    double sum = 0;
    for (int index = 0; index < moles.length; index++) {
      String formula = species.members().get(index).formula() + " ";
      int place = formula.indexOf(element);
      sum +=
          place < 0
              ? 0
              : moles[index] * Math.max(1, Character.digit(formula.charAt(place + 1), 10));
    }
    return sum;
  }
}
