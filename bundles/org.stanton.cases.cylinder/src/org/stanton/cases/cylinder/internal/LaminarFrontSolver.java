package org.stanton.cases.cylinder.internal;

import static org.stanton.physics.boundarylayer.Output.CONDUCTANCE;
import static org.stanton.physics.boundarylayer.Output.SPANWISE_SHEAR;
import static org.stanton.physics.boundarylayer.Output.WALL_SHEAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stanton.cases.cylinder.internal.bare.BareTube;
import org.stanton.cases.cylinder.internal.bare.CrossFlow;
import org.stanton.cases.cylinder.internal.bare.Film;
import org.stanton.cases.cylinder.internal.bare.LaminarFront;
import org.stanton.cases.cylinder.internal.bare.LocalNusselt;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.model.Dimension;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.Figures;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.boundarylayer.BoundaryLayer;
import org.stanton.physics.boundarylayer.EdgeFlow;
import org.stanton.physics.boundarylayer.Ending;
import org.stanton.physics.boundarylayer.Fluid;
import org.stanton.physics.boundarylayer.Layer;
import org.stanton.physics.boundarylayer.Stations;
import org.stanton.physics.boundarylayer.Wall;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warning;
import org.stanton.physics.validity.Warnings;

/** The laminar front of a bare tube from the boundary-layer equations, up to separation. */
public final class LaminarFrontSolver implements Solver {
  private static final Formula OUTER_FLOW =
      Formula.of(
          "Hiemenz's outer speed",
          "Hiemenz's fit to the pressure measured near Re 19,000; unchecked against the original",
          ValidRange.of("Reynolds number normal to the axis", 1e3, 2e5));
  private static final Output FRONT_NUSSELT =
      Output.number("frontNusselt", "Mean Nusselt number up to separation");
  private static final Output SHEAR =
      new Output("wallShear", "Shear around the tube", Dimension.STRESS);
  private static final Output AXIAL_SHEAR =
      new Output("axialShear", "Shear along the axis", Dimension.STRESS);
  private static final int LAST_DEGREE = 90;

  @Override
  public List<Output> outputs() {
    return List.of(
        Outputs.STAGNATION_NUSSELT,
        FRONT_NUSSELT,
        Outputs.SEPARATION,
        Outputs.REYNOLDS,
        Outputs.PRANDTL,
        Outputs.REFERENCE_TEMPERATURE,
        Outputs.NUSSELT,
        Outputs.COEFFICIENT);
  }

  @Override
  public Optional<Problem> objection(Inputs inputs) {
    return inputs.has("rods")
        ? Optional.of(
            new Problem(
                "rods", "Rods break up the laminar layer. Remove them, or take a correlation."))
        : Conditions.objectionOfBareTube(inputs);
  }

