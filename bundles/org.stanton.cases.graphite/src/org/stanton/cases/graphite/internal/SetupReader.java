package org.stanton.cases.graphite.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.stanton.cases.graphite.internal.burning.Solid;
import org.stanton.cases.graphite.internal.flow.Channel;
import org.stanton.cases.graphite.internal.flow.Feed;
import org.stanton.cases.graphite.internal.flow.Method;
import org.stanton.cases.graphite.internal.flow.Slot;
import org.stanton.cases.graphite.internal.flow.Streams;
import org.stanton.cases.graphite.internal.surface.Carbon;
import org.stanton.cases.graphite.internal.surface.DryIce;
import org.stanton.cases.graphite.internal.surface.RateLaw;
import org.stanton.cases.graphite.internal.surface.Surface;
import org.stanton.core.CaseGases;
import org.stanton.core.Curve;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.Figures;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.validity.Warnings;

/** Turns the inputs of a case into a {@link Setup}. */
final class SetupReader {
  private SetupReader() {}

  /** Reads a case, and refuses inputs that contradict each other. */
  static Setup read(Inputs inputs, Warnings warnings) {
    boolean ice = inputs.text("wall.material").equals("dry-ice");
    String heating = inputs.text("wall.heating");
    if (heating.equals(ice ? "heater" : "none")) {
      throw new InputException(
          "wall.heating",
          ice
              ? "A heater is modelled for graphite only. Take temperature or none."
              : "For unheated graphite take heater, with wall.heaterPower at 0.");
    }
    Method method = method(inputs, ice);
    Streams streams = streams(inputs, method, warnings);
    double pressure = streams.pressure();
    Surface surface =
        ice
            ? new DryIce(
                pressure,
                inputs.number("wall.latentHeat"),
                method.heatOverMass(),
                heating.equals("none"))
            : new Carbon(pressure, oxygenLaw(inputs), inputs.flag("chemistry.sublimation"));
    if (ice && (oxygenLaw(inputs).isPresent() || inputs.flag("chemistry.sublimation"))) {
      warnings.add(Setup.ignored("chemistry", "dry ice does not react"));
    }
    OptionalDouble power =
        heating.equals("heater")
            ? OptionalDouble.of(inputs.number("wall.heaterPower"))
            : OptionalDouble.empty();
    if (power.isPresent() && method.thermalHistory()) {
      throw new InputException(
          "method.thermalHistory", "It does not go with a given heater. Turn it off.");
    }
    return new Setup(
        streams,
        surface,
        solid(inputs, ice),
        method,
        temperatures(inputs, streams, surface, warnings),
        power,
        inputs.number("duration"));
  }

  private static Streams streams(Inputs inputs, Method method, Warnings warnings) {
    Channel channel =
        new Channel(
            inputs.number("channel.diameter"),
            inputs.number("channel.outerDiameter"),
            inputs.number("channel.length"),
            inputs.number("channel.leadLength"),
            inputs.integer("method.cells"));
    if (channel.outerDiameter() <= channel.diameter() * (1 + 1e-6)) {
      throw new InputException(
          "channel.outerDiameter",
          "It must exceed the bore, " + Figures.format(1e3 * channel.diameter()) + " mm.");
    }
    String model = inputs.text("gas.model");
    if (model.equals("peng-robinson")) {
      warnings.add(
          Setup.ignored(
              "gas.model", "the burning wall layer is taken as a mixture of ideal gases"));
    } else if (!model.equals("thermal")) {
      throw new InputException(
          "gas.model", "A reacting wall needs to know the species. Take thermal.");
    }
    Feed central =
        new Feed(
            CaseGases.composition(inputs, "gas.composition"),
            inputs.number("stream.temperature"),
            inputs.number("stream.speed"));
    Optional<Slot> slot =
        inputs.has("slot") ? Optional.of(slot(inputs, central, channel)) : Optional.empty();
    if (slot.isEmpty() && central.speed() < 1e-6) {
      throw new InputException(
          "stream.speed", "Without a slot nothing flows. Give a speed above 0, or add a slot.");
    }
    return new Streams(
        channel, inputs.number("stream.pressure"), central, slot, method.sutherland());
  }

