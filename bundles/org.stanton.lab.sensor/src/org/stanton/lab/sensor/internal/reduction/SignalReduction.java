package org.stanton.lab.sensor.internal.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stanton.core.result.Column;
import org.stanton.core.result.Output;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.lab.sensor.internal.signal.Clipping;
import org.stanton.lab.sensor.internal.signal.Sampling;
import org.stanton.lab.sensor.internal.signal.Scatter;
import org.stanton.lab.sensor.internal.signal.SpectralPeak;
import org.stanton.lab.sensor.internal.signal.Spectrum;
import org.stanton.lab.sensor.internal.signal.Stretch;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.physics.Cancellation;
import org.stanton.physics.uncertainty.Budget;
import org.stanton.physics.uncertainty.Estimate;
import org.stanton.physics.validity.Warning;
import org.stanton.physics.validity.Warnings;

/** A record at one angle: its mean, its fluctuations and their spectrum. */
public final class SignalReduction {
  static final Output ANGLE = new Output("angle", "Angle from the front", Dimension.ANGLE);
  private static final int SHOWN_READINGS = 1000;

  private final Readings readings;
  private final Options options;
  private final Result.Builder result;

  /**
   * How the signal was taken, and how to search it.
   *
   * @param sampling of the rows, if they are even in time
   * @param segment the length of Welch's segments, if the user chose one
   * @param lowest frequency of a peak, Hz
   * @param highest frequency of a peak, Hz
   * @param angle where the sensor stood, degrees
   */
  public record Options(
      Optional<Sampling> sampling,
      OptionalDouble segment,
      double lowest,
      double highest,
      OptionalDouble angle) {}

  /** For these readings. */
  public SignalReduction(Readings readings, Options options, Result.Builder result) {
    this.readings = readings;
    this.options = options;
    this.result = result;
  }

  /** Adds everything to the result. */
  public void reduce(Rig typed, Cancellation cancellation) {
    Scatter scatter = Scatter.of(readings.voltages());
    readings.reportMissing(scatter.count(), result);
    Clipping.check(readings.file(), readings.voltages())
        .ifPresent(warning -> result.warning(warning.about("record.file")));
    Rig rig =
        readings
            .conditions(
                typed,
                column -> Arrays.stream(column).filter(Double::isFinite).average().orElseThrow())
            .with(
                Factor.SIGNAL.observed(
                    scatter.mean(), scatter.uncertainty(), scatter.degreesOfFreedom()));
    Map<Reduced, Budget> budgets = rig.budgets();
    readings.judge(typed, rig, budgets, result);
    for (Reduced output :
        List.of(Reduced.HEAT_FLUX, Reduced.COEFFICIENT, Reduced.NUSSELT, Reduced.REYNOLDS)) {
      output.report(budgets.get(output), result);
    }
    Estimate deviation =
        Factor.DEVIATION.observed(
            scatter.deviation(), scatter.uncertaintyOfDeviation(), scatter.degreesOfFreedom());
    Outputs.report(Outputs.FLUCTUATION, rig.fluctuation(deviation), false, result);
    rig.intensity(deviation)
        .ifPresentOrElse(
            budget -> Outputs.report(Outputs.INTENSITY, budget, false, result),
            () -> result.scalar(Outputs.INTENSITY, OptionalDouble.empty()));
    result
        .scalar(Outputs.READINGS, scatter.count())
        .scalar(Outputs.INDEPENDENT, scatter.effectiveCount());
    Optional<SpectralPeak> peak =
        options.sampling().flatMap(even -> spectrum(even, scatter, rig, cancellation));
    if (peak.isPresent()) {
      Estimate frequency =
          Factor.FREQUENCY.stated(peak.get().frequency(), peak.get().uncertainty());
      Outputs.report(
          Outputs.PEAK, Budget.combine(frequency.value(), List.of(frequency), 1), true, result);
      Reduced.STROUHAL.report(rig.with(frequency).budgets().get(Reduced.STROUHAL), result);
    } else {
      result
          .scalar(Outputs.PEAK, OptionalDouble.empty())
          .scalar(Reduced.STROUHAL.output(), OptionalDouble.empty());
    }
    options.sampling().ifPresent(even -> showStart(even, rig));
    options
        .angle()
        .ifPresent(
            angle ->
                result.profile(
                    new Profile(
                        "surface",
                        "At the sensor",
                        Column.of(ANGLE, Circumference.fold(angle)),
                        Reduced.LOCAL.stream()
                            .map(output -> output.column(List.of(budgets)))
                            .toList())));
  }

