package org.stanton.cases.plate.internal;

import java.util.ArrayList;
import java.util.List;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;
import org.stanton.physics.Figures;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.recovery.RecoveryConditions;
import org.stanton.physics.recovery.RecoveryFactors;
import org.stanton.physics.recovery.RecoveryFormula;
import org.stanton.physics.validity.Warning;

/** A formula's recovery factor along the plate: solid, porous, and behind a porous strip. */
final class Recovery {
  private static final int MOST_ROUNDS = 50;

  /** Beyond this the film theory has its limits to all digits that matter. */
  private static final double STRONGEST_BLOWING = 50;

  /** Where uniform blowing lifts a laminar layer off: the rate squared times Reynolds's number. */
  private static final double BLOW_OFF = 0.7456;

  private final Setup setup;
  private final RecoveryFormula formula;

  /** At the trailing edge, with the Prandtl number of the insulated wall there. */
  private final RecoveryConditions atEnd;

  private final double solidAtEnd;

  Recovery(Setup setup, RecoveryFormula formula) {
    this.setup = setup;
    this.formula = formula;
    double reynolds = setup.reynolds(setup.length());
    RecoveryConditions conditions =
        new RecoveryConditions(setup.stream().state().prandtl(), reynolds, setup.mach());
    double factor = checked(conditions);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double prandtl = setup.recovered(factor).prandtl();
      if (Math.abs(prandtl / conditions.prandtl() - 1) < 1e-9) {
        atEnd = conditions;
        solidAtEnd = factor;
        return;
      }
      conditions = new RecoveryConditions(prandtl, reynolds, setup.mach());
      factor = checked(conditions);
    }
    throw new InputException(
        "stream.temperature",
        "The Prandtl number varies too steeply here for a formula. Use the boundary-layer solution.");
  }

  double solid(double x) {
    return formula.isLaminar()
        ? solidAtEnd
        : formula.factor(new RecoveryConditions(atEnd.prandtl(), setup.reynolds(x), setup.mach()));
  }

  double at(double x) {
    double solid = solid(x);
    if (setup.strip().isEmpty()) {
      return solid;
    }
    PorousStrip strip = setup.strip().get();
    if (x <= strip.end()) {
      return porous(solid, blowingParameter(x));
    }
    if (strip.rate() < 0 || solid(strip.end()) <= 0) {
      return solid;
    }
    return RecoveryFactors.behindPorousStrip(
        solid, at(strip.end()), setup.reynolds(x - strip.end()), setup.reynolds(strip.total()));
  }

  void doubt(Result.Builder result) {
    result.warnings(formula.warnings(atEnd));
    if (setup.strip().isEmpty() || solid(setup.strip().get().end()) <= 0) {
      return;
    }
    PorousStrip strip = setup.strip().get();
    double parameter = blowingParameter(strip.end());
    result.scalar(Outputs.BLOWING_PARAMETER, parameter).method(RecoveryFactors.PERMEABLE);
    List<Warning> warnings =
        new ArrayList<>(RecoveryFactors.PERMEABLE.check(parameter, setup.mach()));
    if (strip.rate() > 0 && strip.end() < setup.length()) {
      result.method(RecoveryFactors.CURTAIN);
      warnings.addAll(RecoveryFactors.CURTAIN.check(parameter));
    }
    double rate = Math.max(strip.rateAt(strip.end()), 0);
    if (formula.isLaminar()
        && rate * rate * setup.reynolds(strip.end() - strip.start()) > BLOW_OFF) {
      warnings.add(
          Warning.of(
              "blow-off", "So much blowing lifts a laminar layer off, which no formula shows."));
    }
    warnings.forEach(warning -> result.warning(warning.about("blowing.rate")));
  }

  /** Blowing raises a factor above 1, and one above 2 without bound. */
  private double porous(double solid, double parameter) {
    double factor = RecoveryFactors.permeable(solid, Math.expm1(parameter));
    if (parameter > 0 && factor > solid) {
      try {
        setup.recovered(factor);
      } catch (InputException noState) {
        throw new InputException(
            "blowing.rate",
            "At a Prandtl number of %s, so much blowing heats an insulated wall beyond the states of the gas. Blow less."
                .formatted(Figures.format(atEnd.prandtl())));
      }
    }
    return factor;
  }

  private double blowingParameter(double x) {
    Film film = new Film(setup, formula.isLaminar(), x, solid(x));
    return Math.min(setup.massFlux(x) / film.insulatedConductance(), STRONGEST_BLOWING);
  }

  private double checked(RecoveryConditions conditions) {
    double factor;
    try {
      factor = formula.factor(conditions);
    } catch (PhysicsException outside) {
      throw new InputException("gas", outside.getMessage());
    }
    if (!(factor > 0)) {
      throw new InputException(
          "plate.length",
          "%s gives no recovery factor at a Reynolds number of %s. Choose another solver."
              .formatted(formula.formula().name(), Figures.format(conditions.reynolds())));
    }
    return factor;
  }
}
