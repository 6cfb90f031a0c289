package org.stanton.cases.cylinder.internal;

import java.util.List;
import java.util.Optional;
import org.stanton.cases.cylinder.internal.bare.Film;
import org.stanton.cases.cylinder.internal.bare.MeanCorrelation;
import org.stanton.cases.cylinder.internal.finned.BankFlow;
import org.stanton.cases.cylinder.internal.finned.FinCorrelation;
import org.stanton.cases.cylinder.internal.finned.FinnedFlow;
import org.stanton.cases.cylinder.internal.finned.FinnedTube;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.validity.Warnings;

/** A finned tube, alone or in a bank, by the correlation that the solver's id names. */
public final class FinnedTubeSolver implements Solver {
  private static final Output SURFACE_EFFICIENCY =
      Output.number("surfaceEfficiency", "Efficiency of fins and tube together");
  private static final Output AREA_RATIO = Output.number("areaRatio", "Area over the bare tube's");
  private static final Output GAIN =
      Output.number("finGain", "Heat over that of one bare tube in an open stream");
  private static final Output NARROWEST =
      Output.number("narrowestReynolds", "Reynolds number in the narrowest section");
  private static final Output RIM =
      new Output("rimTemperature", "Temperature at the rim", Dimension.TEMPERATURE);
  private static final Output BY_SCHMIDT =
      new Output(
          "coefficientBySchmidt",
          "Coefficient by Schmidt, for comparison",
          Dimension.HEAT_TRANSFER_COEFFICIENT);
  private static final Output OUTLET =
      new Output("outletTemperature", "Outlet temperature", Dimension.TEMPERATURE);
  private static final Output EFFECTIVENESS =
      Output.number("effectiveness", "Effectiveness of the bank");
  private static final Output DUTY =
      new Output("heatPerFaceArea", "Heat for a unit area of the bank's face", Dimension.HEAT_FLUX);
  private static final Output FAN =
      new Output(
          "fanPowerPerFaceArea", "Pumping power for a unit area of the face", Dimension.HEAT_FLUX);
  private static final Output RADIUS = new Output("radius", "Radius", Dimension.LENGTH);
  private static final Output TEMPERATURE =
      new Output("temperature", "Temperature of the fin", Dimension.TEMPERATURE);
  private static final Output EXCESS =
      Output.number("excessRatio", "Excess temperature over the root's");
  private static final List<Output> OUTPUTS =
      List.of(
          Outputs.HEAT_PER_LENGTH,
          Outputs.COEFFICIENT,
          Outputs.FIN_EFFICIENCY,
          Outputs.NUSSELT,
          Outputs.REYNOLDS,
          NARROWEST,
          Outputs.PRANDTL,
          Outputs.REFERENCE_TEMPERATURE,
          SURFACE_EFFICIENCY,
          AREA_RATIO,
          GAIN,
          RIM,
          BY_SCHMIDT,
          OUTLET,
          EFFECTIVENESS,
          DUTY,
          Outputs.PRESSURE_DROP,
          FAN);
  private static final int FIN_POINTS = 21;

  private final FinCorrelation correlation;

  /** The solver with this id, such as {@code cylinder.schmidt}. */
  public FinnedTubeSolver(String id) {
    correlation = FinCorrelation.valueOf(BareTubeSolver.constantName(id));
  }

  @Override
  public List<Output> outputs() {
    return OUTPUTS;
  }

  @Override
  public Optional<Problem> objection(Inputs inputs) {
    if (!inputs.has("fins")) {
      return Optional.of(
          new Problem(
              "fins", "This solver is for a finned tube. Add fins, or take another solver."));
    }
    if (correlation == FinCorrelation.WATEL
        && (inputs.has("bank") || inputs.number("stream.blockage") > 0)) {
      return Optional.of(
          new Problem(
              inputs.has("bank") ? "bank" : "stream.blockage",
              "This solver is for one tube in an open stream. Take cylinder.schmidt."));
    }
    return Optional.empty();
  }

  @Override
  public Result solve(Inputs inputs, Progress progress) {
    progress.check();
    Conditions conditions = Conditions.of(inputs);
    Warnings warnings = new Warnings();
    FinnedFlow.Setting setting = FinnedInputs.setting(inputs, conditions, correlation, warnings);
    Result.Builder result =
        Result.builder().method(correlation.formula()).method(FinnedFlow.THIN_FIN);
    FinnedFlow flow =
        inputs.has("bank")
            ? bank(setting, conditions, result, warnings)
            : single(setting, conditions, result);
    flow.check(warnings);
    conditions.check(conditions.speed() * flow.narrowestReynolds() / flow.reynolds(), warnings);
    return result.warnings(Conditions.placed(warnings, inputs)).build();
  }

