package org.stanton.lab.piv.internal.stereo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.stanton.model.InputException;

/** Expected values are exact, from the geometry of a pinhole. */
class StereoRigTest {
  @Test
  void solvesFourEquationsForThreeShifts() {
    assertArrayEquals(
        new double[] {1.1, 0.22, 0.4, 0.04 / Math.sqrt(2)},
        StereoRig.solve(
            new double[] {1.5, 0.20},
            new double[] {1, 0},
            new double[] {0.7, 0.24},
            new double[] {-1, 0}),
        1e-12);
  }

  @Test
  void bothCalibrationsRecoverThePinhole() {
    Pinhole pinhole = new Pinhole(-0.3, 0.5);
    Camera flat = new ProjectiveCamera(pinhole.target(0), -0.3, 0, 0.5);
    Camera deep = new PolynomialCamera(pinhole.target(-0.001, 0, 0.001));
    assertArrayEquals(pinhole.pixel(0.007, -0.004, 0), flat.pixel(0.007, -0.004), 1e-9);
    assertArrayEquals(pinhole.pixel(0.007, -0.004, 0), deep.pixel(0.007, -0.004), 1e-3);
    assertArrayEquals(new double[] {0.614, -0.008}, flat.parallax(0.007, -0.004), 1e-12);
    assertArrayEquals(new double[] {0.614, -0.008}, deep.parallax(0.007, -0.004), 1e-4);
  }

  @Test
  void refusesCamerasSideBySide() {
    Target target = new Pinhole(0, 0.5).target(0);
    Camera one = new ProjectiveCamera(target, 0, 0, 0.5);
    Camera other = new ProjectiveCamera(target, 0.05, 0, 0.5);
    Sheet sheet = Sheet.common(target, one, target);
    assertTrue(
        assertThrows(InputException.class, () -> new StereoRig(one, other, sheet, 0.5))
            .getMessage()
            .contains("5.7°"));
  }

  @Test
  void refusesACameraThatSeesItsMarksInOneRow() {
    Target sound = new Pinhole(-0.3, 0.5).target(0, 0.001);
    Target flat =
        new Target(
            "flat", sound.x(), sound.y(), sound.z(), sound.column(), new double[sound.x().length]);
    Camera one = new PolynomialCamera(sound);
    Camera other = new PolynomialCamera(flat);
    Sheet sheet = Sheet.common(sound, one, flat);
    assertTrue(
        assertThrows(InputException.class, () -> new StereoRig(one, other, sheet, 0.5))
            .getMessage()
            .contains("on a line"));
  }

  @Test
  void refusesMarksInOneLine() {
    double[] line = {0, 1, 2, 3, 4};
    Target target = new Target("marks", line, line, new double[5], line, line);
    assertThrows(InputException.class, () -> new ProjectiveCamera(target, 0, 0, 1));
  }
}
