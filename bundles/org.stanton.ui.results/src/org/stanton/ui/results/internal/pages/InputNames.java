package org.stanton.ui.results.internal.pages;

import java.util.Optional;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.Part;

/** Names inputs and parts as the form does. */
public final class InputNames {
  private InputNames() {}

  /** "Nozzle › Throat diameter". */
  public static String of(Inputs inputs, String path) {
    Optional<Input> input = inputs.find(path);
    if (input.isEmpty()) {
      return inputs.findPart(path).map(Part::label).orElse("solver".equals(path) ? "Solver" : path);
    }
    int dot = path.lastIndexOf('.');
    return dot < 0
        ? input.get().label()
        : of(inputs, path.substring(0, dot)) + " › " + input.get().label();
  }
}
