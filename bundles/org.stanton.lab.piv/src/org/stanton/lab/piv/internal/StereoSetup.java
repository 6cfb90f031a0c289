package org.stanton.lab.piv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stanton.lab.piv.internal.files.TargetFile;
import org.stanton.lab.piv.internal.stereo.Camera;
import org.stanton.lab.piv.internal.stereo.PolynomialCamera;
import org.stanton.lab.piv.internal.stereo.ProjectiveCamera;
import org.stanton.lab.piv.internal.stereo.Sheet;
import org.stanton.lab.piv.internal.stereo.StereoRig;
import org.stanton.lab.piv.internal.stereo.Target;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.Figures;
import org.stanton.physics.validity.Warning;

/** Calibrates the case's two cameras on their targets. */
final class StereoSetup {
  private static final double LARGEST_MISFIT = 1;

  private StereoSetup() {}

  /** The rig, if the case has a second camera. */
  static Optional<StereoRig> of(Inputs inputs) {
    if (!inputs.has("stereo")) {
      return Optional.empty();
    }
    try {
      Target one = TargetFile.read(inputs.file("stereo.firstCamera.target"));
      Target other = TargetFile.read(inputs.file("stereo.secondCamera.target"));
      Camera first = camera(inputs, "stereo.firstCamera", one);
      Camera second = camera(inputs, "stereo.secondCamera", other);
      return Optional.of(
          new StereoRig(
              first,
              second,
              Sheet.common(one, first, other),
              inputs.number("stereo.largestResidual")));
    } catch (InputException fault) {
      throw fault.at("stereo");
    }
  }

  /** A warning for each camera whose map misses a mark in the sheet, as one wrong mark makes it. */
  static List<Warning> misfits(Inputs inputs, StereoRig rig) {
    List<Warning> warnings = new ArrayList<>();
    for (String path : List.of("stereo.firstCamera", "stereo.secondCamera")) {
      Target marks = TargetFile.read(inputs.file(path + ".target"));
      Camera camera = path.contains("first") ? rig.left() : rig.right();
      double worst = 0;
      for (int mark = 0; mark < marks.x().length; mark++) {
        double[] pixel = camera.pixel(marks.x()[mark], marks.y()[mark], marks.z()[mark]);
        worst =
            Math.max(
                worst, Math.hypot(pixel[0] - marks.column()[mark], pixel[1] - marks.row()[mark]));
      }
      if (worst > LARGEST_MISFIT) {
        warnings.add(
            Warning.of(
                    "poor-calibration",
                    "The camera's map misses a mark of %s by %s px. Check the marks."
                        .formatted(marks.name(), Figures.format(worst, 2)))
                .about(path));
      }
    }
    return warnings;
  }

  private static Camera camera(Inputs inputs, String path, Target target) {
    if (target.planes() > 1) {
      return new PolynomialCamera(target);
    }
    if (target.z()[0] != 0) {
      throw new InputException(
          path + ".target",
          "The marks of " + target.name() + " lie in one plane, which must be the sheet: z = 0.");
    }
    return new ProjectiveCamera(
        target, inputs.number(path + ".x"), inputs.number(path + ".y"), inputs.number(path + ".z"));
  }
}
