package org.stanton.cases.graphite.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.stanton.cases.graphite.internal.burning.History;
import org.stanton.cases.graphite.internal.burning.Moment;
import org.stanton.cases.graphite.internal.burning.RingHeat;
import org.stanton.cases.graphite.internal.flow.Channel;
import org.stanton.cases.graphite.internal.flow.Feed;
import org.stanton.cases.graphite.internal.flow.Marching;
import org.stanton.cases.graphite.internal.flow.Slot;
import org.stanton.cases.graphite.internal.flow.Station;
import org.stanton.cases.graphite.internal.flow.Streams;
import org.stanton.cases.graphite.internal.surface.Carbon;
import org.stanton.cases.graphite.internal.surface.DryIce;
import org.stanton.cases.graphite.internal.surface.Parcel;
import org.stanton.cases.graphite.internal.surface.Vapour;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;
import org.stanton.physics.Figures;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.gas.Gases;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warning;

/** Holds a solved case against the ranges of the laws that it used. */
final class Doubts {
  static final String PAPER =
      "A Russian study of a graphite channel under a wall jet, whose title and authors are missing from our copy";

  private static final Formula RUNS =
      Formula.of(
          "The paper's runs",
          PAPER + "; the margins around its one rig are ours",
          new ValidRange("slot speed", "m/s", 25.9, 114),
          new ValidRange("slot temperature", "K", 270, 310),
          new ValidRange("pressure", "Pa", 9e4, 1.1e5),
          ValidRange.of("slot height over bore", 0.04, 0.06),
          ValidRange.of("length over bore", 0, 5),
          new ValidRange("wall temperature", "K", 1900, 2000));

  /** The inputs that move each quantity of a range most. */
  static final Map<String, String> INPUTS =
      Map.of(
          "slot speed",
          "slot.speed",
          "slot temperature",
          "slot.temperature",
          "pressure",
          "stream.pressure",
          "slot height over bore",
          "slot.height",
          "length over bore",
          "channel.length",
          "wall temperature",
          "wall",
          "permeability",
          "gas.composition",
          "departure from the ideal gas",
          "stream.pressure");

  private static final Formula JET =
      Formula.of(
          "Decay of the wall jet",
          "The paper's fit for a plane jet, which it confirmed in the cold tube",
          ValidRange.of("slot Reynolds number", 3000, Double.POSITIVE_INFINITY),
          ValidRange.of("central speed over slot speed", 0, 1.0 / 3),
          ValidRange.of("slot density over central density", 0.8, 1.25),
          ValidRange.of("recession over slot height", 0, 1));
  private static final Formula PLAIN =
      Formula.of(
          "Entrance of a plain channel",
          "Our extension of the same integral method",
          ValidRange.of("Reynolds number of the bore", 1e4, Double.POSITIVE_INFINITY),
          ValidRange.of("layer thickness over bore radius", 0, 1));
  private static final Formula LAW =
      Formula.of(
          "Turbulent wall law",
          "Kutateladze and Leontiev, as the paper has it; the relative law is reconstructed",
          ValidRange.of("Reynolds number of the momentum thickness", 0, 1e4),
          ValidRange.of("permeability", 0, 0.5),
          ValidRange.of("Mach number", 0, 0.5));
  private static final Formula DIFFUSION_LIMIT =
      Formula.of(
          "Diffusion limit for oxygen",
          "The threshold that the paper states",
          new ValidRange("wall temperature", "K", 1500, Double.POSITIVE_INFINITY));
  private static final Formula SLOW_OXIDISERS =
      Formula.of(
          "Diffusion limit for CO2 and H2O",
          "Thakre and Yang 2008, doi:10.2514/1.34946, for rocket nozzles",
          new ValidRange("wall temperature", "K", 2800, Double.POSITIVE_INFINITY));
  private static final Formula KINETICS =
      Formula.of(
          "Finite-rate burning",
          "Scala 1962 (unchecked against the original), Nagle and Strickland-Constable 1962, Bradley et al. 1984 (checked against secondary sources only)",
          ValidRange.of("Damköhler number", 10, Double.POSITIVE_INFINITY));
  private static final Formula VAPOUR =
      Formula.of(
          "Carbon vapour",
          "Equilibrium of C, C2, C3 and CN, with data of McBride, Gordon and Reno 1993; heavier species are left out");
  private static final double NOTICEABLE_VAPOUR = 1e-3;
  private static final Set<String> FUELS = Set.of("CH4", "C2H6", "C3H8", "H2", "CO");