  @Override
  public Result solve(Inputs inputs, Progress progress) {
    Conditions conditions = Conditions.of(inputs);
    BareTube tube = conditions.bareTube(Optional.empty(), Optional.empty());
    GasState film = tube.film().mean();
    double speed = tube.effectiveSpeed(film.kinematicViscosity());
    double reynolds = speed * tube.diameter() / film.kinematicViscosity();
    Layer layer = march(conditions.gas(), tube, speed, progress);
    if (layer.ending().reason() != Ending.Reason.SEPARATION || layer.size() < 2) {
      throw new PhysicsException(
          "The laminar layer did not converge. Bring wall.temperature nearer to stream.temperature.");
    }
    double degreesPerMetre = Math.toDegrees(2 / tube.diameter());
    double separation = layer.ending().position() * degreesPerMetre;
    double[] angles =
        Arrays.stream(layer.positions())
            .map(x -> Math.rint(1e9 * x * degreesPerMetre) / 1e9)
            .toArray();
    double perNusselt = film.conductivity() / tube.diameter();
    double capacity = meanHeatCapacity(tube.film());
    double[] nusselt =
        Arrays.stream(layer.values(CONDUCTANCE))
            .map(each -> each * capacity / perNusselt)
            .toArray();
    List<Column> columns =
        new ArrayList<>(Outputs.surfaceColumns(nusselt, perNusselt, tube.film().excess()));
    columns.add(Column.of(SHEAR, layer.values(WALL_SHEAR)));
    columns.add(Column.of(AXIAL_SHEAR, layer.values(SPANWISE_SHEAR)));

    Warnings warnings = new Warnings();
    warnings.add(
        Warning.of(
                "separation",
                "This solution ends at separation, "
                    + Figures.format(separation, 3)
                    + "° from the front. It says nothing of the rear, and gives no mean for the whole tube.")
            .about("solver"));
    warnings.addAll(OUTER_FLOW.check(reynolds * tube.normalShare()));
    warnings.addAll(layer.warnings());
    checkCorrections(conditions, reynolds, warnings);
    conditions.check(speed, warnings);
    return Result.builder()
        .method(BoundaryLayer.METHOD)
        .method(OUTER_FLOW)
        .headline(Outputs.STAGNATION_NUSSELT, nusselt[0])
        .headline(FRONT_NUSSELT, mean(angles, nusselt))
        .headline(Outputs.SEPARATION, separation)
        .headline(Outputs.REYNOLDS, reynolds)
        .scalar(Outputs.PRANDTL, film.prandtl())
        .scalar(Outputs.REFERENCE_TEMPERATURE, film.temperature())
        .scalar(Outputs.NUSSELT, OptionalDouble.empty())
        .scalar(Outputs.COEFFICIENT, OptionalDouble.empty())
        .profile(
            new Profile("surface", "Around the tube", Column.of(Outputs.ANGLE, angles), columns))
        .plot(PlotChoice.of("Nusselt number around the tube", "surface", "nusselt"))
        .warnings(Conditions.placed(warnings, inputs))
        .build();
  }

  private static Layer march(Gas gas, BareTube tube, double speed, Progress progress) {
    double radius = tube.diameter() / 2;
    double normal = speed * tube.normalShare();
    GasState stream = tube.film().stream();
    return BoundaryLayer.of(
            Fluid.of(gas, stream.temperature(), stream.pressure()).withoutFrictionalHeating(),
            new EdgeFlow(
                x -> normal * LaminarFront.outerSpeed(x / radius),
                x -> normal * LaminarFront.outerSlope(x / radius) / radius),
            Stations.uniform(radius * Math.toRadians(LAST_DEGREE), LAST_DEGREE))
        .sweep(speed * Math.sin(Math.toRadians(90 - tube.yaw())))
        .wall(Wall.temperature(tube.film().wall().temperature()))
        .solve(progress);
  }

  private static void checkCorrections(Conditions conditions, double reynolds, Warnings warnings) {
    if (conditions.blockage() > 0) {
      CrossFlow.BLOCKAGE
          .check(conditions.blockage(), reynolds)
          .forEach(warning -> warnings.add(warning.about("stream.blockage")));
    }
    if (conditions.turbulence() > LocalNusselt.TUNNEL_TURBULENCE) {
      warnings.add(Conditions.ignored("stream.turbulence", "this solver takes a quiet stream"));
    }
    if (conditions.emissivity() > 0) {
      warnings.add(Conditions.ignored("wall.emissivity", "this solver gives no radiation"));
    }
  }

  private static double meanHeatCapacity(Film film) {
    return Math.abs(film.excess()) < 1e-3
        ? film.mean().cp()
        : (film.wall().enthalpy() - film.stream().enthalpy()) / film.excess();
  }

  private static double mean(double[] angles, double[] values) {
    double sum = 0;
    for (int row = 1; row < angles.length; row++) {
      sum += (values[row - 1] + values[row]) / 2 * (angles[row] - angles[row - 1]);
    }
    return sum / angles[angles.length - 1];
  }
}
