package org.stanton.cases.cylinder.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stanton.cases.cylinder.internal.bare.BareTube;
import org.stanton.cases.cylinder.internal.bare.Circumference;
import org.stanton.cases.cylinder.internal.bare.CrossFlow;
import org.stanton.cases.cylinder.internal.bare.Film;
import org.stanton.cases.cylinder.internal.bare.LaminarFront;
import org.stanton.cases.cylinder.internal.bare.LocalNusselt;
import org.stanton.cases.cylinder.internal.bare.MeanCorrelation;
import org.stanton.cases.cylinder.internal.bare.Turbulators;
import org.stanton.cases.cylinder.internal.bare.YawTable;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.boundarylayer.Wall;
import org.stanton.physics.validity.Warnings;

/** A bare tube by the mean correlation that the solver's id names, with all its corrections. */
public final class BareTubeSolver implements Solver {

  private static final Output RADIATION =
      new Output("radiationPerLength", "Radiation, in addition", Outputs.POWER_PER_LENGTH);
  private static final Output BASE =
      Output.number("baseNusselt", "Nusselt number before corrections");
  private static final Output SPEED =
      new Output("effectiveSpeed", "Speed corrected for blockage", Dimension.SPEED);
  private static final Output TURBULENCE =
      Output.number("turbulenceFactor", "Turbulence factor on the front");
  private static final Output BY_SPARROW =
      Output.number("yawFactorSparrow", "Yaw factor by Sparrow's table");
  private static final Output BY_SPBPU =
      Output.number("yawFactorSpbpu", "Yaw factor by the SPbPU table");
  private static final Output BY_INDEPENDENCE =
      Output.number("yawFactorIndependence", "Yaw factor by the independence principle");
  private static final Output STAGNATION_CHECK =
      Output.number("stagnationCheck", "The same by Zukauskas, in cross-flow");
  private static final Output LOWEST =
      new Output(
          "lowestCoefficient",
          "Lowest coefficient of the correlations in range",
          Dimension.HEAT_TRANSFER_COEFFICIENT);
  private static final Output HIGHEST =
      new Output(
          "highestCoefficient",
          "Highest coefficient of the correlations in range",
          Dimension.HEAT_TRANSFER_COEFFICIENT);
  private static final List<Output> OUTPUTS =
      Stream.concat(
              Stream.of(
                  Outputs.NUSSELT,
                  Outputs.COEFFICIENT,
                  Outputs.HEAT_PER_LENGTH,
                  Outputs.REYNOLDS,
                  Outputs.PRANDTL,
                  Outputs.REFERENCE_TEMPERATURE,
                  LOWEST,
                  HIGHEST,
                  RADIATION,
                  BASE,
                  SPEED,
                  TURBULENCE,
                  Outputs.YAW_FACTOR,
                  BY_SPARROW,
                  BY_SPBPU,
                  BY_INDEPENDENCE,
                  Outputs.ROD_GAIN,
                  Outputs.STAGNATION_NUSSELT,
                  STAGNATION_CHECK,
                  Outputs.SEPARATION),
              WakeResults.OUTPUTS.stream())
          .toList();
  private static final Column ANGLES = Column.of(Outputs.ANGLE, Circumference.degrees());
  private static final PlotChoice NUSSELT_PLOT =
      PlotChoice.of("Nusselt number around the tube", "surface", "nusselt");
  private static final PlotChoice PRESSURE_PLOT =
      PlotChoice.of("Pressure around the tube", "surface", "pressureCoefficient");

  private final MeanCorrelation correlation;

  /** The solver with this id, such as {@code cylinder.hilpert}. */
  public BareTubeSolver(String id) {
    correlation = MeanCorrelation.valueOf(constantName(id));
  }

  static String constantName(String id) {
    return id.substring(id.indexOf('.') + 1).replace('-', '_').toUpperCase(Locale.ROOT);
  }

  @Override
  public List<Output> outputs() {
    return OUTPUTS;
  }

  @Override
  public Optional<Problem> objection(Inputs inputs) {
    return Conditions.objectionOfBareTube(inputs);
  }

