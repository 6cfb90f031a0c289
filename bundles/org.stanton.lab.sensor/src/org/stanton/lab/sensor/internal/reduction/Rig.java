package org.stanton.lab.sensor.internal.reduction;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stanton.model.InputException;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.uncertainty.Budget;
import org.stanton.physics.uncertainty.Estimate;
import org.stanton.physics.uncertainty.Propagation;

/** The measurement model: from a voltage and two temperatures to the reduced values. Immutable. */
public final class Rig {
  /** The Stefan-Boltzmann constant, W/(m² K⁴). */
  private static final double RADIATION = 5.670374419e-8;

  private final Settings settings;
  private final Map<Factor, Estimate> factors;
  private final double[] best = new double[Factor.values().length];

  /**
   * What is taken as exact.
   *
   * @param polarity 1, or -1 if the voltage falls as more heat leaves the wall
   * @param temperatureCoefficient the sensitivity's relative change, 1/K
   * @param calibrationTemperature at which the sensitivity holds, K
   * @param gas the stream's
   * @param pressure the stream's, Pa
   * @param isFilm whether properties are taken midway between the wall's and the stream's
   *     temperature
   */
  public record Settings(
      int polarity,
      double temperatureCoefficient,
      double calibrationTemperature,
      Gas gas,
      double pressure,
      boolean isFilm) {
    /** The state whose properties enter the Nusselt and Reynolds numbers. */
    GasState reference(double wall, double stream) {
      try {
        return gas.at(isFilm ? (wall + stream) / 2 : stream, pressure);
      } catch (PhysicsException noState) {
        throw new InputException(
            "stream.temperature",
            noState.getMessage() + " Check the temperatures and their units.");
      }
    }
  }

  /** A rig of these factors. One that is left out is 1, and the room is as warm as the stream. */
  public Rig(Settings settings, Collection<Estimate> estimates) {
    this.settings = settings;
    factors = new EnumMap<>(Factor.class);
    estimates.forEach(estimate -> factors.put(Factor.of(estimate), estimate));
    Arrays.fill(best, 1);
    factors.forEach((factor, estimate) -> best[factor.ordinal()] = estimate.value());
  }

  Settings settings() {
    return settings;
  }

  double value(Factor factor) {
    return best[factor.ordinal()];
  }

  /** The same rig with one more factor, or with another estimate of one. */
  Rig with(Estimate estimate) {
    return new Rig(
        settings, Stream.concat(factors.values().stream(), Stream.of(estimate)).toList());
  }

  /** The same rig at another value of a factor, known as well as before. */
  Rig at(Factor factor, double value) {
    double uncertainty = factors.get(factor).uncertainty();
    return with(
        factor.stated(
            value, factor == Factor.SPEED ? uncertainty * value / value(factor) : uncertainty));
  }

  /** The heat flux for each recorded volt. */
  double fluxPerVolt() {
    return fluxPerVolt(best);
  }

  /** The reduced values of one reading, in the order of {@link Reduced}. */
  double[] reduce(double voltage, double wall, double stream) {
    double[] values = best.clone();
    values[Factor.SIGNAL.ordinal()] = voltage;
    values[Factor.WALL_TEMPERATURE.ordinal()] = wall;
    values[Factor.STREAM_TEMPERATURE.ordinal()] = stream;
    return reduce(values);
  }

  /** The budget of the heat flux's fluctuation, given that of the voltage. */
  Budget fluctuation(Estimate deviation) {
    return with(deviation)
        .propagate(
            values -> new double[] {of(values, Factor.DEVIATION) * Math.abs(fluxPerVolt(values))})
        .getFirst();
  }

  /** The budget of the voltage's fluctuation over its level; nothing at the level zero. */
  Optional<Budget> intensity(Estimate deviation) {
    double level = value(Factor.SIGNAL) - value(Factor.OFFSET);
    if (level == 0) {
      return Optional.empty();
    }
    // By hand, since a difference step could pass through the level zero.
    double intensity = deviation.value() / Math.abs(level);
    double slope = intensity / level;
    return Optional.of(
        Budget.combine(
            intensity,
            List.of(
                deviation,
                factors.get(Factor.SIGNAL),
                factors.get(Factor.VOLTMETER),
                factors.get(Factor.OFFSET)),
            1 / Math.abs(level),
            -slope,
            -slope,
            slope));
  }

  /** The budget of Nu/√Re, whose parts share the diameter and the temperatures. */
  Budget frossling() {
    return propagate(
            values -> {
              double[] reduced = reduce(values);
              return new double[] {
                reduced[Reduced.NUSSELT.ordinal()] / Math.sqrt(reduced[Reduced.REYNOLDS.ordinal()])
              };
            })
        .getFirst();
  }

  /** Each reduced value with its budget. */
  Map<Reduced, Budget> budgets() {
    List<Budget> budgets = propagate(this::reduce);
    Map<Reduced, Budget> byOutput = new EnumMap<>(Reduced.class);
    for (Reduced output : Reduced.values()) {
      byOutput.put(output, budgets.get(output.ordinal()));
    }
    return byOutput;
  }

  private List<Budget> propagate(UnaryOperator<double[]> model) {
    List<Factor> order = List.copyOf(factors.keySet());
    return Propagation.budgets(
        List.copyOf(factors.values()),
        moved -> {
          double[] values = best.clone();
          for (int index = 0; index < moved.length; index++) {
            values[order.get(index).ordinal()] = moved[index];
          }
          return model.apply(values);
        });
  }

  private double fluxPerVolt(double[] values) {
    double warming = of(values, Factor.WALL_TEMPERATURE) - settings.calibrationTemperature();
    double drift = 1 + settings.temperatureCoefficient() * warming;
    if (!(drift > 0)) {
      throw new InputException(
          "sensor.temperatureCoefficient",
          "It leaves the sensor no sensitivity at the wall's temperature. Check its size and sign.");
    }
    double response =
        of(values, Factor.SENSITIVITY) * of(values, Factor.AREA) * of(values, Factor.RESPONSE);
    return settings.polarity()
        * of(values, Factor.HEATER)
        / (of(values, Factor.GAIN) * response * drift);
  }

  private double[] reduce(double[] values) {
    double wall = of(values, Factor.WALL_TEMPERATURE);
    double stream = of(values, Factor.STREAM_TEMPERATURE);
    double room =
        factors.containsKey(Factor.ROOM_TEMPERATURE) ? of(values, Factor.ROOM_TEMPERATURE) : stream;
    double voltage =
        of(values, Factor.SIGNAL) + of(values, Factor.VOLTMETER) - of(values, Factor.OFFSET);
    double flux = voltage * fluxPerVolt(values);
    double radiated =
        of(values, Factor.EMISSIVITY) * RADIATION * (Math.pow(wall, 4) - Math.pow(room, 4));
    double coefficient = (flux - radiated) / (wall - stream);
    GasState gas = settings.reference(wall, stream);
    double diameter = of(values, Factor.DIAMETER);
    double speed = of(values, Factor.SPEED);
    return new double[] {
      flux,
      coefficient,
      of(values, Factor.FIT)
          * coefficient
          * diameter
          / (gas.conductivity() * of(values, Factor.CONDUCTIVITY)),
      speed * diameter / (gas.kinematicViscosity() * of(values, Factor.VISCOSITY)),
      of(values, Factor.FREQUENCY) * diameter / speed
    };
  }

  private static double of(double[] values, Factor factor) {
    return values[factor.ordinal()];
  }
}