  private final Setup setup;
  private final Streams streams;
  private final History history;
  private final Result.Builder result;
  private final List<Station> stations = new ArrayList<>();
  private final double coldest;
  private final double hottest;

  Doubts(Setup setup, History history, Result.Builder result) {
    this.setup = setup;
    this.history = history;
    this.result = result;
    streams = setup.streams();
    history.moments().forEach(moment -> stations.addAll(moment.stations()));
    coldest = -most(station -> -station.contact().temperature());
    hottest = most(station -> station.contact().temperature());
  }

  /** Adds the methods and their warnings to the result. */
  void check() {
    double momentumOverDiffusion = Math.pow(setup.method().schmidt(), 0.6);
    double fastest =
        history.first().stations().stream().mapToDouble(this::mach).max().orElseThrow();
    use(
        LAW,
        "",
        most(Station::reynolds) * momentumOverDiffusion,
        most(station -> station.exchange().permeability()),
        fastest);
    String speed = streams.slot().isPresent() ? "slot.speed" : "stream.speed";
    result.blame(Map.of("Mach number", speed, "Reynolds number of the momentum thickness", speed));
    if (streams.slot().isPresent()) {
      Slot slot = streams.slot().get();
      use(
          JET,
          "slot",
          streams.reynolds(),
          streams.central().speed() / slot.feed().speed(),
          streams.leadingGas().density(1) / streams.centralGas().density(1),
          recession(slot) / slot.height());
    } else {
      double thickest =
          most(
              station ->
                  station.reynolds() / (station.edgeMassFlux() * station.layer().momentumShare()));
      use(
          PLAIN,
          "stream.speed",
          streams.reynolds(),
          2 * thickest * momentumOverDiffusion * streams.viscosity() / setup.channel().diameter());
    }
    switch (setup.surface()) {
      case Carbon carbon -> checkCarbon(carbon);
      case DryIce ice -> {
        use(DryIce.VAPOUR_PRESSURE, "wall", coldest);
        use(DryIce.VAPOUR_PRESSURE, "wall", hottest);
        result.note("Radiation and the heat that reaches the ice from outside are left out.");
      }
    }
    checkGases();
    checkExtensions();
    if (setup.method().thermalHistory() && !Marching.hasOneSign(history.first().stations())) {
      result.warning(
          Setup.ignored(
              "method.thermalHistory", "the heat does not flow one way all along the wall"));
    }
  }

  private void checkCarbon(Carbon carbon) {
    double oxidiser = most(station -> Carbon.diffusionLimit(station.edge().gas()));
    if (oxidiser == 0) {
      result.warning(
          Warning.of(
                  "no-oxidiser",
                  "No O2, CO2 or H2O reaches the wall, so it does not burn. Check gas.composition.")
              .about("gas.composition"));
    } else if (carbon.oxygenLaw().isPresent()) {
      double least = -most(station -> -station.damkohler().orElse(Double.POSITIVE_INFINITY));
      result.method(KINETICS);
      KINETICS
          .check(least)
          .forEach(
              warning ->
                  result.warning(
                      warning
                          .advising(
                              "Chemistry limits the rate there, and grades of graphite differ by orders of magnitude.")
                          .about("chemistry.kinetics")));
    } else {
      use(DIFFUSION_LIMIT, "chemistry.kinetics", coldest);
      if (most(
              station ->
                  Carbon.diffusionLimit(station.edge().gas())
                      - Carbon.oxygenLimit(station.edge().gas()))
          > 0.05 * oxidiser) {
        use(SLOW_OXIDISERS, "chemistry.kinetics", coldest);
      }
    }
    if (carbon.sublimes()) {
      result.method(VAPOUR);
    } else if (new Vapour(hottest, streams.pressure()).moleFraction() > NOTICEABLE_VAPOUR) {
      result.warning(
          Warning.of(
                  "sublimation",
                  "Graphite sublimes noticeably at "
                      + Figures.format(hottest)
                      + " K. Turn chemistry.sublimation on.")
              .about("chemistry.sublimation"));
    }
    if (setup.heaterPower().isEmpty()) {
      result.note(
          "The heater power rests on wall.outerEmissivity, which the paper does not give. Losses in the coil are not counted.");
      checkConduction(history.first());
      checkConduction(history.last());
    }
  }

