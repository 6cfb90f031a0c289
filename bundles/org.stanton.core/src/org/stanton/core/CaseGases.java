package org.stanton.core;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.base.CaseGas;
import org.stanton.model.base.ViscosityModel;
import org.stanton.model.internal.Memory;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.Gases;
import org.stanton.physics.gas.ViscosityLaw;

/** Turns the gas of a case into a model of the gas library. */
public final class CaseGases {
  private CaseGases() {}

  /**
   * The gas of the case.
   *
   * @throws InputException if its composition cannot be read
   */
  public static Gas of(Inputs inputs) {
    return of(inputs, "gas");
  }

  /** The gas that the part at this path describes, which must be a {@code CaseGas}. */
  public static Gas of(Inputs inputs, String path) {
    CaseGas gas = (CaseGas) inputs.findPart(path).orElseThrow().object();
    ToDoubleFunction<String> number = name -> inputs.number(path + "." + name);
    return switch (gas.getModel()) {
      case THERMAL -> mixture(inputs, path, gas, Gases::thermallyPerfect);
      case PENG_ROBINSON -> mixture(inputs, path, gas, Gases::pengRobinson);
      case PERFECT ->
          Gases.caloricallyPerfect(
              number.applyAsDouble("gamma"),
              number.applyAsDouble("gasConstant"),
              number.applyAsDouble("prandtl"),
              viscosity(gas.getViscosityLaw(), number));
      case CONSTANT ->
          Gases.constantProperties(
              number.applyAsDouble("density"),
              number.applyAsDouble("cp"),
              number.applyAsDouble("viscosity"),
              number.applyAsDouble("conductivity"),
              number.applyAsDouble("soundSpeed"));
    };
  }

  /**
   * The composition that the input at this path gives.
   *
   * @throws InputException if it cannot be read
   */
  public static Composition composition(Inputs inputs, String path) {
    try {
      return Composition.parse(inputs.text(path));
    } catch (IllegalArgumentException unreadable) {
      throw new InputException(path, unreadable.getMessage());
    }
  }

  /**
   * A mixture keeps the transport properties that it has worked out, which pays over many solves.
   */
  private static Gas mixture(
      Inputs inputs, String path, CaseGas gas, Function<Composition, Gas> model) {
    return Memory.of(inputs.root())
        .recall(
            List.of(gas.getModel(), inputs.text(path + ".composition")),
            Gas.class,
            () -> model.apply(composition(inputs, path + ".composition")));
  }

  private static ViscosityLaw viscosity(ViscosityModel law, ToDoubleFunction<String> number) {
    double viscosity = number.applyAsDouble("viscosity");
    double temperature = number.applyAsDouble("referenceTemperature");
    return law == ViscosityModel.POWER
        ? ViscosityLaw.powerLaw(viscosity, temperature, number.applyAsDouble("viscosityExponent"))
        : ViscosityLaw.sutherland(
            viscosity, temperature, number.applyAsDouble("sutherlandTemperature"));
  }
}