  @Override
  public Result solve(Inputs inputs, Progress progress) {
    progress.check();
    Conditions conditions = Conditions.of(inputs);
    BareTube tube = conditions.bareTube(yawTable(inputs, conditions.yaw()), rods(inputs));
    Warnings warnings = new Warnings();
    CrossFlow flow = CrossFlow.solve(tube, correlation, warnings);
    DoubleSummaryStatistics spread = flow.spread();
    boolean hasSpread = spread.getCount() > 1;
    Result.Builder result =
        Result.builder()
            .method(correlation.formula())
            .headline(Outputs.NUSSELT, flow.nusselt())
            .headline(Outputs.COEFFICIENT, flow.coefficient(flow.nusselt()))
            .headline(Outputs.HEAT_PER_LENGTH, flow.heatPerLength())
            .headline(Outputs.REYNOLDS, flow.reynolds())
            .scalar(Outputs.PRANDTL, flow.reference().prandtl())
            .scalar(Outputs.REFERENCE_TEMPERATURE, flow.reference().temperature())
            .scalar(LOWEST, hasSpread ? OptionalDouble.of(spread.getMin()) : OptionalDouble.empty())
            .scalar(
                HIGHEST, hasSpread ? OptionalDouble.of(spread.getMax()) : OptionalDouble.empty())
            .scalar(RADIATION, radiation(conditions));
    addCorrections(flow, result);
    WakeResults wake = new WakeResults(flow);
    addSurface(flow, wake.pressureCoefficients(), result);
    wake.addTo(result, warnings);
    conditions.check(flow.speed(), warnings);
    return result.warnings(Conditions.placed(warnings, inputs)).build();
  }

  private static Optional<YawTable> yawTable(Inputs inputs, double yaw) {
    String model = inputs.text("tube.yawModel");
    if (yaw == 90 || model.equals("independence")) {
      return Optional.empty();
    }
    if (yaw < YawTable.LEAST_ANGLE) {
      throw new InputException(
          "tube.yaw",
          "The measured tables reach from 45° to 135°. Give an angle between them, or set tube.yawModel to independence.");
    }
    return Optional.of(model.equals("spbpu") ? YawTable.SPBPU : YawTable.SPARROW);
  }

  private static Optional<Turbulators> rods(Inputs inputs) {
    if (!inputs.has("rods")) {
      return Optional.empty();
    }
    return Optional.of(
        new Turbulators(
            inputs.number("rods.diameter"),
            inputs.number("rods.gap"),
            inputs.number("rods.angle")));
  }

  private static double radiation(Conditions conditions) {
    Film film = conditions.film();
    return Math.PI
        * conditions.diameter()
        * conditions.emissivity()
        * Wall.STEFAN_BOLTZMANN
        * (Math.pow(film.wall().temperature(), 4) - Math.pow(film.stream().temperature(), 4));
  }

  /** Every factor is given even where it is 1, so that a sweep through that point has no gap. */
  private static void addCorrections(CrossFlow flow, Result.Builder result) {
    BareTube tube = flow.tube();
    result
        .scalar(BASE, flow.baseNusselt())
        .scalar(SPEED, flow.speed())
        .scalar(TURBULENCE, flow.turbulenceFactor())
        .scalar(Outputs.YAW_FACTOR, flow.yawFactor());
    if (tube.blockage() > 0) {
      result.method(CrossFlow.BLOCKAGE);
    }
    if (flow.turbulenceFactor() > 1) {
      result.method(LocalNusselt.TURBULENCE);
    }
    if (tube.isYawed()) {
      result.method(tube.yawTable().map(YawTable::formula).orElse(CrossFlow.INDEPENDENCE));
      if (tube.yaw() >= YawTable.LEAST_ANGLE) {
        result
            .scalar(BY_SPARROW, YawTable.SPARROW.factor(flow.reynolds(), tube.yaw()))
            .scalar(BY_SPBPU, YawTable.SPBPU.factor(flow.reynolds(), tube.yaw()));
      }
      result
          .scalar(BY_INDEPENDENCE, flow.independenceFactor())
          .note("The spread of the yaw models is the real uncertainty of the yaw factor.");
    }
    if (flow.rods().isPresent()) {
      Turbulators.Effect effect = flow.rods().get();
      result
          .method(effect.formula())
          .scalar(
              Scalar.of(Outputs.ROD_GAIN, effect.gain())
                  .plusOrMinus(Turbulators.GAIN_UNCERTAINTY)
                  .asHeadline());
    } else if (tube.rods().isPresent()) {
      result.scalar(Outputs.ROD_GAIN, OptionalDouble.empty());
    }
  }

  private static void addSurface(CrossFlow flow, Optional<Column> pressure, Result.Builder result) {
    if (flow.profile().isEmpty()) {
      return;
    }
    double[] nusselt = Circumference.everyDegree(flow.profile().get());
    List<Column> columns =
        new ArrayList<>(
            Outputs.surfaceColumns(nusselt, flow.coefficient(1), flow.tube().film().excess()));
    pressure.ifPresent(columns::add);
    result
        .method(LocalNusselt.FORMULA)
        .scalar(Outputs.STAGNATION_NUSSELT, nusselt[0])
        .scalar(STAGNATION_CHECK, flow.stagnationCheck())
        .scalar(Outputs.SEPARATION, LaminarFront.separationAngle())
        .profile(new Profile("surface", "Around the tube", ANGLES, columns))
        .plot(NUSSELT_PLOT);
    pressure.ifPresent(column -> result.plot(PRESSURE_PLOT));
  }
}
