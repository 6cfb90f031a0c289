package org.stanton.ui.study.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Menu;
import org.stanton.core.Outcome;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.Dimension;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.Unit;
import org.stanton.model.base.Study;
import org.stanton.study.internal.Studies;
import org.stanton.ui.CaseSession;
import org.stanton.ui.results.internal.pages.InputNames;
import org.stanton.ui.results.internal.widgets.Menus;

/** What can be added to a case's studies, each with values to start from. */
record Additions(CaseSession session) {
  /** Adds a study with a name of its own, and gives it. */
  Study addStudy(EClass kind) {
    Study study = (Study) Part.create(kind);
    String label = Studies.label(kind);
    List<String> taken = session.inputs().root().getStudies().stream().map(Study::getName).toList();
    study.setName(
        Stream.iterate(1, number -> number + 1)
            .map(number -> label.toLowerCase(Locale.ROOT) + (number == 1 ? "" : "-" + number))
            .filter(name -> !taken.contains(name))
            .findFirst()
            .orElseThrow());
    session.edit("Add " + label, inputs -> inputs.root().getStudies().add(study));
    return study;
  }

  /** Lists the inputs or scalars that a new member of this list could be about. */
  void fill(Menu menu, Part.Slot slot) {
    if (has(slot, "input")) {
      fillInputs(menu, slot);
      return;
    }
    for (Scalar scalar :
        session.outcome().flatMap(Outcome::result).map(Result::scalars).orElse(List.of())) {
      Map<String, String> settings = new LinkedHashMap<>(Map.of("output", scalar.name()));
      Unit unit = scalar.output().dimension().unit(session.desk().units());
      scalar.value().ifPresent(value -> settings.put("maximum", unit.format(value, 3)));
      Menus.action(menu, scalar.output().label(), () -> add(slot, settings));
    }
    if (menu.getItemCount() == 0) {
      Menus.action(menu, "A scalar by its name", () -> add(slot, Map.of()));
    }
  }

  private void fillInputs(Menu menu, Part.Slot slot) {
    Inputs inputs = session.inputs();
    boolean takesChoices = has(slot, "count");
    Map<String, Menu> groups = new HashMap<>();
    List<String> numbers = Studies.numberPaths(inputs);
    for (Input input : inputs.relevant()) {
      String path = input.path();
      Supplier<Menu> group =
          () ->
              path.indexOf('.') < 0
                  ? menu
                  : groups.computeIfAbsent(
                      path.substring(0, path.lastIndexOf('.')),
                      part -> Menus.submenu(menu, InputNames.of(inputs, part)));
      if (path.startsWith("measurements.")) {
        continue;
      }
      if (numbers.contains(path)) {
        Menus.action(group.get(), input.label(), () -> add(slot, about(input, slot)));
      } else if (takesChoices
          && (input.kind() == Input.Kind.CHOICE || input.kind() == Input.Kind.FLAG)) {
        Menus.action(
            group.get(), input.label(), () -> add(slot, Map.of("input", path, "values", "all")));
      } else if (input.kind() == Input.Kind.COMPOSITION) {
        if (takesChoices) {
          Menus.action(
              group.get(),
              input.label(),
              () -> add(slot, Map.of("input", path, "values", input.text() + "; He; Ar")));
        }
        numbers.stream()
            .filter(fraction -> fraction.startsWith(path + "."))
            .forEach(
                fraction ->
                    Menus.action(
                        group.get(),
                        "Mole fraction of " + fraction.substring(path.length() + 1),
                        () ->
                            add(
                                slot,
                                has(slot, "spread")
                                    ? Map.of("input", fraction, "spread", "1 %")
                                    : Map.of("input", fraction, "from", "0", "to", "1"))));
      }
    }
    if (takesChoices) {
      Menus.separator(menu);
      Menus.action(menu, "Solver", () -> add(slot, Map.of("input", "solver", "values", "all")));
    }
  }

  /** A spread, or a range about the present value that keeps to the input's limits. */
  private static Map<String, String> about(Input input, Part.Slot slot) {
    boolean isTemperature = input.dimension().equals(Dimension.TEMPERATURE);
    if (has(slot, "spread")) {
      return Map.of("input", input.path(), "spread", isTemperature ? "1 K" : "2 %");
    }
    if (!has(slot, "logarithmic") || input.isEmpty() || input.problem().isPresent()) {
      return Map.of("input", input.path());
    }
    double value = input.number();
    double reach =
        value == 0 ? input.unit().factor() : Math.abs(value) * (isTemperature ? 0.1 : 0.5);
    Function<Double, String> end =
        wanted -> {
          double si = input.limits().contains(wanted) ? wanted : value;
          return input.kind() == Input.Kind.INTEGER
              ? Long.toString(Math.round(si))
              : input.unit().format(si, 4);
        };
    return Map.of(
        "input", input.path(), "from", end.apply(value - reach), "to", end.apply(value + reach));
  }

  private void add(Part.Slot slot, Map<String, String> settings) {
    String path = slot.path() + "." + (session.inputs().count(slot.path()) + 1);
    session.edit(
        "Add " + slot.label(),
        inputs -> {
          inputs.set(path, "default");
          settings.forEach(
              (name, text) -> {
                if (has(slot, name)) {
                  inputs.set(path + "." + name, text);
                }
              });
        });
    session.select(path);
  }

  private static boolean has(Part.Slot slot, String input) {
    return slot.reference().getEReferenceType().getEStructuralFeature(input) != null;
  }
}
