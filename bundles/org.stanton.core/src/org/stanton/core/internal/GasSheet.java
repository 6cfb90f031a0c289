package org.stanton.core.internal;

import java.util.OptionalDouble;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.model.Dimension;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.recovery.RecoveryConditions;
import org.stanton.physics.recovery.RecoveryFormula;

/** The properties of a gas at one state and its recovery factors, for the gas calculators. */
public final class GasSheet {
  private GasSheet() {}

  /** The Reynolds and Mach numbers are those of the plate whose recovery factors are given. */
  public static Result of(
      Gas gas, double temperature, double pressure, double reynolds, double mach) {
    GasState state = gas.at(temperature, pressure);
    Result.Builder sheet = Result.builder().warnings(gas.warnings(state));
    gas.composition().flatMap(Composition::warning).ifPresent(sheet::warning);
    sheet
        .headline(new Output("density", "Density", Dimension.DENSITY), state.density())
        .headline(new Output("cp", "Heat capacity cp", Dimension.SPECIFIC_HEAT), state.cp())
        .headline(new Output("viscosity", "Viscosity", Dimension.VISCOSITY), state.viscosity())
        .headline(
            new Output("conductivity", "Conductivity", Dimension.CONDUCTIVITY),
            state.conductivity())
        .headline(Output.number("prandtl", "Prandtl number"), state.prandtl())
        .scalar(new Output("cv", "Heat capacity cv", Dimension.SPECIFIC_HEAT), state.cv())
        .scalar(Output.number("gamma", "Ratio of heat capacities"), state.gamma())
        .scalar(new Output("soundSpeed", "Speed of sound", Dimension.SPEED), state.soundSpeed())
        .scalar(
            new Output("kinematicViscosity", "Kinematic viscosity", Dimension.DIFFUSIVITY),
            state.kinematicViscosity())
        .scalar(
            new Output("molarMass", "Molar mass", Dimension.of("kg/mol|g/mol")), state.molarMass())
        .scalar(Output.number("compressibility", "Compressibility factor"), state.compressibility())
        .scalar(
            new Output(
                "jouleThomson", "Joule-Thomson coefficient", Dimension.of("K/Pa|K/bar|°F/psi")),
            state.jouleThomson());
    RecoveryConditions plate = new RecoveryConditions(state.prandtl(), reynolds, mach);
    for (RecoveryFormula formula : RecoveryFormula.values()) {
      sheet.method(formula.formula()).warnings(formula.warnings(plate));
      sheet.scalar(recoveryOutput(formula), factor(formula, plate));
    }
    return sheet.build();
  }

  /** The scalar that holds a formula's recovery factor: {@code recoveryFactorTuckerMaslen}. */
  public static Output recoveryOutput(RecoveryFormula formula) {
    StringBuilder name = new StringBuilder("recoveryFactor");
    for (String word : formula.id().split("-")) {
      name.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
    }
    return Output.number(name.toString(), formula.formula().name());
  }

  private static OptionalDouble factor(RecoveryFormula formula, RecoveryConditions plate) {
    try {
      return OptionalDouble.of(formula.factor(plate));
    } catch (PhysicsException outOfRange) {
      // Its range warning says why there is no value.
      return OptionalDouble.empty();
    }
  }
}