  private Optional<SpectralPeak> spectrum(
      Sampling even, Scatter scatter, Rig rig, Cancellation cancellation) {
    double[] voltages = readings.voltages();
    List<Stretch> stretches =
        scatter.count() == voltages.length
            ? even.stretches()
            : even.stretches().stream()
                .flatMap(part -> part.withValues(voltages).stream())
                .toList();
    int length = segmentLength(stretches);
    if (length < Spectrum.SHORTEST_SEGMENT) {
      result.warning(
          Warning.of(
                  "short-record",
                  readings.file()
                      + " has too few readings in a row for a spectrum. Record at least 64.")
              .about("record.file"));
      return Optional.empty();
    }
    Spectrum spectrum =
        Spectrum.welch(voltages, new Sampling(even.rate(), stretches), length, cancellation);
    double scale = rig.fluxPerVolt() * rig.fluxPerVolt();
    int bins = spectrum.density().length;
    double[] density = new double[bins - 1];
    Arrays.setAll(density, bin -> scale * spectrum.density()[bin + 1]);
    result
        .scalar(Outputs.RATE, even.rate())
        .scalar(Outputs.RESOLUTION, spectrum.resolution())
        .profile(
            Profile.of(
                "spectrum",
                "Spectrum",
                Column.of(
                    new Output("frequency", "Frequency", Dimension.FREQUENCY),
                    Arrays.copyOfRange(spectrum.frequencies(), 1, bins)),
                Column.of(
                    new Output(
                        "density", "Spectral density of heat flux", Dimension.of("(W/m2)2/Hz")),
                    density)))
        .plot(PlotChoice.of("Spectrum", "spectrum", "density").logarithmic(true, true));
    Warnings warnings = new Warnings();
    Optional<SpectralPeak> peak =
        SpectralPeak.find(readings.file(), spectrum, options.lowest(), options.highest(), warnings);
    warnings.toList().forEach(warning -> result.warning(warning.about("spectrum")));
    return peak;
  }

  private int segmentLength(List<Stretch> stretches) {
    if (options.segment().isEmpty()) {
      return Spectrum.usualSegment(stretches);
    }
    int length = (int) options.segment().getAsDouble();
    int longest = stretches.stream().mapToInt(Stretch::length).max().orElse(0);
    if (Integer.bitCount(length) != 1 || length > longest) {
      throw new InputException(
          "spectrum.segment",
          "Give a power of two that is at most %s, the longest unbroken part of %s."
              .formatted(longest, readings.file()));
    }
    return length;
  }

  /** Enough of the signal to judge it by eye. */
  private void showStart(Sampling even, Rig rig) {
    double[] times = new double[Math.min(SHOWN_READINGS, even.stretches().getFirst().length())];
    double[] fluxes = new double[times.length];
    Arrays.setAll(times, row -> row / even.rate());
    Arrays.setAll(
        fluxes, row -> (readings.voltages()[row] - rig.value(Factor.OFFSET)) * rig.fluxPerVolt());
    result
        .profile(
            Profile.of(
                "signal",
                "Start of the signal",
                Column.of(new Output("time", "Time", Dimension.TIME), times),
                Column.withGaps(Reduced.HEAT_FLUX.output(), fluxes)))
        .plot(PlotChoice.of("Start of the signal", "signal", "heatFlux"));
  }
}
