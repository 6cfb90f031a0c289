package org.stanton.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stanton.core.CaseGases;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.model.base.CaseGas;
import org.stanton.model.base.GasModel;
import org.stanton.model.internal.Memory;
import org.stanton.physics.Figures;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Gases;
import org.stanton.physics.validity.Warning;

/** What is wrong, doubtful or idle in the inputs of a case, whichever solver it is given to. */
public final class InputChecks {
  private InputChecks() {}

  /** What is wrong with these inputs of the case, each taken alone. */
  public static List<Problem> problems(Inputs inputs, List<Input> checked) {
    List<Problem> problems = new ArrayList<>();
    for (Input input : checked) {
      input.problem().ifPresent(problems::add);
      if (isComposition(input)) {
        try {
          CaseGases.composition(inputs, input.path());
        } catch (InputException unreadable) {
          problems.addAll(unreadable.problems());
        }
      }
    }
    return problems;
  }

  /** The paths of the gas compositions among these inputs. */
  public static List<String> compositions(List<Input> inputs) {
    return inputs.stream().filter(InputChecks::isComposition).map(Input::path).toList();
  }

  /** A warning if the other inputs leave the one at this path, which the user changed, idle. */
  public static Optional<Warning> idleness(Inputs inputs, String path) {
    Optional<Input> input = inputs.find(path).filter(found -> !"solver".equals(path));
    // A study is no input of a solver, so only its own conditions count.
    if (input.isEmpty()
        || (path.startsWith("studies.")
            ? input.get().isRelevant()
            : inputs.relevant().contains(input.get()))) {
      return Optional.empty();
    }
    String reason =
        input
            .get()
            .irrelevance()
            .map(when -> "unless " + when)
            .orElse("with the other inputs as they are");
    return unusedComposition(inputs)
        .filter(warning -> warning.input().equals(Optional.of(path)))
        .or(
            () ->
                Optional.of(
                    Warning.of("no-effect", path + " has no effect " + reason + ".").about(path)));
  }

  /** The reasons to doubt that the gas is the one meant, given the compositions that count. */
  static List<Warning> gasWarnings(Inputs inputs, List<String> compositions) {
    List<Warning> warnings = new ArrayList<>();
    unusedComposition(inputs).ifPresent(warnings::add);
    for (String path : compositions) {
      Memory.of(inputs.root())
          .recall(inputs.text(path), Composition.class, () -> CaseGases.composition(inputs, path))
          .warning()
          .ifPresent(warning -> warnings.add(warning.about(path)));
    }
    return warnings;
  }

  private static boolean isComposition(Input input) {
    return input.kind() == Input.Kind.COMPOSITION && !input.isEmpty();
  }

  /** A warning if the case names one gas, and has the constants of a perfect gas unlike it. */
  private static Optional<Warning> unusedComposition(Inputs inputs) {
    CaseGas gas = inputs.root().getGas();
    if (gas == null || gas.getModel() != GasModel.PERFECT) {
      return Optional.empty();
    }
    Input named = inputs.input("gas.composition");
    if (named.defaultText().filter(named.text()::equalsIgnoreCase).isPresent()) {
      return Optional.empty();
    }
    double given;
    double own;
    try {
      given = inputs.number("gas.gasConstant");
      own =
          Gases.thermallyPerfect(CaseGases.composition(inputs, named.path()))
              .at(300, 1)
              .gasConstant();
    } catch (InputException onlyALabelOrUnreadable) {
      return Optional.empty();
    }
    if (Math.abs(given / own - 1) <= 0.02) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.of(
                "no-effect",
                "gas.composition has no effect while gas.model is perfect: the result is for a gas constant of %s J/(kg K), and %s has %s. Set gas.model to thermal, or give that gas's constants."
                    .formatted(Figures.format(given), named.text(), Figures.format(own)))
            .about(named.path()));
  }
}
