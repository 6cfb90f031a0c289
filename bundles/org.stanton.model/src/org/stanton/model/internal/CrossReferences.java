package org.stanton.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stanton.model.InputException;
import org.w3c.dom.Element;

/**
 * The references of a case that are no containments. XMI gives each target by its path, as in
 * {@code //@shelves.0}, or by an id. All targets lie in the same file.
 */
final class CrossReferences {
  private final List<Pending> pending = new ArrayList<>();
  private final Map<String, EObject> byId = new HashMap<>();

  private record Pending(EObject owner, EReference reference, String targets, String path) {}

  /** Whether a case file stores this reference by naming its targets. */
  static boolean isStored(EReference reference) {
    return !reference.isContainment() && !reference.isContainer() && !reference.isTransient();
  }

  /** The paths of the targets, without those that have been removed from the case. */
  static String text(EObject owner, EReference reference) {
    EObject root = EcoreUtil.getRootContainer(owner);
    return Declarations.children(owner, reference).stream()
        .filter(target -> EcoreUtil.isAncestor(root, target))
        .map(
            target ->
                target == root ? "/" : "//" + EcoreUtil.getRelativeURIFragmentPath(root, target))
        .collect(Collectors.joining(" "));
  }

  /** Notes the ids of an object that has been read. */
  void name(EObject object, Element element) {
    Xmi.attribute(element, "id").ifPresent(id -> byId.put(id, object));
    String own = EcoreUtil.getID(object);
    if (own != null) {
      byId.putIfAbsent(own, object);
    }
  }

  /** Notes targets, which may come later in the file. */
  void add(EObject owner, EReference reference, String targets, String path) {
    pending.add(new Pending(owner, reference, targets, path));
  }

  /** Sets all references, once the whole case has been read. */
  void resolve(EObject root) {
    for (Pending each : pending) {
      for (String name : each.targets().strip().split("\\s+")) {
        if (!name.isEmpty()) {
          EObject target =
              find(root, name.startsWith("#") ? name.substring(1) : name)
                  .filter(each.reference().getEReferenceType()::isInstance)
                  .orElseThrow(
                      () ->
                          new InputException(
                              each.path(),
                              "'%s' is no %s in this file. Correct or remove it."
                                  .formatted(
                                      name, each.reference().getEReferenceType().getName())));
          Declarations.add(each.owner(), each.reference(), target);
        }
      }
    }
  }

  private Optional<EObject> find(EObject root, String name) {
    if ("/".equals(name)) {
      return Optional.of(root);
    }
    if (!name.startsWith("//")) {
      return Optional.ofNullable(byId.get(name));
    }
    try {
      return Optional.ofNullable(EcoreUtil.getEObject(root, name.substring(2)));
    } catch (RuntimeException noSuchPath) {
      // EMF reports each way in which a path can be wrong by another exception.
      return Optional.empty();
    }
  }
}
