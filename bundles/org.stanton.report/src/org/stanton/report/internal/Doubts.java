package org.stanton.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stanton.core.Outcome;
import org.stanton.core.internal.UnitWording;
import org.stanton.model.Problem;
import org.stanton.report.Report;

/** The warnings and failures of a report as sentences, each said once. */
public final class Doubts {
  private Doubts() {}

  /** The warnings. In a comparison, one that not all solvers share starts with their ids. */
  public static List<String> warnings(Report report) {
    return merged(
        report,
        outcome -> outcome.warnings().stream().map(new UnitWording(report.units())::of).toList());
  }

  /** Why solvers failed, likewise. */
  public static List<String> failures(Report report) {
    return merged(
        report,
        outcome ->
            outcome.failure().stream()
                .flatMap(failure -> failure.problems().stream())
                .map(Problem::toString)
                .toList());
  }

  static List<String> notes(Report report) {
    return merged(
        report,
        outcome ->
            outcome.result().stream()
                .flatMap(result -> result.notes().stream())
                .map(new UnitWording(report.units())::of)
                .toList());
  }

  private static List<String> merged(Report report, Function<Outcome, List<String>> messages) {
    Map<String, Set<String>> solversByMessage = new LinkedHashMap<>();
    for (Outcome outcome : report.outcomes()) {
      for (String message : messages.apply(outcome)) {
        solversByMessage
            .computeIfAbsent(message, key -> new LinkedHashSet<>())
            .add(outcome.solver().id());
      }
    }
    List<String> sentences = new ArrayList<>();
    solversByMessage.forEach(
        (message, solvers) ->
            sentences.add(
                solvers.size() == report.outcomes().size()
                    ? message
                    : String.join(", ", solvers) + ": " + message));
    return sentences;
  }
}
