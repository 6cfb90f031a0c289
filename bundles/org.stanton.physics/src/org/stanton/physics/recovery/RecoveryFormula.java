package org.stanton.physics.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warning;

/** The formulas for the recovery factor of a solid plate, a cone, or a cylinder along the flow. */
public enum RecoveryFormula {
  /**
   * The usual laminar rule. Example: Pr = 0.71 gives 0.8426.
   *
   * <p>r = Pr^(1/2).
   */
  SQUARE_ROOT(
      Formula.of(
          "Laminar square-root rule",
          "Pohlhausen 1921, " + Sources.AS_REVIEWED,
          Ranges.prandtl(0.6, 2),
          ValidRange.of(Ranges.MACH, 0, 10))),

  /**
   * The exact solution for a laminar layer of constant properties: Pr = 0.71 gives 0.8417.
   *
   * <p>r = 2 Pr ∫ f''^Pr ∫ f''^(2−Pr), with Blasius's f.
   */
  POHLHAUSEN(
      Formula.of(
          "Exact laminar plate (Pohlhausen)",
          "Pohlhausen 1921; unchecked against the original",
          Ranges.prandtl(LaminarPlate.LOWEST_PRANDTL, LaminarPlate.HIGHEST_PRANDTL))),

  /**
   * The usual turbulent rule. Example: Pr = 0.71 gives 0.8921. Optimistic below Pr = 0.5.
   *
   * <p>r = Pr^(1/3).
   */
  ACKERMANN(
      Formula.of(
          "Turbulent cube-root rule (Ackermann)",
          "Ackermann, " + Sources.AS_REVIEWED,
          Ranges.prandtl(0.5, 2))),

  /**
   * For comparison only: it tends to 1 as the Reynolds number grows, and measurements do not.
   *
   * <p>r = 1 − 4.55 (1 − Pr) Re^−0.2.
   */
  JOHNSON_RUBESIN(
      Formula.of(
          "Johnson-Rubesin",
          "Johnson and Rubesin, " + Sources.AS_REVIEWED + "; the range is our estimate",
          Ranges.prandtl(0.5, 2),
          Ranges.TURBULENT,
          Ranges.LOW_SPEED)),

  /**
   * For comparison only, like {@link #JOHNSON_RUBESIN}.
   *
   * <p>r = 1 − (4.71 − 4.11 B − 0.601 Pr) Re^−0.2, B = (Pr/2)(5 Pr + 7)/(5 Pr + 1).
   */
  SEBAN(
      Formula.of(
          "Seban",
          "Seban, " + Sources.AS_REVIEWED + ", where B is half legible; the range is our estimate",
          Ranges.prandtl(0.5, 2),
          Ranges.TURBULENT,
          Ranges.LOW_SPEED)),

  /**
   * With the effect of the Mach number. Example: Pr = 0.71, Re = 1e7 and M = 2 give 0.8773.
   *
   * <p>r = Pr^m, m = (N + 1 + 0.528 M²)/(3 N + 1 + M²), N = 2.6 Re^(1/14).
   */
  TUCKER_MASLEN(
      Formula.of(
          "Tucker-Maslen",
          "Tucker and Maslen, reconstructed from a misprinted form in "
              + Sources.REVIEW
              + "; the range is our estimate",
          Ranges.prandtl(0.5, 2),
          Ranges.TURBULENT)),

  /**
   * {@link RecoveryFactors#threeLayer} with the friction of a plate, 0.0592 Re^−0.2.
   *
   * <p>Three layers, with Pr_t = 0.86 and c_f = 0.0592 Re^−0.2.
   */
  VAN_DRIEST(
      Formula.of(
          "Three-layer theory (van Driest)",
          "van Driest 1954, reconstructed from a damaged form in "
              + Sources.REVIEW
              + "; the range is our estimate",
          Ranges.prandtl(0.5, 2),
          Ranges.TURBULENT));

  private final Formula formula;

  RecoveryFormula(Formula formula) {

    this.formula = formula;
  }

  /** The formula with this {@link #id()}. */
  public static Optional<RecoveryFormula> find(String id) {
    return Arrays.stream(values()).filter(candidate -> candidate.id().equals(id)).findFirst();
  }

  /** A stable name for scripts: {@code tucker-maslen}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name, source and ranges. */
  public Formula formula() {
    return formula;
  }

  /** Whether it describes a laminar layer; the others describe a turbulent one. */
  public boolean isLaminar() {
    return this == SQUARE_ROOT || this == POHLHAUSEN;
  }

  /**
   * The recovery factor, also outside the formula's ranges: see {@link #warnings}.
   *
   * @throws org.stanton.physics.PhysicsException if the exact solution is asked outside its range
   */
  public double factor(RecoveryConditions conditions) {
    double prandtl = conditions.prandtl();
    double decay = Math.pow(conditions.reynolds(), -0.2);
    return switch (this) {
      case SQUARE_ROOT -> RecoveryFactors.laminar(prandtl);
      case POHLHAUSEN -> LaminarPlate.recoveryFactor(prandtl);
      case ACKERMANN -> RecoveryFactors.turbulent(prandtl);
      case JOHNSON_RUBESIN -> 1 - 4.55 * (1 - prandtl) * decay;
      case SEBAN -> {
        double buffer = prandtl / 2 * (5 * prandtl + 7) / (5 * prandtl + 1);
        yield 1 - (4.71 - 4.11 * buffer - 0.601 * prandtl) * decay;
      }
      case TUCKER_MASLEN -> {
        double profile = 2.6 * Math.pow(conditions.reynolds(), 1.0 / 14);
        double machSquared = conditions.mach() * conditions.mach();
        yield Math.pow(
            prandtl, (profile + 1 + 0.528 * machSquared) / (3 * profile + 1 + machSquared));
      }
      case VAN_DRIEST -> RecoveryFactors.threeLayer(prandtl, 0.0592 * decay);
    };
  }

  /** A warning for each range that the conditions leave. */
  public List<Warning> warnings(RecoveryConditions conditions) {
    List<Warning> warnings = new ArrayList<>();
    for (ValidRange range : formula.ranges()) {
      double value =
          switch (range.quantity()) {
            case Ranges.REYNOLDS -> conditions.reynolds();
            case Ranges.MACH -> conditions.mach();
            default -> conditions.prandtl();
          };
      range.check(formula.name(), value).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** An enum's constants cannot use its own static fields. */
  private static final class Ranges {
    static final String REYNOLDS = "Reynolds number";
    static final String MACH = "Mach number";
    static final ValidRange TURBULENT = ValidRange.of(REYNOLDS, 5e5, 1e8);
    static final ValidRange LOW_SPEED = ValidRange.of(MACH, 0, 1);

    static ValidRange prandtl(double minimum, double maximum) {
      return ValidRange.of("Prandtl number", minimum, maximum);
    }
  }
}