  private FinnedFlow single(
      FinnedFlow.Setting setting, Conditions conditions, Result.Builder result) {
    Film film = conditions.film();
    double massFlux = film.mean().density() * conditions.speed();
    FinnedFlow flow =
        FinnedFlow.solve(setting, film.mean(), massFlux)
            .orElseThrow(
                () ->
                    new InputException(
                        "fins.gap",
                        "By Watel's correlation no gas passes between fins so close at this speed. Widen the gap, raise stream.speed, or take cylinder.schmidt."));
    addTube(flow, conditions, film.excess(), flow.conductance(), result);
    if (correlation == FinCorrelation.WATEL) {
      result.scalar(
          BY_SCHMIDT,
          FinnedFlow.solve(setting.by(FinCorrelation.SCHMIDT), film.mean(), massFlux)
              .orElseThrow()
              .coefficient());
    }
    result.note("Expect ±25 % for a single finned tube.");
    return flow;
  }

  private static FinnedFlow bank(
      FinnedFlow.Setting setting, Conditions conditions, Result.Builder result, Warnings warnings) {
    Film film = conditions.film();
    BankFlow bank =
        BankFlow.solve(
            setting,
            conditions.gas(),
            film.stream(),
            conditions.speed(),
            film.wall().temperature());
    FinnedFlow flow = bank.tube();
    double effectiveness = bank.effectiveness();
    double dutyPerKelvin = bank.massFlux() * bank.heatCapacity() * effectiveness;
    double perTube =
        dutyPerKelvin * setting.arrangement().transversePitch() / setting.arrangement().rows();
    addTube(flow, conditions, film.excess() * perTube / flow.conductance(), perTube, result);
    result
        .headline(OUTLET, film.stream().temperature() + effectiveness * film.excess())
        .scalar(EFFECTIVENESS, effectiveness)
        .scalar(DUTY, dutyPerKelvin * film.excess())
        .note("Values for a tube are means over the rows, which all have the wall's temperature.");
    double drop = bank.pressureDrop(warnings);
    result
        .method(bank.pressureFormula())
        .headline(Outputs.PRESSURE_DROP, drop)
        .scalar(FAN, drop * conditions.speed());
    return flow;
  }

  /**
   * Adds what one tube does.
   *
   * @param localExcess of the wall over the gas that passes it, K
   * @param heatPerKelvin from a metre of tube, on the wall's excess over the approaching stream
   */
  private static void addTube(
      FinnedFlow flow,
      Conditions conditions,
      double localExcess,
      double heatPerKelvin,
      Result.Builder result) {
    Film film = conditions.film();
    FinnedTube tube = flow.setting().tube();
    double[] radii = new double[FIN_POINTS];
    double[] excess = new double[FIN_POINTS];
    double[] temperatures = new double[FIN_POINTS];
    for (int point = 0; point < FIN_POINTS; point++) {
      radii[point] =
          (tube.diameter() + (tube.finDiameter() - tube.diameter()) * point / (FIN_POINTS - 1)) / 2;
      excess[point] = Math.min(1, flow.fin().excess().applyAsDouble(radii[point]));
      temperatures[point] = film.wall().temperature() - localExcess * (1 - excess[point]);
    }
    double filmReynolds = conditions.speed() * tube.diameter() / film.mean().kinematicViscosity();
    double bare =
        Math.PI
            * film.mean().conductivity()
            * MeanCorrelation.CHURCHILL_BERNSTEIN.nusselt(filmReynolds, film.mean().prandtl());
    result
        .headline(Outputs.HEAT_PER_LENGTH, heatPerKelvin * film.excess())
        .headline(Outputs.COEFFICIENT, flow.coefficient())
        .headline(Outputs.FIN_EFFICIENCY, flow.fin().efficiency())
        .scalar(Outputs.NUSSELT, flow.nusselt())
        .scalar(Outputs.REYNOLDS, flow.reynolds())
        .scalar(NARROWEST, flow.narrowestReynolds())
        .scalar(Outputs.PRANDTL, flow.reference().prandtl())
        .scalar(Outputs.REFERENCE_TEMPERATURE, flow.reference().temperature())
        .scalar(SURFACE_EFFICIENCY, flow.surfaceEfficiency())
        .scalar(AREA_RATIO, tube.areaRatio())
        .scalar(GAIN, heatPerKelvin / bare)
        .scalar(RIM, temperatures[FIN_POINTS - 1])
        .profile(
            Profile.of(
                "fin",
                "Along a fin",
                Column.of(RADIUS, radii),
                Column.of(TEMPERATURE, temperatures),
                Column.of(EXCESS, excess)));
  }
}
