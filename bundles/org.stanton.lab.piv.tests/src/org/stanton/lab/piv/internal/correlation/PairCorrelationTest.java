package org.stanton.lab.piv.internal.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stanton.lab.piv.internal.Samples;
import org.stanton.lab.piv.internal.field.Grid;
import org.stanton.lab.piv.internal.field.Status;
import org.stanton.lab.piv.internal.field.VectorField;
import org.stanton.lab.piv.internal.image.GreyImage;
import org.stanton.lab.piv.internal.image.ImageFiles;
import org.stanton.lab.piv.internal.image.SyntheticImages;
import org.stanton.model.InputException;
import org.stanton.physics.Cancellation;

class PairCorrelationTest {
  private static List<GreyImage> shifted(double x, double y) {
    return SyntheticImages.pair(192, 160, (atX, atY) -> new double[] {x, y}, 1);
  }

  private static VectorField correlate(List<GreyImage> pair, Mask mask) {
    return PairCorrelation.of(
            pair.get(0), pair.get(1), Interrogation.USUAL, mask, Cancellation.NEVER)
        .field();
  }

  @Test
  void transformsAgreeWithTheDefinitionOfCorrelation() {
    List<GreyImage> pair = shifted(1, 2);
    float[][] first = pair.get(0).rows();
    float[][] second = pair.get(1).rows();
    int side = 16;
    StripCorrelator planes = new StripCorrelator(side, 5, 3);
    planes.correlate(first, second, 7);
    for (int shiftY = -5; shiftY <= 5; shiftY++) {
      for (int shiftX = -5; shiftX <= 5; shiftX++) {
        double products = 0;
        double firstSum = 0;
        double secondSum = 0;
        for (int pixel = 0; pixel < side * side; pixel++) {
          int x = pixel % side;
          int y = pixel / side;
          double earlier = first[7 + y][10 + x];
          double later = second[7 + (y + shiftY & side - 1)][10 + (x + shiftX & side - 1)];
          products += earlier * later;
          firstSum += earlier;
          secondSum += later;
        }
        double expected = products - firstSum * secondSum / (side * side);
        assertEquals(expected, planes.at(2, shiftX, shiftY) / (4 * side * side), 0.5);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.25, -0.5", "3.3, -1.7", "-7.6, 5.1"})
  void findsUniformShifts(double x, double y) {
    VectorField field = correlate(shifted(x, y), Mask.NONE);
    double squares = 0;
    for (int node = 0; node < field.grid().size(); node++) {
      squares += Math.pow(field.u()[node] - x, 2) + Math.pow(field.v()[node] - y, 2);
    }
    assertEquals(0, Math.sqrt(squares / field.grid().size()), 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "karman_16Hz_000_A.jpg, karman_16Hz_000_B.jpg, karman",
    "exp1_001_a.bmp, exp1_001_b.bmp, exp1",
    "B001_1.tif, B001_2.tif, B001",
    "A001_1.tif, A001_2.tif, A001"
  })
  void agreesWithOpenPivOnRealPairs(String first, String second, String name) throws IOException {
    VectorField field =
        correlate(
            List.of(
                ImageFiles.read(Samples.file("images/" + first)),
                ImageFiles.read(Samples.file("images/" + second))),
            Mask.NONE);
    List<String> lines = Files.readAllLines(Samples.file("images/" + name + "-openpiv.csv"));
    Grid grid = field.grid();
    assertEquals(lines.size() - 1, grid.size());
    double[] differences = new double[grid.size()];
    for (int node = 0; node < differences.length; node++) {
      double[] row =
          Arrays.stream(lines.get(node + 1).split(",")).mapToDouble(Double::parseDouble).toArray();
      assertEquals(row[0], grid.x()[node % grid.columns()]);
      assertEquals(row[1], grid.y()[node / grid.columns()]);
      differences[node] = Math.hypot(field.u()[node] - row[2], field.v()[node] - row[3]);
    }
    Arrays.sort(differences);
    assertEquals(0, differences[differences.length / 2], 0.1);
    assertEquals(0, differences[differences.length * 95 / 100], 0.5);
  }

  @Test
  void maskedWindowsHaveNoVectorAndSpoilNoOther() {
    VectorField field = correlate(shifted(3, 1), (x, y) -> Math.hypot(x - 96, y - 80) < 40);
    assertEquals(21, field.count(Status.MASKED));
    for (int node = 0; node < field.grid().size(); node++) {
      assertEquals(field.status()[node] == Status.MASKED ? Double.NaN : 3, field.u()[node], 0.15);
    }
  }

  @Test
  void blankWindowsAreReplacedAndMarked() {
    List<GreyImage> pair = shifted(2, 0);
    for (int row = 64; row < 96; row++) {
      Arrays.fill(pair.get(0).rows()[row], 64, 96, 10);
    }
    VectorField field = correlate(pair, Mask.NONE);
    int node = 4 * field.grid().columns() + 4;
    assertEquals(Status.REPLACED, field.status()[node]);
    assertEquals(2, field.u()[node], 0.1);
  }

  @Test
  void anOutlierGetsTheMedianOfItsNeighbours() {
    double[] axis = {0, 1, 2};
    double[] u = {1, 1.1, 1, 0.9, 5, 1, 1.1, 1, 0.9};
    double[] v = new double[9];
    Status[] status = new Status[9];
    Arrays.fill(status, Status.VALID);
    Outliers outliers = new Outliers(new Grid(axis, axis));
    outliers.reject(u, v, status, 2);
    outliers.replace(u, v, status);
    assertEquals(1, u[4]);
    assertEquals(Status.REPLACED, status[4]);
    assertNotEquals(Status.REPLACED, status[3]);
  }

  /** Against one bright pixel, the correlation is the second window less its mean. */
  @Test
  void aPeakBelowZeroIsNoMatch() {
    float[][] first = new float[16][16];
    float[][] second = new float[16][16];
    first[0][0] = 1;
    second[0][0] = 1;
    second[8][8] = 1000;
    StripCorrelator planes = new StripCorrelator(16, 16, 1);
    planes.correlate(first, second, 0);
    assertFalse(Peak.find(planes, 0, true).isFound());
  }

  @Test
  void gaussianPeaksAreLocatedExactly() {
    assertEquals(
        0.3, Peak.offset(Math.exp(-1.3 * 1.3), Math.exp(-0.3 * 0.3), Math.exp(-0.7 * 0.7)), 1e-12);
  }

  @Test
  void refusesFramesThatCannotBeSearched() {
    List<GreyImage> pair = shifted(0, 0);
    GreyImage small = pair.get(1).crop(0, 0, 40, 40);
    assertTrue(
        assertThrows(InputException.class, () -> correlate(List.of(pair.get(0), small), Mask.NONE))
            .getMessage()
            .contains("second frame is 40 × 40 px"));
    assertTrue(
        assertThrows(InputException.class, () -> correlate(List.of(small, small), Mask.NONE))
            .getMessage()
            .contains("does not fit"));
    assertThrows(
        CancellationException.class,
        () ->
            PairCorrelation.of(
                pair.get(0), pair.get(1), Interrogation.USUAL, Mask.NONE, () -> true));
  }
}
