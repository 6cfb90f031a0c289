package org.stanton.physics.gas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected values come from an independent program of the same equations, not from measurement.
 */
class ModelValuesTest {
  private static final double TOLERANCE = 1e-4;

  @ParameterizedTest(name = "{0}, {1}, {2} K")
  @CsvFileSource(resources = "model-values.csv", numLinesToSkip = 1)
  void givesWhatItsEquationsGive(ArgumentsAccessor row) {
    Composition composition = Composition.parse(row.getString(0));
    Gas ideal = Gases.thermallyPerfect(composition);
    Gas gas = row.getString(1).equals("peng-robinson") ? Gases.pengRobinson(composition) : ideal;
    GasState state = gas.at(row.getDouble(2), row.getDouble(3));
    GasState zero = ideal.at(298.15, 1e5);
    List<Double> computed =
        new ArrayList<>(
            List.of(
                state.density(),
                state.enthalpy() - zero.enthalpy(),
                state.entropy() - zero.entropy(),
                state.cp(),
                state.soundSpeed(),
                state.jouleThomson(),
                state.viscosity(),
                state.conductivity(),
                state.prandtl()));
    if (row.get(13) != null) {
      List<Species> pair = composition.species();
      double diffusion =
          Diffusion.binary(pair.get(0), pair.get(1), state.temperature(), state.pressure());
      computed.addAll(List.of(diffusion, state.lewis(diffusion)));
    }
    for (int index = 0; index < computed.size(); index++) {
      double expected = row.getDouble(4 + index);
      assertEquals(
          expected, computed.get(index), TOLERANCE * Math.abs(expected), "column " + (5 + index));
    }
  }

  @Test
  void throttlingCoolsNaturalGas() {
    Gas gas = Gases.pengRobinson(Composition.parse("natural-gas"));
    GasState inlet = gas.at(290, 5e6);
    GasState outlet =
        gas.find(StateVariable.PRESSURE, 1e6, StateVariable.ENTHALPY, inlet.enthalpy(), inlet);
    assertEquals(267.17, outlet.temperature(), 0.005);
  }

  @ParameterizedTest
  @CsvSource({"H2, Xe, 0.164", "He, Xe, 0.206", "He, Kr, 0.284", "H2, Ar, 0.342", "He, Ar, 0.412"})
  void lightAndHeavyGasesReachALowPrandtlNumber(String light, String heavy, double lowest) {
    double found =
        IntStream.range(1, 100)
            .mapToObj(
                percent ->
                    Composition.parse(light + ":" + (100 - percent) + " " + heavy + ":" + percent))
            .mapToDouble(mixture -> Gases.thermallyPerfect(mixture).at(300, 1e5).prandtl())
            .min()
            .orElseThrow();
    assertEquals(lowest, found, 5e-4);
  }

  @Test
  void diffusionInAMixtureHasItsExactLimits() {
    Species steam = Species.of("H2O");
    double inHelium = Diffusion.binary(steam, Species.of("He"), 400, 1e5);
    double inArgon = Diffusion.binary(steam, Species.of("Ar"), 400, 1e5);
    assertEquals(
        inArgon, Diffusion.inMixture(steam, Composition.parse("H2O:0.3 Ar:0.7"), 400, 1e5));
    // Blanc's law for a trace.
    assertEquals(
        1 / (0.25 / inHelium + 0.75 / inArgon),
        Diffusion.inMixture(steam, Composition.parse("He:0.25 Ar:0.75"), 400, 1e5),
        1e-12 * inArgon);
  }
}
