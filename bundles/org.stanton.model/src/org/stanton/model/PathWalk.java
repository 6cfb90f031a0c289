package org.stanton.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.stanton.model.internal.Declarations;

/** Follows the path of an input or part down a case. */
final class PathWalk {
  private PathWalk() {}

  static Optional<Input> input(Part root, String path) {
    int dot = path.lastIndexOf('.');
    return part(root, dot < 0 ? "" : path.substring(0, dot), false)
        .flatMap(owner -> inputOf(owner, path.substring(dot + 1)));
  }

  static Optional<Input> inputOf(Part owner, String name) {
    return owner.object().eClass().getEStructuralFeature(name) instanceof EAttribute attribute
            && !attribute.isMany()
        ? Optional.of(new Input(owner.pathOf(name), owner.object(), attribute))
        : Optional.empty();
  }

  /** The part at the path. With {@code adding}, an absent optional or next list member is made. */
  static Optional<Part> part(Part root, String path, boolean adding) {
    Part part = root;
    String[] names = path.isEmpty() ? new String[0] : path.split("\\.", -1);
    int next = 0;
    while (next < names.length) {
      if (!(part.object().eClass().getEStructuralFeature(names[next]) instanceof EReference holder)
          || !holder.isContainment()
          || holder.isMany() && next + 1 == names.length) {
        return Optional.empty();
      }
      String key = holder.isMany() ? names[next + 1] : "";
      next += holder.isMany() ? 2 : 1;
      Optional<Part> child = child(part, holder, key, adding);
      if (child.isEmpty()) {
        return child;
      }
      part = child.get();
    }
    return Optional.of(part);
  }

  private static Optional<Part> child(Part owner, EReference holder, String key, boolean adding) {
    List<Part> present = owner.partsIn(holder);
    for (Part child : present) {
      if (!holder.isMany() || child.path().endsWith("." + key)) {
        return Optional.of(child);
      }
    }
    boolean isNext = !holder.isMany() || key.equals(Integer.toString(present.size() + 1));
    if (!adding || !isNext || !owner.hasRoom(holder)) {
      return Optional.empty();
    }
    Declarations.add(owner.object(), holder, Part.create(holder.getEReferenceType()));
    return Optional.of(owner.partsIn(holder).getLast());
  }

  /** The paths that could be set, including those in parts that could be added. */
  static List<String> settable(Part part, int depth) {
    List<String> paths = new ArrayList<>();
    part.inputs().forEach(input -> paths.add(input.path()));
    part.parts().forEach(child -> paths.addAll(settable(child, depth)));
    for (Part.Slot slot : depth > 0 ? part.slots() : List.<Part.Slot>of()) {
      EObject absent = slot.create();
      int number = part.partsIn(slot.reference()).size() + 1;
      String path = slot.reference().isMany() ? slot.path() + "." + number : slot.path();
      paths.addAll(settable(new Part(path, absent), depth - 1));
    }
    return paths;
  }
}
