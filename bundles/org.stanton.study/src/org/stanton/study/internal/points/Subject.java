package org.stanton.study.internal.points;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stanton.core.CaseGases;
import org.stanton.core.Catalog;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.core.internal.Options;
import org.stanton.model.Dimension;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Quantity;
import org.stanton.model.internal.support.Suggestions;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Species;
import org.stanton.study.internal.study.SolverStudy;

/** The case that a study works on, and the reading of what the study says about its inputs. */
public final class Subject {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

  private final Catalog catalog;
  private final SolverStudy study;
  private final Inputs inputs;

  /** Takes a copy of the case, without its studies. */
  public Subject(Catalog catalog, Inputs original, SolverStudy study) {
    this.catalog = catalog;
    this.study = study;
    inputs = original.copy();
    inputs.root().getStudies().clear();
  }

  /** The copy, with the optional parts that the factors lie in. */
  public Inputs inputs() {
    return inputs;
  }

  public Catalog catalog() {
    return catalog;
  }

  SolverStudy study() {
    return study;
  }

  /** The solvers of the case's kind. */
  public List<SolverEntry> solvers() {
    return catalog.solvers(catalog.kindOf(inputs));
  }

  /** Whether the input at this path is a number. */
  public boolean isNumber(String path) {
    return kindOf(path) != Factor.Kind.CHOICE;
  }

  /** The number at this path as a factor. */
  public Factor number(String typedPath) {
    String path = typedPath.strip();
    Factor.Kind kind = kindOf(path);
    if (kind == Factor.Kind.CHOICE) {
      String advice =
          isComposition(path)
              ? "For a mole fraction, name the species: " + path + ".He."
              : "A sweep can take a list of its values.";
      throw new InputException(path, "This is not a number, so it has no range. " + advice);
    }
    if (kind == Factor.Kind.FRACTION) {
      String label = "Mole fraction of " + path.substring(path.lastIndexOf('.') + 1);
      Factor fraction = new Factor(path, label, Dimension.NUMBER, kind, List.of());
      fraction.mixed(inputs, 0);
      return fraction;
    }
    return new Factor(path, label(path), inputs.input(path).dimension(), kind, List.of());
  }

  /** The input, part or solver at this path as a factor that takes these texts. */
  public Factor choice(String path, List<String> texts) {
    List<String> choices = texts;
    if (texts.equals(List.of("all"))) {
      choices = everyChoice(path);
    } else if (Factor.SOLVER.equals(path)) {
      choices = texts.stream().map(id -> catalog.solver(catalog.kindOf(inputs), id).id()).toList();
    }
    for (String text : choices) {
      Inputs changed = inputs.with(path, text);
      if (isComposition(path)) {
        CaseGases.composition(changed, path);
      }
    }
    return new Factor(path, label(path), Dimension.NUMBER, Factor.Kind.CHOICE, choices);
  }

  /** A list of values of the input at this path. */
  public Levels list(String typedPath, String text) {
    String path = typedPath.strip();
    List<String> items = items(text);
    if (items.isEmpty()) {
      throw new InputException(path, "The list is empty. Give values, such as 1;2;5.");
    }
    if (!isNumber(path)) {
      Factor factor = choice(path, items);
      return new Levels(factor, factor.choices().size(), index -> index, false);
    }
    Factor factor = number(path);
    if (!text.contains(";") && DECIMAL_COMMA.matcher(text).find() && mayBeDecimal(text, items)) {
      throw new InputException(
          path, "The commas of '" + text + "' may be decimal. Separate the values by semicolons.");
    }
    Span.requireLikeUnits(factor, items);
    double[] values = items.stream().mapToDouble(factor::read).toArray();
    if (Arrays.stream(values).anyMatch(value -> factor.snap(value) != value)) {
      throw new InputException(path, "This input takes whole numbers only.");
    }
    return new Levels(factor, values.length, index -> values[index], false);
  }

  /** The members of a list, which semicolons separate, or else commas. */
  public static List<String> items(String text) {
    return Arrays.stream(text.split(text.contains(";") ? ";" : ","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static boolean mayBeDecimal(String text, List<String> items) {
    return text.contains(", ")
        || items.stream().distinct().count() < items.size()
        || items.stream().map(item -> Quantity.of(item).unit().isEmpty()).distinct().count() > 1;
  }

  private List<String> everyChoice(String path) {
    if (Factor.SOLVER.equals(path)) {
      return solvers().stream()
          .filter(solver -> Runner.objection(inputs, solver).isEmpty())
          .map(SolverEntry::id)
          .toList();
    }
    Optional<Input> input = inputs.find(path);
    if (input.isEmpty()) {
      return List.of("none", "default");
    }
    return switch (input.get().kind()) {
      case FLAG -> List.of("false", "true");
      case CHOICE -> input.get().choices().stream().map(Input.Choice::literal).toList();
      default ->
          throw new InputException(path, "It has no fixed choices. List the values to take.");
    };
  }

  private Factor.Kind kindOf(String path) {
    if (path.startsWith("studies.") || path.startsWith("measurements.")) {
      throw new InputException(path, "No solver reads this. Vary an input of the case itself.");
    }
    String owner = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    if (isComposition(owner)) {
      String name = path.substring(owner.length() + 1);
      if (Species.find(name).filter(Species::isMixable).isEmpty()) {
        List<String> known = Composition.knownSpecies().stream().map(Species::formula).toList();
        throw new InputException(
            path, "There is no such species. " + Suggestions.offer(name, known));
      }
      return Factor.Kind.FRACTION;
    }
    Options.addAt(catalog, inputs, path);
    if (inputs.find(path).isEmpty()) {
      if (!inputs.settablePaths().contains(path)) {
        // Only a part takes this value, and any other path is refused with the nearest name.
        inputs.with(path, "default");
        return Factor.Kind.CHOICE;
      }
      inputs.set(owner, "default");
    }
    return switch (inputs.input(path).kind()) {
      case QUANTITY -> Factor.Kind.QUANTITY;
      case INTEGER -> Factor.Kind.WHOLE;
      default -> Factor.Kind.CHOICE;
    };
  }

  private boolean isComposition(String path) {
    return inputs.find(path).filter(input -> input.kind() == Input.Kind.COMPOSITION).isPresent();
  }

  private String label(String path) {
    Optional<Input> input = inputs.find(path);
    int dot = path.lastIndexOf('.');
    if (input.isEmpty() || dot < 0) {
      return input.map(Input::label).orElse(path);
    }
    return inputs.findPart(path.substring(0, dot)).orElseThrow().label()
        + ": "
        + input.get().label();
  }
}
