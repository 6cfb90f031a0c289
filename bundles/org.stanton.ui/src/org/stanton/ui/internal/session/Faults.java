package org.stanton.ui.internal.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.Runner;
import org.stanton.core.internal.UnitWording;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.model.UnitSystem;
import org.stanton.physics.validity.Warning;

/**
 * The errors and warnings of a case, as messages by the path that they blame.
 *
 * @param errors those of single inputs as they are now, and those of an outcome that is not stale
 */
public record Faults(Map<String, String> errors, Map<String, String> warnings) {
  static Faults of(Inputs inputs, Optional<Outcome> outcome, UnitSystem units) {
    Map<String, String> errors = new LinkedHashMap<>();
    Map<String, String> warnings = new LinkedHashMap<>();
    Runner.problems(inputs).forEach(it -> errors.putIfAbsent(it.path(), it.message()));
    for (Problem problem :
        outcome.flatMap(Outcome::failure).map(Failure::problems).orElse(List.of())) {
      errors.putIfAbsent(problem.path(), problem.message());
    }
    for (Warning warning : outcome.map(Outcome::warnings).orElse(List.of())) {
      warning
          .input()
          .ifPresent(
              path ->
                  warnings.merge(
                      path, new UnitWording(units).of(warning), (one, two) -> one + "\n" + two));
    }
    return new Faults(errors, warnings);
  }

  /** The errors of the part or input at this path and of all within it, a line each. */
  public String errorsIn(String path) {
    return within(errors, path);
  }

  /** The warnings likewise. */
  public String warningsIn(String path) {
    return within(warnings, path);
  }

  private static String within(Map<String, String> messages, String path) {
    return messages.entrySet().stream()
        .filter(entry -> entry.getKey().equals(path) || entry.getKey().startsWith(path + "."))
        .map(Map.Entry::getValue)
        .collect(Collectors.joining("\n"));
  }
}
