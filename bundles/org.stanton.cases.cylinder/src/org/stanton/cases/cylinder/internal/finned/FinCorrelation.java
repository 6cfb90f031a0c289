package org.stanton.cases.cylinder.internal.finned;

import java.util.ArrayList;
import java.util.List;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.ValidRange;
import org.stanton.physics.validity.Warning;

/** The mean Nusselt number over the whole area of a finned tube, before fin efficiency. */
public enum FinCorrelation {
  /** One tube in an open stream. */
  WATEL(
      Formula.of(
          "Watel-Harmand-Desmet",
          "Watel, Harmand and Desmet 1999, measured in air on one tube; unchecked against the"
              + " original; good to about 25 %; that tube had fins of 1.7 diameters, and the range round it is ours",
          ValidRange.of("Reynolds number", 2550, 42_000),
          ValidRange.of("fin gap over tube diameter", 0.034, 0.69),
          ValidRange.of("Prandtl number", 0.68, 0.75),
          ValidRange.of("fin diameter over tube diameter", 1.2, 2.4))),
  /** One tube in a duct, a row or a bank. */
  SCHMIDT(
      Formula.of(
          "Schmidt (VDI)",
          "VDI Heat Atlas 2010, section M1; checked against the ht library, not the original",
          ValidRange.of("Reynolds number in the narrowest section", 1e3, 1e5),
          ValidRange.of("area over the bare tube's", 5, 30))),
  /** Deep staggered banks. */
  BRIGGS_YOUNG(
      Formula.of(
          "Briggs-Young",
          "Briggs and Young 1963, Chem. Eng. Prog. Symp. Ser. 59 (41); checked against the ht"
              + " library, not the original",
          ValidRange.of("Reynolds number in the narrowest section", 1e3, 8e3),
          new ValidRange("tube diameter", "m", 0.0111, 0.0409),
          new ValidRange("fin height", "m", 0.0014, 0.0166),
          new ValidRange("fin thickness", "m", 0.00033, 0.00202),
          new ValidRange("fin pitch", "m", 0.0013, 0.00406),
          new ValidRange("transverse pitch", "m", 0.0245, 0.111)));

  private static final int DEEP = 4;

  private final Formula formula;

  FinCorrelation(Formula formula) {
    this.formula = formula;
  }

  /** Its name, source and range. */
  public Formula formula() {
    return formula;
  }

  /** The Nusselt number; 0 where Watel's fins stand so close that no gas passes between them. */
  double nusselt(FinnedTube tube, Arrangement arrangement, double reynolds, double prandtl) {
    double narrowest = reynolds / arrangement.contraction(tube);
    return switch (this) {
      case WATEL -> watel(tube, reynolds);
      case SCHMIDT ->
          rowFactor(arrangement)
              * Math.pow(narrowest, 0.6)
              * Math.cbrt(prandtl)
              * Math.pow(tube.areaRatio(), -0.15);
      case BRIGGS_YOUNG ->
          0.134
              * Math.pow(narrowest, 0.681)
              * Math.cbrt(prandtl)
              * Math.pow(tube.gap() / tube.finHeight(), 0.2)
              * Math.pow(tube.gap() / tube.thickness(), 0.1134);
    };
  }

  private boolean suits(Arrangement arrangement) {
    return switch (this) {
      case WATEL -> arrangement.isOpen();
      case SCHMIDT -> !arrangement.isOpen();
      case BRIGGS_YOUNG -> arrangement.staggered() && arrangement.rows() >= DEEP;
    };
  }

  List<Warning> warnings(
      FinnedTube tube, Arrangement arrangement, double reynolds, double prandtl) {
    double narrowest = reynolds / arrangement.contraction(tube);
    List<Warning> warnings =
        new ArrayList<>(
            switch (this) {
              case WATEL ->
                  formula.check(
                      reynolds,
                      tube.gap() / tube.diameter(),
                      prandtl,
                      tube.finDiameter() / tube.diameter());
              case SCHMIDT -> formula.check(narrowest, tube.areaRatio());
              case BRIGGS_YOUNG ->
                  formula.check(
                      narrowest,
                      tube.diameter(),
                      tube.finHeight(),
                      tube.thickness(),
                      tube.pitch(),
                      // An open stream has no pitch; the warning below covers it.
                      arrangement.isOpen() ? 0.111 : arrangement.transversePitch());
            });
    if (!suits(arrangement)) {
      String purpose =
          switch (this) {
            case WATEL -> "one tube in an open stream";
            case SCHMIDT -> "a tube in a duct, a row or a bank";
            case BRIGGS_YOUNG -> "four or more staggered rows";
          };
      warnings.add(
          Warning.of("wrong-arrangement", formula.name() + " was made for " + purpose + ".")
              .about("solver"));
    }
    return warnings;
  }

  private static double watel(FinnedTube tube, double reynolds) {
    double spacing = tube.gap() / tube.diameter();
    double choking =
        spacing < 0.14 ? 0.62 * Math.pow(spacing, -0.27) : 0.36 * Math.pow(spacing, -0.55);
    double throughFlow =
        (1 + tube.thickness() / tube.gap()) * (1 - choking * Math.pow(reynolds, -0.07));
    return 0.446 * Math.pow(Math.max(0, throughFlow) * reynolds, 0.55);
  }

  private static double rowFactor(Arrangement arrangement) {
    if (!arrangement.isStaggeredBank()) {
      return arrangement.rows() < DEEP ? 0.20 : 0.22;
    }
    return switch (arrangement.rows()) {
      case 2 -> 0.33;
      case 3 -> 0.36;
      default -> 0.38;
    };
  }
}
