package org.stanton.cases.graphite.internal;

import java.util.List;
import java.util.Optional;
import org.stanton.cases.graphite.internal.flow.ClosedForm;
import org.stanton.cases.graphite.internal.flow.Marching;
import org.stanton.cases.graphite.internal.flow.Station;
import org.stanton.cases.graphite.internal.flow.Streams;
import org.stanton.cases.graphite.internal.flow.Transfer;
import org.stanton.cases.graphite.internal.surface.Carbon;
import org.stanton.core.CaseGases;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.Figures;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.Warning;
import org.stanton.physics.validity.Warnings;

/** The three ways to find the wall layer. */
enum Approach {
  MARCHING("Marching integral method", "the march is reconstructed and extended here"),
  CLOSED_FORM("Closed form of the integral method", "the solution is reconstructed here"),
  PAPER("The paper's formula", "its equation 22, whose constant 0.12 is read from a damaged print");

  private final Formula formula;

  Approach(String name, String remark) {
    formula =
        Formula.of(name, Doubts.PAPER + "; " + remark + ". Not checked against a measured profile");
  }

  Formula formula() {
    return formula;
  }

  /** Why this way does not suit the case, if it does not. */
  Optional<Problem> objection(Inputs inputs) {
    if (this == MARCHING) {
      return Optional.empty();
    }
    boolean ice = inputs.text("wall.material").equals("dry-ice");
    String heating = inputs.text("wall.heating");
    if (!inputs.has("slot")) {
      return needs("slot", "a slot");
    }
    if (inputs.has("slot.composition")
        && !CaseGases.composition(inputs, "slot.composition")
            .equals(CaseGases.composition(inputs, "gas.composition"))) {
      return needs("slot.composition", "one gas in the slot and around the jet");
    }
    if (heating.equals("heater")) {
      return needs("wall.heating", "a given wall temperature");
    }
    if (heating.equals("temperature") && inputs.has("wall.temperatures")) {
      return needs("wall.temperatures", "a uniform wall");
    }
    if (heating.equals("temperature")
        && inputs.has("wall.exitTemperature")
        && inputs.number("wall.exitTemperature") != inputs.number("wall.temperature")) {
      return needs("wall.exitTemperature", "a uniform wall");
    }
    if (!ice && !inputs.text("chemistry.kinetics").equals("diffusion-limit")) {
      return needs("chemistry.kinetics", "the diffusion limit");
    }
    if (this != PAPER) {
      return Optional.empty();
    }
    return ice
        ? needs("wall.material", "graphite")
        : paperObjection(SetupReader.read(inputs, new Warnings()));
  }

  private Optional<Problem> paperObjection(Setup setup) {
    if (firstRing(setup) == setup.channel().cells()) {
      return Optional.of(
          new Problem(
              "channel.length",
              "The paper's formula starts past the jet's core, at "
                  + core(setup)
                  + ". Lengthen the channel, or take graphite.closed-form."));
    }
    if (Carbon.diffusionLimit(setup.streams().leadingGas()) == 0) {
      return Optional.of(
          new Problem(
              "gas.composition",
              "The paper's formula is for a burning wall, and this gas holds no O2, CO2 or H2O. Add one, or take graphite.marching."));
    }
    return Optional.empty();
  }

  private static String core(Setup setup) {
    return Figures.format(1e3 * setup.streams().slot().orElseThrow().coreLength()) + " mm";
  }

  /** The way to find the layer in this case. */
  Transfer transfer(Setup setup, Inputs inputs, Warnings warnings) {
    Streams streams = setup.streams();
    if (this == MARCHING) {
      return new Marching(streams, setup.surface(), setup.method());
    }
    if (streams.central().speed() > 0) {
      warnings.add(Setup.ignored("stream.speed", "this solver takes still gas around the jet"));
    }
    if (streams.central().temperature() != streams.leading().temperature()) {
      warnings.add(
          Setup.ignored(
              "stream.temperature", "this solver takes the slot's temperature for all the gas"));
    }
    if (setup.channel().leadLength() > 0) {
      warnings.add(Setup.ignored("channel.leadLength", "this solver starts the layer at the slot"));
    }
    ClosedForm exact =
        ClosedForm.exact(streams, setup.surface(), setup.method(), setup.temperatures()[0]);
    List<Station> stations =
        this == PAPER ? paper(exact, setup, inputs, warnings) : exact.stations();
    return (bore, temperatures) -> stations;
  }

  /** The first ring whose values may be shown. */
  int firstRing(Setup setup) {
    double start = this == PAPER ? setup.streams().slot().orElseThrow().coreLength() : 0;
    return (int) setup.streams().edges().stream().filter(edge -> edge.position() < start).count();
  }

  private List<Station> paper(ClosedForm exact, Setup setup, Inputs inputs, Warnings warnings) {
    double given = inputs.number("paper.permeability");
    if (Math.abs(given / exact.permeability() - 1) > 0.02) {
      warnings.add(
          Warning.of(
                  "mismatch",
                  "The formula uses a permeability of %s, but this gas and wall have %s. Set paper.permeability to that."
                      .formatted(Figures.format(given), Figures.format(exact.permeability())))
              .about("paper.permeability"));
    }
    warnings.add(
        Warning.of(
                "core-left-out",
                "The paper's formula overshoots in the jet's core, so the profile starts at "
                    + core(setup)
                    + ". The totals take the closed form ahead of that.")
            .about("solver"));
    return exact.with(inputs.number("paper.temperatureFactor"), given).paperStations();
  }

  private static Optional<Problem> needs(String input, String need) {
    return Optional.of(
        new Problem(input, "This solver needs " + need + ". Take graphite.marching."));
  }
}
