package org.stanton.lab.piv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.core.result.BudgetTable;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.lab.piv.internal.analysis.FlowSeries;
import org.stanton.lab.piv.internal.analysis.Units;
import org.stanton.lab.piv.internal.correlation.Shifts;
import org.stanton.lab.piv.internal.field.VectorField;
import org.stanton.lab.piv.internal.files.FramePairs;
import org.stanton.lab.piv.internal.files.OrderedWork;
import org.stanton.lab.piv.internal.image.GreyImage;
import org.stanton.lab.piv.internal.stereo.Camera;
import org.stanton.lab.piv.internal.stereo.Sheet;
import org.stanton.lab.piv.internal.stereo.StereoRig;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.physics.Cancellation;
import org.stanton.physics.uncertainty.Budget;
import org.stanton.physics.uncertainty.Estimate;
import org.stanton.physics.uncertainty.Propagation;
import org.stanton.physics.validity.Formula;
import org.stanton.physics.validity.Warning;

/** From pairs of images to velocities. */
public final class CorrelationSolver implements Solver {
  private static final Output SHIFT = new Output("medianShift", "Median shift", Dimension.PIXELS);
  private static final Output PEAK_RATIO = Output.number("peakRatio", "Peak ratio");
  private static final Output SPEED = FlowSeries.medianSpeed(Units.SI);
  private static final Formula METHOD =
      Formula.of(
          "Cross-correlation with window deformation",
          "Standard practice: Scarano 2002, and Westerweel and Scarano 2005 for outliers. Not checked against the originals.");

  /** One pair's vectors in SI units, with the size of a pixel that gave them. */
  private record Measured(
      VectorField field, double pitch, List<Column> quality, List<Warning> warnings) {}

  @Override
  public List<Output> outputs() {
    return Stream.concat(Stream.of(SHIFT), FlowSeries.outputs(Units.SI).stream()).toList();
  }

  @Override
  public Result solve(Inputs inputs, Progress progress) {
    try {
      return correlate(inputs, progress);
    } catch (InputException fault) {
      throw fault.at("images");
    }
  }

  private static Result correlate(Inputs inputs, Progress progress) {
    Search search = Search.of(inputs);
    Optional<StereoRig> rig = StereoSetup.of(inputs);
    List<FramePairs> cameras = cameras(inputs, progress);
    double scale = inputs.number("images.scale");
    double timeStep = inputs.number("images.timeStep");
    Series series = new Series(inputs);
    List<Measured> last = new ArrayList<>();
    int count = cameras.getFirst().size();
    OrderedWork.run(
        count,
        "Pair",
        progress,
        pair -> {
          List<Warning> warnings = new ArrayList<>();
          List<List<GreyImage>> views =
              cameras.stream().map(camera -> camera.read(pair, warnings::add)).toList();
          if (rig.isPresent()) {
            Sheet sheet = rig.get().sheet();
            return new Measured(
                sheet.velocities(stereo(rig.get(), views, search, progress), timeStep),
                sheet.pitch(),
                List.of(),
                warnings);
          }
          Shifts shifts = search.correlate(views.getFirst(), progress);
          Sheet sheet = Sheet.facing(views.getFirst().getFirst(), scale);
          Column ratios =
              Column.withGaps(PEAK_RATIO, shifts.field().grid().upsideDown(shifts.peakRatios()));
          return new Measured(
              sheet.velocities(shifts.field(), timeStep),
              scale,
              count == 1 ? List.of(ratios) : List.of(),
              warnings);
        },
        measured -> {
          series.add(measured.field(), Units.SI, measured.warnings());
          last.clear();
          last.add(measured);
        });
    Result.Builder result = Result.builder().method(METHOD).warnings(series.warnings());
    rig.ifPresent(both -> result.warnings(StereoSetup.misfits(inputs, both)));
    FlowSeries flow = series.flow();
    reportSpeed(inputs, flow.medianSpeed(), last.getFirst().pitch(), result);
    flow.outliers("Check the pairs' order, mask what is not flow, or start with larger windows.")
        .ifPresent(warning -> result.warning(warning.about("correlation.windows")));
    flow.report(inputs, last.getFirst().quality(), result);
    return result.build();
  }

  private static List<FramePairs> cameras(Inputs inputs, Progress progress) {
    List<FramePairs> cameras =
        Stream.of("images", "stereo")
            .filter(inputs::has)
            .map(path -> FramePairs.of(inputs, path))
            .toList();
    if (cameras.getFirst().size() != cameras.getLast().size()) {
      throw new InputException(
          "stereo.first",
          "The first camera has %s pairs but the second has %s. Name as many for each."
              .formatted(cameras.getFirst().size(), cameras.getLast().size()));
    }
    return inputs.flag("images.subtractBackground")
        ? cameras.stream().map(camera -> camera.withoutBackground(progress)).toList()
        : cameras;
  }

  private static VectorField stereo(
      StereoRig rig, List<List<GreyImage>> views, Search search, Cancellation cancellation) {
    BiFunction<List<GreyImage>, Camera, VectorField> seen =
        (pair, camera) ->
            search
                .correlate(
                    pair.stream().map(image -> rig.sheet().resample(image, camera)).toList(),
                    cancellation)
                .field();
    return rig.reconstruct(
        seen.apply(views.getFirst(), rig.left()), seen.apply(views.getLast(), rig.right()));
  }

  private static void reportSpeed(
      Inputs inputs, double speed, double pitch, Result.Builder result) {
    double timeStep = inputs.number("images.timeStep");
    double shift = speed * timeStep / pitch;
    List<Estimate> factors =
        List.of(
            Estimate.typeB("Scale", pitch, pitch * inputs.number("uncertainty.scale")),
            Estimate.typeB("Shift", shift, inputs.number("uncertainty.shift")),
            Estimate.typeB(
                "Time step", timeStep, timeStep * inputs.number("uncertainty.timeStep")));
    List<Dimension> dimensions =
        List.of(inputs.input("images.scale").dimension(), Dimension.PIXELS, Dimension.TIME);
    Budget budget = Propagation.budget(factors, values -> values[0] * values[1] / values[2]);
    result
        .headline(SHIFT, shift)
        .scalar(Scalar.of(SPEED, speed).plusOrMinus(budget.expandedUncertainty()).asHeadline())
        .table(BudgetTable.of(SPEED, budget, factor -> dimensions.get(factors.indexOf(factor))));
  }
}
