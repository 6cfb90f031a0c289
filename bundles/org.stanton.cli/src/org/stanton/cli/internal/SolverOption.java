package org.stanton.cli.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.core.internal.Watchdog;
import org.stanton.model.Inputs;
import picocli.CommandLine.Option;

/** Which solvers a run uses. */
final class SolverOption {
  @Option(
      names = "--solver",
      order = 5,
      paramLabel = "ID",
      description = "A solver that 'describe' lists, or 'all' to compare all that suit the case.")
  String solverId;

  boolean isAll() {
    return "all".equals(solverId);
  }

  List<SolverEntry> solvers(
      Catalog catalog, Inputs inputs, Duration longestSilence, Terminal terminal) {
    CaseKind kind = catalog.kindOf(inputs);
    if (solverId == null) {
      return List.of(catalog.solverFor(inputs));
    }
    if (!isAll()) {
      return List.of(catalog.solver(kind, solverId));
    }
    Map<Boolean, List<SolverEntry>> bySuiting =
        catalog.solvers(kind).stream()
            .collect(Collectors.partitioningBy(solver -> suits(solver, inputs, longestSilence)));
    if (bySuiting.get(true).isEmpty()) {
      return List.of(catalog.solverFor(inputs));
    }
    if (!bySuiting.get(false).isEmpty()) {
      terminal.say(
          "Left out, as not meant for this case: "
              + bySuiting.get(false).stream()
                  .map(SolverEntry::id)
                  .collect(Collectors.joining(", ")));
    }
    return bySuiting.get(true);
  }

  /** A solver that hangs even here is taken to suit, and then fails by name. */
  private static boolean suits(SolverEntry solver, Inputs inputs, Duration longestSilence) {
    return Watchdog.call(
            watched -> Runner.objection(inputs, solver).isEmpty(), Progress.NONE, longestSilence)
        .orElse(true);
  }
}
