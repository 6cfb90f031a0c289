package org.stanton.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stanton.core.Catalog;
import org.stanton.core.Example;
import org.stanton.core.sketch.Element;
import org.stanton.model.Inputs;

/** Values of a parameter "example" that stand for many, so that no new example is left out. */
final class Examples {
  static final String PARAMETER = "example";
  static final String EACH = "each";
  static final String EACH_WITH_HANDLE = "each with a handle";

  /** These reduce measurements, and have benchmarks of their own on data of a real size. */
  private static final Set<String> LABORATORY = Set.of("sensor", "piv", "piv-vectors");

  private Examples() {}

  /** The ids for which a value stands. */
  static List<String> of(String value) {
    return Catalog.installed().examples().stream()
        .filter(example -> !LABORATORY.contains(example.kind()))
        .filter(example -> value.equals(EACH) || hasHandle(example.open().inputs()))
        .map(Example::id)
        .toList();
  }

  private static boolean hasHandle(Inputs inputs) {
    return Catalog.installed().kindOf(inputs).sketcher().stream()
        .flatMap(sketcher -> sketcher.sketch(inputs, Optional.empty()).views().stream())
        .flatMap(view -> view.elements().stream())
        .anyMatch(Element.Handle.class::isInstance);
  }
}
