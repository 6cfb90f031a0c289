package org.stanton.study.internal.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stanton.core.result.ResultTable;
import org.stanton.model.Dimension;
import org.stanton.report.internal.document.Rows;
import org.stanton.study.internal.findings.Facts;
import org.stanton.study.internal.findings.Findings;
import org.stanton.study.internal.findings.PointTables;
import org.stanton.study.internal.points.Evaluator;
import org.stanton.study.internal.points.Row;
import org.stanton.study.internal.points.Span;
import org.stanton.study.internal.points.Tally;
import org.stanton.study.internal.study.Goal;

/** Judges what the searches of an optimisation found, and puts it into words. */
record Optimum(Run run, List<Span> spans, Criteria criteria) {
  /** How near a target must be met, and two costs be to count as equal, as scaled by the quest. */
  private static final double CLOSE = 1e-4;

  /** Points farther apart than this share of the ranges are different solutions. */
  private static final double APART = 0.02;

  void nothingUsable(List<Row> survey) {
    Row row = survey.stream().filter(Row::isSolved).findFirst().orElse(survey.getFirst());
    String cure =
        row.isOutOfRange() ? "Change the bounds, or allow extrapolation." : "Change the bounds.";
    findings()
        .fail(
            "None of %s points within the bounds is usable. At %s: %s %s"
                .formatted(survey.size(), place(row), criteria.flaw(row).orElseThrow(), cure));
  }

  /** Whether these searches, best first, gave an answer. If not, the study fails. */
  boolean accepts(List<LocalSearch.Ending> endings) {
    Row best = endings.getFirst().best();
    findings().drawEach(new OptimumCharts(run, spans, criteria)::of);
    if (endings.stream().noneMatch(LocalSearch.Ending::isSettled)) {
      findings()
          .fail(
              "No search settled within its limit of solves. The best so far is at %s. Raise evaluationLimit."
                  .formatted(place(best)));
    } else if (!criteria.isFeasible(best)) {
      String misses =
          criteria.limits().stream()
              .filter(limit -> limit.excess(best) > 0)
              .map(
                  limit ->
                      "%s, and the nearest is %s"
                          .formatted(
                              limit.describe(run.units()),
                              run.show(best.outputs()[limit.place()], limit.output().dimension())))
              .collect(Collectors.joining("; "));
      findings()
          .fail(
              "No feasible point was found. It needs %s, at %s. Widen the bounds, or ease the constraint."
                  .formatted(misses, place(best)));
    }
    return findings().failure().isEmpty();
  }

  void best(Quest quest, List<LocalSearch.Ending> endings, Optional<Row> before) {
    Row best = endings.getFirst().best();
    Criteria.Aim aim = criteria.aims().getFirst();
    String value = run.show(aim.value(best), aim.output().dimension());
    double cost = quest.cost().applyAsDouble(best);
    if (aim.goal() == Goal.TARGET && cost > CLOSE) {
      findings()
          .fail(
              "No point gives %s = %s. The nearest is %s, at %s. Widen the bounds."
                  .formatted(
                      aim.output().name(),
                      run.show(aim.target(), aim.output().dimension()),
                      value,
                      place(best)));
      return;
    }
    String verb =
        switch (aim.goal()) {
          case MINIMISE -> "is least, " + value + ",";
          case MAXIMISE -> "is greatest, " + value + ",";
          case TARGET -> "is " + value;
        };
    findings().say("%s %s at %s.".formatted(aim.output().label(), verb, place(best)));
    before
        .filter(criteria::isUsable)
        .map(row -> run.show(aim.value(row), aim.output().dimension()))
        .ifPresent(was -> findings().say("The case as it stands gives " + was + "."));
    findings().answer(List.of(best));
    findings().facts().group("best").point(evaluator(), best);
    findings().add(inputs(best));
    findings().add(PointTables.scalars("The result there", evaluator(), best, outputs()));
    compare(quest, endings);
    explainLimits(quest, best);
    doubt(endings.subList(0, 1));
  }