  private void checkConduction(Moment moment) {
    for (RingHeat ring : moment.heat(setup.channel(), setup.solid())) {
      if (ring.outerTemperature() <= 0 || ring.outerTemperature() > Carbon.HOTTEST) {
        throw new InputException(
            "wall.conductivity",
            "To hold the bore at its temperature the outer surface would need "
                + Figures.format(ring.outerTemperature())
                + " K. Raise the conductivity, thin the wall, or slow the flow.");
      }
      if (ring.power() < 0) {
        result.warning(
            Warning.of(
                    "cooling",
                    "Part of the wall needs cooling to keep its temperature. That counts as negative heater power.")
                .about("wall"));
      }
    }
  }

  private void checkGases() {
    for (Feed feed : List.of(streams.leading(), streams.central())) {
      Gas gas = Gases.thermallyPerfect(feed.gas());
      GasState state = gas.at(feed.temperature(), streams.pressure());
      result.warnings(gas.warnings(state));
      if (feed.gas().species().stream().anyMatch(species -> FUELS.contains(species.formula()))) {
        result.warning(
            Warning.of("frozen", "The gas holds a fuel, which is taken not to burn or crack.")
                .about("gas.composition"));
      }
    }
    Feed leading = streams.leading();
    double actual =
        Gases.thermallyPerfect(leading.gas())
            .at(leading.temperature(), streams.pressure())
            .viscosity();
    if (Math.abs(streams.viscosity() / actual - 1) > 0.1) {
      result.warning(
          Warning.of(
                  "mismatch",
                  "Sutherland's law for air is more than 10 % off this gas's viscosity. Set method.viscosity to gas.")
              .about("method.viscosity"));
    }
  }

  private void checkExtensions() {
    Composition air = Composition.parse("air");
    SequencedMap<String, String> extensions = new LinkedHashMap<>();
    if (streams.slot().isEmpty()) {
      extensions.put("channel", "a plain channel");
    } else if (streams.central().speed() > 0) {
      extensions.put("stream.speed", "co-flow");
    }
    if (setup.hasCurtain()) {
      extensions.put("slot.composition", "a curtain (±30 % in the share of slot gas)");
    } else if (!streams.central().gas().equals(air) || !streams.leading().gas().equals(air)) {
      extensions.put("gas", "a gas other than air");
    }
    if (setup.surface() instanceof DryIce) {
      extensions.put("wall.material", "dry ice");
    }
    if (setup.heaterPower().isPresent()) {
      extensions.put("wall.heating", "a given heater");
    }
    if (!extensions.isEmpty()) {
      result.warning(
          Warning.of(
                  "untested",
                  "This goes beyond the paper, and has not been tested against measurement: "
                      + String.join(", ", extensions.values())
                      + ".")
              .about(extensions.lastEntry().getKey()));
      return;
    }
    Slot slot = streams.slot().orElseThrow();
    Channel channel = setup.channel();
    for (double temperature : new double[] {coldest, hottest}) {
      use(
          RUNS,
          "",
          slot.feed().speed(),
          slot.feed().temperature(),
          streams.pressure(),
          slot.height() / channel.diameter(),
          channel.length() / channel.diameter(),
          temperature);
    }
  }

  /** The core counts by its mean, since the first ring's own depth may depend on the cells. */
  private double recession(Slot slot) {
    double[] bore = history.last().bore();
    int core = Math.clamp((long) (slot.coreLength() / setup.channel().step()), 1, bore.length);
    double deepest =
        Math.max(
            Arrays.stream(bore, 0, core).average().orElseThrow(),
            Arrays.stream(bore, core, bore.length).max().orElse(0));
    return Math.max(0, deepest - setup.channel().diameter()) / 2;
  }

  private double mach(Station station) {
    Parcel gas = station.edge().gas();
    double capacity = streams.species().heatCapacity(gas.moles(), gas.temperature());
    double gamma = capacity / (capacity - Gases.UNIVERSAL_GAS_CONSTANT * gas.totalMoles());
    return station.edgeSpeed() / Math.sqrt(gamma * streams.pressure() / station.edge().density());
  }

  private double most(ToDoubleFunction<Station> value) {
    double most = Double.NEGATIVE_INFINITY;
    for (Station station : stations) {
      most = Math.max(most, value.applyAsDouble(station));
    }
    return most;
  }

  private void use(Formula formula, String input, double... values) {
    result.method(formula);
    formula
        .check(values)
        .forEach(warning -> result.warning(input.isEmpty() ? warning : warning.about(input)));
  }
}