  private static Slot slot(Inputs inputs, Feed central, Channel channel) {
    double height = inputs.number("slot.height");
    if (height >= channel.diameter() / 2) {
      throw new InputException(
          "slot.height",
          "The slot must be narrower than the bore's radius, "
              + Figures.format(500 * channel.diameter())
              + " mm.");
    }
    Composition gas =
        inputs.has("slot.composition")
            ? CaseGases.composition(inputs, "slot.composition")
            : central.gas();
    return new Slot(
        new Feed(gas, inputs.number("slot.temperature"), inputs.number("slot.speed")), height);
  }

  private static Method method(Inputs inputs, boolean ice) {
    Method.FactorRule rule =
        switch (inputs.text("method.factorRule")) {
          case "enthalpy" -> Method.FactorRule.ENTHALPY;
          case "density" -> Method.FactorRule.DENSITY;
          case "fixed" -> Method.FactorRule.FIXED;
          default -> ice ? Method.FactorRule.DENSITY : Method.FactorRule.ENTHALPY;
        };
    return new Method(
        inputs.number("method.prandtl"),
        inputs.number(ice ? "wall.iceSchmidt" : "method.schmidt"),
        rule,
        inputs.number("method.temperatureFactor"),
        inputs.text("method.viscosity").equals("sutherland"),
        inputs.flag("method.thermalHistory"),
        inputs.flag("method.blockage"),
        inputs.flag("method.shapeFeedback"));
  }

  private static Optional<RateLaw> oxygenLaw(Inputs inputs) {
    return switch (inputs.text("chemistry.kinetics")) {
      case "scala-slow" -> Optional.of(RateLaw.SCALA_SLOW);
      case "scala-fast" -> Optional.of(RateLaw.SCALA_FAST);
      case "nsc" -> Optional.of(RateLaw.NAGLE_STRICKLAND_CONSTABLE);
      case "custom" ->
          Optional.of(
              new RateLaw.Arrhenius(
                  inputs.number("chemistry.rateFactor"),
                  inputs.number("chemistry.activationTemperature"),
                  inputs.number("chemistry.order")));
      default -> Optional.empty();
    };
  }

  private static Solid solid(Inputs inputs, boolean ice) {
    if (ice) {
      return Solid.shielded(inputs.number("wall.iceDensity"), inputs.number("stream.temperature"));
    }
    return new Solid(
        inputs.number("wall.density"),
        inputs.number("wall.conductivity"),
        inputs.number("wall.innerEmissivity"),
        inputs.number("wall.outerEmissivity"),
        inputs.number("wall.outerCoefficient"),
        inputs.number("wall.ambientTemperature"));
  }

  private static double[] temperatures(
      Inputs inputs, Streams streams, Surface surface, Warnings warnings) {
    if (surface instanceof DryIce ice && ice.unheated()) {
      return streams.edges().stream()
          .mapToDouble(edge -> ice.unheatedTemperature(streams.species(), edge.gas()))
          .toArray();
    }
    double length = streams.channel().length();
    DoubleUnaryOperator along;
    if (inputs.has("wall.temperatures")) {
      Curve curve =
          Curve.read(inputs, "wall.temperatures", Dimension.LENGTH, Dimension.TEMPERATURE);
      along = curve.function();
      Arrays.stream(curve.values())
          .forEach(value -> requireSolid(surface, value, "wall.temperatures.file"));
      curve.shortfall(0, length).ifPresent(warnings::add);
    } else {
      double inlet = inputs.number("wall.temperature");
      double exit = inputs.optionalNumber("wall.exitTemperature").orElse(inlet);
      requireSolid(surface, inlet, "wall.temperature");
      requireSolid(surface, exit, "wall.exitTemperature");
      along = x -> inlet + (exit - inlet) * x / length;
    }
    return streams.edges().stream()
        .mapToDouble(edge -> along.applyAsDouble(edge.position()))
        .toArray();
  }

  private static void requireSolid(Surface surface, double temperature, String input) {
    double limit = surface.temperatureLimit();
    if (temperature < Surface.COLDEST || temperature >= limit) {
      throw new InputException(
          input,
          "%s K is impossible: at this pressure the model of the solid holds from %s K to below %s K. Give a temperature between them."
              .formatted(
                  Figures.format(temperature),
                  Figures.format(Surface.COLDEST),
                  Figures.format(limit)));
    }
  }
}
