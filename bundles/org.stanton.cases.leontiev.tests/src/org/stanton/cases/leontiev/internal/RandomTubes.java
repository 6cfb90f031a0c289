package org.stanton.cases.leontiev.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.gas.Gases;

/** Draws tubes at random: such as an engineer might build, or far beyond that. */
final class RandomTubes {
  private static final List<String> GASES =
      List.of(
          "air",
          "air",
          "natural-gas",
          "He:0.72 Xe:0.28",
          "H2:0.7 Ar:0.3",
          "He",
          "H2",
          "CO2",
          "Ar",
          "CH4",
          "N2:0.7 H2O:0.2 CO2:0.1");

  private final SplittableRandom random;
  private final boolean wild;
  private final Inputs inputs;

  private RandomTubes(Inputs inputs, SplittableRandom random, boolean wild) {
    this.inputs = inputs;
    this.random = random;
    this.wild = wild;
  }

  /** Changes the inputs to those of a tube in range or, if wild, far beyond it. */
  static Inputs draw(Inputs inputs, SplittableRandom random, boolean wild) {
    new RandomTubes(inputs, random, wild).draw();
    return inputs;
  }

  private void draw() {
    Gas gas = drawGas();
    double pressure = set("receiver.pressure", spread(1e5, 1e7, 1e4));
    double temperature = set("receiver.temperature", Math.clamp(spread(280, 1200, 5), 50, 5000));
    double throat = set("nozzle.throatDiameter", spread(1e-3, 0.1, 100));
    double inlet = set("channel.inletDiameter", throat * (1 + spread(0.01, 0.7, 20)));
    double outlet = set("channel.outletDiameter", inlet * spread(0.85, 1.8, 4));
    double length = set("channel.length", inlet * spread(2, 200, 100));
    double thickness = set("wall.thickness", inlet * spread(0.01, 0.3, 30));
    set("wall.conductivity", spread(1, 400, 1e3));
    double outer = Math.max(inlet, outlet) + 2 * thickness;
    double shell = set("jacket.diameter", outer * (1 + spread(0.05, 1.5, 100)));
    set("jacket.direction", random.nextBoolean() ? "co" : "counter");
    set(
        "diffuser.backPressure",
        chance(0.15)
            ? ""
            : pressure * (chance(0.1) ? 1 - spread(1e-3, 0.3, 1e3) : spread(0.02, 0.8, 3)));
    set("diffuser.efficiency", random.nextDouble());
    double supplyPressure = pressure;
    double supplyTemperature = temperature;
    if (chance(0.3)) {
      supplyPressure = set("secondSupply.pressure", pressure * spread(0.05, 2, 10));
      supplyTemperature =
          set("secondSupply.temperature", Math.clamp(temperature * spread(0.9, 2, 5), 50, 5000));
    }
    double root = Math.sqrt(gas.at(1000, 1).gasConstant());
    double nozzleFlow = 0.65 * pressure / (root * Math.sqrt(temperature)) * Geometry.circle(throat);
    double jacketCapacity =
        0.65
            * supplyPressure
            / (root * Math.sqrt(supplyTemperature))
            * (Geometry.circle(shell) - Geometry.circle(outer));
    double jacketFlow = set("jacket.massFlow", jacketCapacity * spread(1e-4, 0.1, 100));
    double wallArea = Math.PI * (inlet + outlet) / 2 * length;
    if (chance(0.15)) {
      double flow =
          random.nextBoolean()
              ? jacketFlow * spread(0.01, 0.9, 2)
              : -Math.min(nozzleFlow, jacketCapacity) * spread(1e-3, 0.05, 30);
      set("permeableWall.massFlux", flow / wallArea);
    } else if (chance(0.18)) {
      GasState pores = gas.at(1000, 1);
      double density = Math.max(pressure, supplyPressure) / (2 * root * root * temperature);
      double flux = Math.min(jacketFlow, nozzleFlow) * spread(0.01, 0.8, 100) / wallArea;
      set("permeableWall.law", "darcy");
      set(
          "permeableWall.permeability",
          flux
              * thickness
              * pores.viscosity()
              / (2 * density * Math.max(pressure, supplyPressure)));
      set("permeableWall.inertiaCoefficient", chance(0.5) ? 0 : spread(1e4, 1e10, 100));
    } else if (chance(0.35)) {
      int count = random.nextInt(1, 40);
      set("fins.count", count);
      set("fins.height", (shell - outer) / 2 * random.nextDouble(0, wild ? 1.1 : 0.9));
      set("fins.thickness", Math.min(inlet, outlet) / count * spread(0.05, 1, 5));
    }
    drawMethod();
  }

  private Gas drawGas() {
    if (chance(0.2)) {
      set("gas.model", "perfect");
      set("gas.gamma", random.nextDouble(wild ? 1.01 : 1.1, 1.67));
      set("gas.prandtl", spread(0.2, 1.5, 10));
      return Gases.thermallyPerfect(Composition.parse("air"));
    }
    String composition = GASES.get(random.nextInt(GASES.size()));
    set("gas.composition", composition);
    set("gas.model", chance(0.3) ? "peng-robinson" : "thermal");
    return Gases.thermallyPerfect(Composition.parse(composition));
  }

  private void drawMethod() {
    if (chance(0.2)) {
      set("enhancement.heatTransferFactor", spread(1, 3, 10));
      set("enhancement.frictionFactor", spread(1, 6, 10));
    }
    set("method.recoveryFormula", chance(0.3) ? "van-driest" : "ackermann");
    set("method.recoveryShift", chance(0.2) ? random.nextDouble(-1, 1) * (wild ? 0.5 : 0.05) : 0);
    set("method.entranceEffect", chance(0.8));
    set("method.acceleration", chance(0.2));
    set("wall.axialConduction", chance(0.8));
    if (wild) {
      set("numerics.cells", (int) spread(10, 50, 5));
      for (String fixed : List.of("RecoveryFactor", "FrictionFactor", "HeatTransferCoefficient")) {
        if (chance(0.07)) {
          set(
              "method.fixed" + fixed,
              chance(0.3) ? 0 : spread(0.01, 1, 2) * (fixed.startsWith("Heat") ? 1e4 : 1));
        }
      }
    }
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Even in the logarithm. A wild tube has a quarter of its values from a wider range. */
  private double spread(double low, double high, double widening) {
    double wider = wild && chance(0.25) ? widening : 1;
    return Math.exp(random.nextDouble(Math.log(low / wider), Math.log(high * wider)));
  }

  private <T> T set(String path, T value) {
    try {
      inputs.set(path, value.toString());
    } catch (InputException beyondItsLimits) {
      assertTrue(wild, beyondItsLimits.getMessage());
      assertEquals(path, beyondItsLimits.problems().getFirst().path());
    }
    return value;
  }
}