  void front(List<LocalSearch.Ending> endings) {
    Criteria.Aim first = criteria.aims().getFirst();
    Criteria.Aim second = criteria.aims().getLast();
    List<LocalSearch.Ending> front = new ArrayList<>();
    endings.stream()
        .sorted(
            Comparator.comparing(
                LocalSearch.Ending::best,
                Comparator.comparingDouble(first::cost).thenComparingDouble(second::cost)))
        .forEachOrdered(
            ending -> {
              Row last = front.isEmpty() ? null : front.getLast().best();
              if (last == null
                  || second.cost(ending.best()) < second.cost(last)
                      && Optimising.distance(spans, ending.best(), last) > CLOSE) {
                front.add(ending);
              }
            });
    List<Row> rows = front.stream().map(LocalSearch.Ending::best).toList();
    findings()
        .say(
            rows.size() == 1
                ? "The objectives do not conflict: both are best at %s."
                    .formatted(place(rows.getFirst()))
                : "At each of the %s points of the Pareto front, %s can gain only at the cost of %s."
                    .formatted(rows.size(), first.output().name(), second.output().name()));
    findings().answer(rows);
    findings()
        .facts()
        .list("front", rows.stream().map(row -> new Facts().point(evaluator(), row)).toList());
    findings().add(PointTables.of("Pareto front", evaluator(), rows, outputs(), false));
    findings().drawEach(output -> List.of());
    findings().draw(() -> List.of(new OptimumCharts(run, spans, criteria).front()));
    doubt(front);
  }

  private void compare(Quest quest, List<LocalSearch.Ending> endings) {
    Row best = endings.getFirst().best();
    double most = quest.cost().applyAsDouble(best) + CLOSE;
    List<Row> equals =
        endings.stream()
            .map(LocalSearch.Ending::best)
            .filter(row -> criteria.isFeasible(row) && quest.cost().applyAsDouble(row) <= most)
            .toList();
    findings()
        .note(
            "%s of %s local searches reached this value. No search can prove that there is no better point."
                .formatted(equals.size(), endings.size()));
    equals.stream()
        .filter(row -> Optimising.distance(spans, row, best) > APART)
        .findFirst()
        .ifPresent(
            other ->
                findings()
                    .warn(
                        "not-unique",
                        "The answer is not unique: %s does as well.".formatted(place(other))));
  }

  private void explainLimits(Quest quest, Row best) {
    for (int axis = 0; axis < spans.size(); axis++) {
      Span span = spans.get(axis);
      if (best.value(axis) == span.low() || best.value(axis) == span.high()) {
        findings().note(span.factor().path() + " ends on a bound. A wider range may do better.");
      }
    }
    for (int index = 0; index < criteria.limits().size(); index++) {
      if (quest.excesses().get(index).applyAsDouble(best) > -CLOSE) {
        String limit = criteria.limits().get(index).describe(run.units());
        findings().note("The constraint " + limit + " is active: it holds the answer back.");
      }
    }
    List<Row> unusable = new ArrayList<>();
    run.points()
        .scan(
            0,
            run.points().size(),
            (row, index) -> {
              if (!criteria.isUsable(row) && Optimising.distance(spans, row, best) < 10 * CLOSE) {
                unusable.add(row);
              }
            });
    if (!unusable.isEmpty()) {
      findings()
          .warn(
              "at-edge",
              "The answer lies on the edge of what can be computed. Just beyond: "
                  + criteria.flaw(unusable.getFirst()).orElseThrow());
    }
  }

  private void doubt(List<LocalSearch.Ending> answers) {
    Tally tally = new Tally();
    answers.forEach(ending -> tally.add(ending.best()));
    if (answers.size() == 1) {
      answers.getFirst().best().remarks().forEach(each -> findings().warn("point-warnings", each));
    } else {
      findings().warn(tally.warnings(this::place));
    }
    if (!answers.stream().allMatch(LocalSearch.Ending::isSettled)) {
      findings().warn("not-settled", "A search ran out of solves, so a better point may lie near.");
    }
  }

  private ResultTable inputs(Row best) {
    Rows table = new Rows("Input", "Best", "From", "To", "Path");
    for (int axis = 0; axis < spans.size(); axis++) {
      Span span = spans.get(axis);
      Dimension dimension = span.factor().dimension();
      table.add(
          Rows.text(span.factor().label()),
          Rows.amount(best.value(axis), dimension),
          Rows.amount(span.low(), dimension),
          Rows.amount(span.high(), dimension),
          Rows.text(span.factor().path()));
    }
    return table.named("Best point", "Best point");
  }

  private List<Integer> outputs() {
    return Stream.concat(criteria.outputs().stream(), run.shown().stream()).distinct().toList();
  }

  private String place(Row row) {
    return run.points().place(row, run.units());
  }

  private Evaluator evaluator() {
    return run.points().evaluator();
  }

  private Findings findings() {
    return run.findings();
  }
}
