package org.stanton.cases.graphite.internal.burning;

import org.stanton.cases.graphite.internal.flow.Channel;
import org.stanton.cases.graphite.internal.flow.Station;
import org.stanton.cases.graphite.internal.flow.Streams;
import org.stanton.cases.graphite.internal.flow.Transfer;
import org.stanton.cases.graphite.internal.surface.Carbon;
import org.stanton.cases.graphite.internal.surface.Surface;
import org.stanton.model.InputException;
import org.stanton.physics.Figures;
import org.stanton.physics.boundarylayer.Wall;

/**
 * Follows the temperature of a graphite wall under a fixed heater, with conduction along the tube.
 *
 * @param power of the heater for a metre of tube, W/m
 * @param hottest the temperature at which the surface model ends, K
 */
public record HeatedWall(
    Streams streams, Solid solid, Transfer transfer, double power, double hottest)
    implements Stepper {
  private static final double MOST_LOST_IN_A_STEP = 0.005;
  private static final double MOST_KELVINS_IN_A_STEP = 2;
  private static final int MOST_RETRIES = 60;

  @Override
  public Moment after(Moment now, double latest) {
    Channel channel = streams.channel();
    double[] rates = Stepper.widening(now, solid);
    double step =
        Math.min(
            Math.min(latest - now.time(), Stepper.timeLeft(channel, now.bore(), rates)),
            Stepper.timeToLose(MOST_LOST_IN_A_STEP, channel, rates));
    Rings rings = rings(now);
    double[] changes = rings.changes(step);
    for (int retry = 0;
        retry < MOST_RETRIES && largest(changes) > MOST_KELVINS_IN_A_STEP;
        retry++) {
      step *= 0.8 * MOST_KELVINS_IN_A_STEP / largest(changes);
      changes = rings.changes(step);
    }
    double[] temperatures = now.temperatures();
    for (int cell = 0; cell < temperatures.length; cell++) {
      temperatures[cell] += changes[cell];
      if (!(temperatures[cell] < hottest && temperatures[cell] > Surface.COLDEST)) {
        throw new InputException(
            "wall.heaterPower",
            "After %s s the wall reaches %s K, where the model of graphite ends. Change the power,"
                    .formatted(Figures.format(now.time()), Figures.format(temperatures[cell]))
                + " shorten the duration, or give chemistry.kinetics a finite rate if the wall cools.");
      }
    }
    double[] bore = Stepper.widened(channel, now.bore(), rates, step);
    return new Moment(now.time() + step, bore, transfer.along(bore, temperatures));
  }

  private Rings rings(Moment now) {
    Channel channel = streams.channel();
    int cells = channel.cells();
    double outer = channel.outerDiameter();
    Rings rings =
        new Rings(new double[cells], new double[cells], new double[cells + 1], new double[cells]);
    RingHeat[] heat = now.heat(channel, solid.lumped());
    double[] temperatures = now.temperatures();
    double areaBefore = 0;
    for (int cell = 0; cell < cells; cell++) {
      double bore = now.bore()[cell];
      double area = Math.PI * (outer - bore) * (outer + bore) / 4;
      rings.capacities[cell] = solid.density() * area * Carbon.heatCapacity(temperatures[cell]);
      rings.losses[cell] = lossPerKelvin(now.stations().get(cell), bore);
      rings.surpluses[cell] += power - heat[cell].power();
      if (cell > 0) {
        double link =
            solid.conductivity() * (area + areaBefore) / (2 * channel.step() * channel.step());
        double conducted = link * (temperatures[cell - 1] - temperatures[cell]);
        rings.links[cell] = link;
        rings.surpluses[cell] += conducted;
        rings.surpluses[cell - 1] -= conducted;
      }
      areaBefore = area;
    }
    return rings;
  }

  /** Taking the losses implicitly keeps the step stable as the wall gets thin. */
  private double lossPerKelvin(Station station, double bore) {
    Channel channel = streams.channel();
    double temperature = station.contact().temperature();
    double radiating =
        solid.outerEmissivity() * channel.outerDiameter()
            + solid.innerEmissivity()
                * bore
                * RingHeat.viewOfEnds(channel, station.edge().position(), bore);
    double gasCapacity = streams.species().heatCapacity(station.edge().gas().moles(), temperature);
    return Math.PI
        * (4 * Wall.STEFAN_BOLTZMANN * temperature * temperature * temperature * radiating
            + solid.outerCoefficient() * channel.outerDiameter()
            + bore * station.heatConductance() * gasCapacity);
  }

  private static double largest(double[] changes) {
    double largest = 0;
    for (double change : changes) {
      largest = Math.max(largest, Math.abs(change));
    }
    return largest;
  }

  /** The linearised balance of a metre of each ring. The end faces have no link. */
  private record Rings(double[] capacities, double[] losses, double[] links, double[] surpluses) {
    /** The changes of temperature in a step, by tridiagonal elimination. */
    double[] changes(double step) {
      int cells = capacities.length;
      double[] ratios = new double[cells];
      double[] changes = new double[cells];
      double sink = 0;
      for (int cell = 0; cell < cells; cell++) {
        // The pivot is built from sums alone, so strong conduction cannot cancel the rest.
        sink = capacities[cell] / step + losses[cell] + (cell == 0 ? 0 : sink * ratios[cell - 1]);
        double pivot = sink + links[cell + 1];
        ratios[cell] = links[cell + 1] / pivot;
        changes[cell] =
            (surpluses[cell] + (cell == 0 ? 0 : links[cell] * changes[cell - 1])) / pivot;
      }
      for (int cell = cells - 2; cell >= 0; cell--) {
        changes[cell] += ratios[cell] * changes[cell + 1];
      }
      return changes;
    }
  }
}
