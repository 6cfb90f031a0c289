package org.stanton.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stanton.model.internal.Declarations;

/** Changes a case by a path and a text: it sets an input, or adds or removes a part. */
record Changes(Inputs inputs) {
  /** As {@link Inputs#set(String, String)}, but a wrong value may leave a new part behind. */
  void change(String path, String text) {
    int dot = path.lastIndexOf('.');
    Optional<Input> input =
        PathWalk.part(inputs.rootPart(), path.substring(0, Math.max(dot, 0)), true)
            .flatMap(owner -> PathWalk.inputOf(owner, path.substring(dot + 1)));
    if (input.isPresent()) {
      input.get().owner().eSet(input.get().attribute(), input.get().parse(text));
      return;
    }
    boolean isNew = inputs.findPart(path).isEmpty();
    Part part =
        PathWalk.part(inputs.rootPart(), path, true)
            .filter(found -> !path.isEmpty())
            .orElseThrow(() -> inputs.unknown(path));
    switch (text.strip()) {
      case "default" -> {
        // Following the path has added it.
        if (isNew) {
          continueList(part);
        }
      }
      case "none" -> remove(part);
      default ->
          throw new InputException(
              path,
              "This is a part. Set one of its inputs: "
                  + String.join(", ", PathWalk.settable(part, 0))
                  + ".");
    }
  }

  /** Puts a new member of a list that {@code continues} one step beyond the last two. */
  private void continueList(Part part) {
    if (!Declarations.isSet(part.object().eContainmentFeature(), "continues")) {
      return;
    }
    String list = part.path().substring(0, part.path().lastIndexOf('.'));
    int size = inputs.count(list);
    for (Input input : part.inputs()) {
      String name = input.path().substring(part.path().length());
      List<Input> before =
          Stream.of(size - 2, size - 1)
              .filter(place -> place > 0)
              .map(place -> inputs.input(list + "." + place + name))
              .filter(known -> known.kind() == Input.Kind.QUANTITY)
              .filter(known -> !known.isEmpty() && known.problem().isEmpty())
              .toList();
      if (before.size() == 2) {
        double last = before.getLast().number();
        double next = 2 * last - before.getFirst().number();
        inputs.set(
            input.path(), before.getLast().textFor(input.limits().contains(next) ? next : last));
      }
    }
  }

  private static void remove(Part part) {
    if (!part.isRemovable()) {
      throw new InputException(part.path(), "The case needs this part, so it cannot be removed.");
    }
    EcoreUtil.remove(part.object());
  }
}
