package org.stanton.study.internal.methods;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.stanton.core.Outcome;
import org.stanton.core.result.Result;
import org.stanton.model.InputException;
import org.stanton.model.Limits;
import org.stanton.physics.PhysicsException;
import org.stanton.study.internal.findings.Findings;
import org.stanton.study.internal.points.Evaluator;
import org.stanton.study.internal.points.Factor;
import org.stanton.study.internal.points.Span;
import org.stanton.study.internal.points.Subject;
import org.stanton.study.internal.study.Calibration;
import org.stanton.study.internal.study.FittedInput;

/** Fits inputs to the measurements that a case links to, starting from the case's own values. */
public final class Calibrating implements Method {
  private final Subject subject;
  private final Calibration study;
  private final List<Span> bounds = new ArrayList<>();
  private final double[] start;
  private final Evaluator evaluator;

  public Calibrating(Subject subject, Calibration study) {
    this.subject = subject;
    this.study = study;
    if (study.getVariables().isEmpty()) {
      throw new InputException("The calibration fits nothing. Add an input to fit.");
    }
    if (subject.inputs().count("measurements") == 0) {
      throw new InputException(
          "measurements",
          "There is nothing to fit to. Link a measurement: its file, and the profile that it measures.");
    }
    study.getVariables().forEach(input -> bounds.add(bounds(input)));
    start = bounds.stream().mapToDouble(this::start).toArray();
    evaluator = new Evaluator(subject, bounds.stream().map(Span::factor).toList(), List.of(start));
  }

  @Override
  public Evaluator evaluator() {
    return evaluator;
  }

  @Override
  public void run(Run run) throws IOException {
    Findings findings = run.findings();
    Outcome first = evaluator.solveInTime(start, run.progress());
    if (first.result().isEmpty()) {
      findings.fail(
          "The case fails where the fit starts. " + first.failure().orElseThrow().message());
      return;
    }
    Observations observations = new Observations(subject, first.orThrow(), findings);
    if (observations.size() <= start.length) {
      throw new InputException(
          "measurements",
          "%s measured points lie on the computed profiles, and the fit needs at least %s. Check the unit of their positions, or fit fewer inputs."
              .formatted(observations.size(), start.length + 1));
    }
    Trail trail =
        new Trail(run, (values, outcome) -> evaluator.row(values, outcome, observations::computed));
    LeastSquares squares = new LeastSquares(bounds, observations, trail, run.progress(), start);
    try {
      double[] best = squares.fit(start, study.getIterationLimit());
      new Fit(run, bounds, observations, squares, best).report(start);
      Result result = evaluator.solveInTime(best, run.progress()).orThrow();
      findings.warn(result.warnings());
      Residuals.report(findings, observations, first.orThrow(), result);
    } catch (MathIllegalStateException unsettled) {
      findings.fail(
          "The fit did not settle in %s iterations. Start nearer, or raise iterationLimit."
              .formatted(study.getIterationLimit()));
    } catch (PhysicsException stuck) {
      findings.fail(stuck.getMessage());
    }
  }

  private Span bounds(FittedInput input) {
    Factor factor = subject.number(input.getInput());
    if (factor.kind() == Factor.Kind.WHOLE) {
      throw new InputException(factor.path(), "A whole number cannot be fitted. Sweep it instead.");
    }
    Limits limits = factor.limits(subject.inputs());
    double low = input.getFrom() == null ? limits.lower() : factor.read(input.getFrom());
    double high = input.getTo() == null ? limits.upper() : factor.read(input.getTo());
    if (input.getFrom() != null && input.getTo() != null) {
      Span.of(factor, input.getFrom(), input.getTo(), false);
    }
    if (!(Math.max(low, limits.lower()) < Math.min(high, limits.upper()))) {
      throw new InputException(factor.path(), "Its bounds leave no room. Put the lower one first.");
    }
    return new Span(factor, Math.max(low, limits.lower()), Math.min(high, limits.upper()), false);
  }

  private double start(Span span) {
    double value = span.factor().in(subject.inputs()).orElse((span.low() + span.high()) / 2);
    if (!Double.isFinite(value)) {
      throw new InputException(
          span.factor().path(), "The fit needs a value to start from. Set one.");
    }
    return Math.clamp(value, span.low(), span.high());
  }
}
