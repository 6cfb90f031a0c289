package org.stanton.lab.sensor.internal.reduction;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.stanton.model.InputException;
import org.stanton.physics.Figures;
import org.stanton.physics.uncertainty.Budget;

/** Nu = C Re^n, fitted as a straight line in the logarithms, with 95 % limits. */
final class PowerLaw {
  private static final double CONFIDENCE = 0.95;

  /** Limits beyond 1e300 would overflow. */
  private static final double WIDEST_LOGARITHM = Math.log(1e300);

  private final SimpleRegression line = new SimpleRegression();
  private final double centre;
  private final double student;

  /** Fits the runs of the named file. */
  PowerLaw(String file, double[] reynolds, double[] nusselt) {
    double sum = 0;
    for (int run = 0; run < reynolds.length; run++) {
      if (!(reynolds[run] > 0 && nusselt[run] > 0)) {
        throw new InputException(
            "A run in %s has Re = %s and Nu = %s. A power law needs both to be positive."
                .formatted(file, Figures.format(reynolds[run]), Figures.format(nusselt[run])));
      }
      line.addData(Math.log(reynolds[run]), Math.log(nusselt[run]));
      sum += Math.log(reynolds[run]);
    }
    if (reynolds.length < 3 || !(line.getXSumSquares() > 1e-20)) {
      throw new InputException(
          file + " needs at least three runs, at two or more Reynolds numbers, for a fit.");
    }
    centre = sum / reynolds.length;
    student = Budget.coverageFactor(CONFIDENCE, reynolds.length - 2);
    if (!DoubleStream.concat(DoubleStream.of(1), Arrays.stream(reynolds))
        .allMatch(
            at -> Math.abs(Math.log(at(at))) + Math.log(predictionBand(at)) < WIDEST_LOGARITHM)) {
      throw new InputException(
          file
              + " does not determine a power law: its Reynolds numbers are too close for the scatter of its runs. Add runs at other speeds, or remove a wrong one.");
    }
  }

  /** The exponent n. */
  double exponent() {
    return line.getSlope();
  }

  /** The half-width of the exponent's interval. */
  double exponentMargin() {
    return student * line.getSlopeStdErr();
  }

  /** The standard deviation of ln Nu about the line. */
  double scatter() {
    return Math.sqrt(line.getMeanSquareError());
  }

  /** The fitted Nusselt number. At Re = 1 it is the coefficient C. */
  double at(double reynolds) {
    return Math.exp(line.predict(Math.log(reynolds)));
  }

  /** The factor, each way, within which the true curve lies. */
  double band(double reynolds) {
    return Math.exp(student * relativeUncertainty(reynolds));
  }

  /** The standard uncertainty of the curve's logarithm. */
  double relativeUncertainty(double reynolds) {
    return scatter() * Math.sqrt(leverage(reynolds));
  }

  /** The factor, each way, within which one more run would lie. */
  double predictionBand(double reynolds) {
    return Math.exp(student * scatter() * Math.sqrt(1 + leverage(reynolds)));
  }

  /** The geometric mean of the runs' Reynolds numbers, where the band is narrowest. */
  double centralReynolds() {
    return Math.exp(centre);
  }

  private double leverage(double reynolds) {
    double distance = Math.log(reynolds) - centre;
    return 1.0 / line.getN() + distance * distance / line.getXSumSquares();
  }
}
