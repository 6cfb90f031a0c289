package org.stanton.cases.graphite.internal.burning;

import org.stanton.cases.graphite.internal.flow.Channel;
import org.stanton.cases.graphite.internal.flow.Station;
import org.stanton.physics.boundarylayer.Wall;

/**
 * The heat that one ring needs to keep its temperature.
 *
 * @param radiation from the bore through the open ends, W/m²
 * @param innerFlux that the solid brings to the bore's surface, W/m²
 * @param outerTemperature K
 * @param power for a metre of tube, W/m
 */
public record RingHeat(double radiation, double innerFlux, double outerTemperature, double power) {

  /** The balance of a ring with this bore, m. The heater acts in the outer skin. */
  public static RingHeat of(Channel channel, Solid solid, Station station, double bore) {
    double temperature = station.contact().temperature();
    double radiation =
        solid.innerEmissivity()
            * blackFlux(temperature, solid)
            * viewOfEnds(channel, station.edge().position(), bore);
    double inner = station.convection() - station.reaction() + radiation;
    double outerTemperature =
        temperature
            + inner * bore * Math.log(channel.outerDiameter() / bore) / (2 * solid.conductivity());
    double outer =
        solid.outerEmissivity() * blackFlux(outerTemperature, solid)
            + solid.outerCoefficient() * (outerTemperature - solid.ambientTemperature());
    return new RingHeat(
        radiation,
        inner,
        outerTemperature,
        Math.PI * (bore * inner + channel.outerDiameter() * outer));
  }

  static double viewOfEnds(Channel channel, double position, double bore) {
    return viewOfEnd(position / bore) + viewOfEnd((channel.length() - position) / bore);
  }

  /** (z² + ½) / √(z² + 1) − z, in a form that does not cancel far from the end. */
  private static double viewOfEnd(double bores) {
    double root = Math.sqrt(bores * bores + 1);
    return 0.25 / (root * (bores * bores + 0.5 + bores * root));
  }

  private static double blackFlux(double temperature, Solid solid) {
    double hot = temperature * temperature;
    double cold = solid.ambientTemperature() * solid.ambientTemperature();
    return Wall.STEFAN_BOLTZMANN * (hot * hot - cold * cold);
  }
}
