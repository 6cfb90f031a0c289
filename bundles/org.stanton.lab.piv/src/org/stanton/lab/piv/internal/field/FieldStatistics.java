package org.stanton.lab.piv.internal.field;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.stanton.model.InputException;

/**
 * Means and covariances of a series of fields, node by node. Welford's update keeps a few numbers
 * for each node, however long the series. Not thread-safe.
 */
public final class FieldStatistics {
  private final String firstName;
  private final Grid grid;
  private final boolean useReplaced;
  private final int[] counts;
  private final double[][] means;

  /** Sums of products of deviations, for each pair of components with the larger index first. */
  private final double[][][] products;

  private final long[] statusCounts = new long[Status.values().length];
  private int frames;

  /** Starts with the first field, whose grid all others must share. */
  public FieldStatistics(VectorField first, boolean useReplaced) {
    this.firstName = first.name();
    this.grid = first.grid();
    this.useReplaced = useReplaced;
    counts = new int[grid.size()];
    means = new double[first.components().size()][grid.size()];
    products = new double[means.length][][];
    Arrays.setAll(products, component -> new double[component + 1][grid.size()]);
    add(first);
  }

  /** Takes in one more field. */
  public void add(VectorField field) {
    requireAlike(field);
    frames++;
    double[] deviations = new double[means.length];
    for (int node = 0; node < counts.length; node++) {
      Status status = field.status()[node];
      statusCounts[status.ordinal()]++;
      if (status != Status.VALID && !(useReplaced && status == Status.REPLACED)) {
        continue;
      }
      double weight = 1.0 / ++counts[node];
      for (int one = 0; one < means.length; one++) {
        deviations[one] = field.components().get(one)[node] - means[one][node];
        means[one][node] += weight * deviations[one];
        for (int other = 0; other <= one; other++) {
          products[one][other][node] += (1 - weight) * deviations[one] * deviations[other];
        }
      }
    }
  }

  private void requireAlike(VectorField field) {
    if (!grid.matches(field.grid())) {
      throw new InputException(
          "%s and %s are on different grids: %s, against %s. A series must share one grid."
              .formatted(field.name(), firstName, field.grid().describe(), grid.describe()));
    }
    if (field.components().size() != means.length) {
      throw new InputException(
          "%s has %s velocity components but %s has %s. A series must have the same in each file."
              .formatted(field.name(), field.components().size(), firstName, means.length));
    }
  }

  /** The number of fields taken in. */
  public int frames() {
    return frames;
  }

  /** Two, or three with the component across the sheet. */
  public int components() {
    return means.length;
  }

  /** How many vectors of the whole series had this status. */
  public long total(Status status) {
    return statusCounts[status.ordinal()];
  }

  /** The number of vectors used at each node. */
  public double[] counts() {
    return atNodes(0, node -> counts[node]);
  }

  /** A component's mean; NaN where no vector was used. */
  public double[] mean(int component) {
    return atNodes(1, node -> means[component][node]);
  }

  /** The mean product of two fluctuations, over N - 1; NaN with fewer than two vectors. */
  public double[] covariance(int one, int other) {
    double[] sums = products[Math.max(one, other)][Math.min(one, other)];
    return atNodes(2, node -> sums[node] / (counts[node] - 1));
  }

  /** A component's r.m.s. fluctuation. */
  public double[] fluctuation(int component) {
    return Arrays.stream(covariance(component, component)).map(Math::sqrt).toArray();
  }

  /** The standard uncertainty of a component's mean, if the frames are independent. */
  public double[] uncertaintyOfMean(int component) {
    double[] fluctuation = fluctuation(component);
    return atNodes(2, node -> fluctuation[node] / Math.sqrt(counts[node]));
  }

  /** Half the sum of the variances of the components that were measured. */
  public double[] turbulentEnergy() {
    return atNodes(
        2,
        node -> {
          double sum = 0;
          for (int component = 0; component < means.length; component++) {
            sum += products[component][component][node];
          }
          return sum / (2 * (counts[node] - 1));
        });
  }

  private double[] atNodes(int fewestVectors, IntToDoubleFunction value) {
    double[] result = new double[counts.length];
    Arrays.setAll(
        result, node -> counts[node] < fewestVectors ? Double.NaN : value.applyAsDouble(node));
    return result;
  }
}
