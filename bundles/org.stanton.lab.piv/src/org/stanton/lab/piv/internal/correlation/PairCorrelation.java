package org.stanton.lab.piv.internal.correlation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stanton.lab.piv.internal.field.Grid;
import org.stanton.lab.piv.internal.field.Status;
import org.stanton.lab.piv.internal.field.VectorField;
import org.stanton.lab.piv.internal.image.Exposure;
import org.stanton.lab.piv.internal.image.GreyImage;
import org.stanton.lab.piv.internal.image.SplineImage;
import org.stanton.model.InputException;
import org.stanton.physics.Cancellation;

/** From two frames to shifts: passes of cross-correlation with symmetric window deformation. */
public final class PairCorrelation {
  private final GreyImage first;
  private final GreyImage second;
  private final Interrogation settings;
  private final Mask mask;
  private final Cancellation cancellation;

  private PairCorrelation(
      GreyImage first,
      GreyImage second,
      Interrogation settings,
      Mask mask,
      Cancellation cancellation) {
    this.first = first;
    this.second = second;
    this.settings = settings;
    this.mask = mask;
    this.cancellation = cancellation;
  }

  /** The shifts from the first frame to the second. The mask is in the frames' pixels. */
  public static Shifts of(
      GreyImage first,
      GreyImage second,
      Interrogation settings,
      Mask mask,
      Cancellation cancellation) {
    Exposure.requireSameSize(first, second);
    if (settings.largest() > Math.min(first.width(), first.height())) {
      throw new InputException(
          "correlation.windows",
          "A window of %s px does not fit in the %s of %s that are searched."
                  .formatted(settings.largest(), first.size(), first.name())
              + " Choose smaller windows or a larger region.");
    }
    return new PairCorrelation(first, second, settings, mask, cancellation).passes();
  }

  private Shifts passes() {
    List<Integer> windows = settings.windows();
    Grid grid = centres(windows.getFirst());
    Shifts shifts = pass(0, grid, first.rows(), second.rows(), new double[2][grid.size()]);
    if (windows.size() == 1) {
      return shifts;
    }
    SplineImage firstSpline = new SplineImage(first);
    SplineImage secondSpline = new SplineImage(second);
    float[][] earlier = new float[first.height()][first.width()];
    float[][] later = new float[first.height()][first.width()];
    for (int pass = 1; pass < windows.size(); pass++) {
      Predictor predictor = new Predictor(shifts.field());
      predictor.deform(firstSpline, -0.5f, earlier, cancellation);
      predictor.deform(secondSpline, 0.5f, later, cancellation);
      grid = centres(windows.get(pass));
      shifts = pass(pass, grid, earlier, later, predictor.at(grid));
    }
    return shifts;
  }

  /** Adds what correlation finds to the predicted shifts. */
  private Shifts pass(int pass, Grid grid, float[][] earlier, float[][] later, double[][] shifts) {
    int side = settings.windows().get(pass);
    int step = settings.step(side);
    boolean last = pass == settings.windows().size() - 1;
    Status[] status = new Status[grid.size()];
    double[] ratios = new double[grid.size()];
    Arrays.fill(ratios, Double.NaN);
    StripCorrelator correlator = new StripCorrelator(side, step, grid.columns());
    for (int row = 0, node = 0; row < grid.rows(); row++) {
      cancellation.check();
      correlator.correlate(earlier, later, row * step);
      for (int column = 0; column < grid.columns(); column++, node++) {
        Peak peak = Peak.find(correlator, column, last);
        if (mask.covers(grid.x()[column], grid.y()[row])) {
          status[node] = Status.MASKED;
        } else if (!peak.isFound() || isBlank(column * step, row * step, side)) {
          status[node] = Status.INVALID;
        } else {
          status[node] = Status.VALID;
          ratios[node] = peak.ratio();
        }
        shifts[0][node] += status[node] == Status.VALID ? peak.x() : Double.NaN;
        shifts[1][node] += status[node] == Status.VALID ? peak.y() : Double.NaN;
      }
    }
    Outliers outliers = new Outliers(grid);
    outliers.reject(shifts[0], shifts[1], status, settings.outlierThreshold());
    outliers.replace(shifts[0], shifts[1], status);
    return new Shifts(new VectorField(first.name(), grid, List.of(shifts), status), ratios);
  }

  /** Judged on the frames as recorded, since interpolation rings into an empty area. */
  private boolean isBlank(int left, int top, int side) {
    return first.isUniform(left, top, side) || second.isUniform(left, top, side);
  }

  private Grid centres(int side) {
    return new Grid(centres(side, first.width()), centres(side, first.height()));
  }

  private double[] centres(int side, int pixels) {
    int step = settings.step(side);
    return IntStream.rangeClosed(0, (pixels - side) / step)
        .mapToDouble(index -> index * step + (side - 1) / 2.0)
        .toArray();
  }
}
