package org.stanton.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads what an Ecore declares about its inputs and parts. */
public final class Declarations {
  private static final String SOURCE = "urn:stanton:input";

  private Declarations() {}

  /** One detail of the element's input annotation. */
  public static Optional<String> detail(EModelElement element, String key) {
    EAnnotation annotation = element.getEAnnotation(SOURCE);
    return Optional.ofNullable(annotation == null ? null : annotation.getDetails().get(key));
  }

  /** Whether the detail is there and true. */
  public static boolean isSet(EModelElement element, String key) {
    return "true".equals(detail(element, key).orElse(""));
  }

  /** The declared label, or else the element's name in words. */
  public static String label(ENamedElement element) {
    return detail(element, "label")
        .orElseGet(
            () -> {
              String words = words(element.getName());
              return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
            });
  }

  /** "heatFlux" becomes "heat flux". */
  public static String words(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** The attributes that are inputs: those that a case file stores, and that have one value. */
  public static List<EAttribute> attributes(EClass type) {
    List<EAttribute> stored = new ArrayList<>();
    for (EAttribute attribute : type.getEAllAttributes()) {
      if (!attribute.isTransient() && !attribute.isMany()) {
        stored.add(attribute);
      }
    }
    return stored;
  }

  /** The parts that a case file stores, with those common to all cases at the end. */
  public static List<EReference> containments(EClass type) {
    List<EReference> stored = new ArrayList<>();
    List<EReference> last = new ArrayList<>();
    for (EReference reference : type.getEAllContainments()) {
      if (!reference.isTransient()) {
        (reference.isMany() && isSet(reference, "last") ? last : stored).add(reference);
      }
    }
    stored.addAll(last);
    return stored;
  }

  /** The objects that one of an object's references leads to. */
  public static List<EObject> children(EObject owner, EReference reference) {
    return switch (owner.eGet(reference)) {
      case null -> List.of();
      case List<?> many -> many.stream().map(EObject.class::cast).toList();
      case Object single -> List.of((EObject) single);
    };
  }

  /** Gives a feature a value or a part: at the end of a list, or in place of the present one. */
  @SuppressWarnings("unchecked") // EMF's reflection gives a list no element type.
  public static void add(EObject owner, EStructuralFeature feature, Object value) {
    if (feature.isMany()) {
      ((List<Object>) owner.eGet(feature)).add(value);
    } else {
      owner.eSet(feature, value);
    }
  }

  /** Adds the parts that must be there and are not, with their defaults. */
  public static EObject completed(EObject object) {
    for (EReference reference : object.eClass().getEAllContainments()) {
      // Nothing says which kind an abstract part should be.
      int needed = reference.getEReferenceType().isAbstract() ? 0 : reference.getLowerBound();
      for (int count = children(object, reference).size(); count < needed; count++) {
        add(object, reference, completed(EcoreUtil.create(reference.getEReferenceType())));
      }
    }
    return object;
  }

  /** The first condition of the feature's {@code when} that does not hold, if any. */
  public static Optional<String> unmetCondition(EObject owner, EStructuralFeature feature) {
    Optional<String> conditions = detail(feature, "when");
    if (conditions.isPresent()) {
      for (String condition : conditions.get().split(" ")) {
        if (!holds(owner, condition)) {
          return Optional.of(condition);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean holds(EObject owner, String condition) {
    int equals = condition.indexOf('=');
    EStructuralFeature sibling =
        owner.eClass().getEStructuralFeature(condition.substring(0, Math.max(equals, 0)));
    if (sibling == null) {
      throw new IllegalStateException(
          "The condition " + condition + " names no feature of " + owner.eClass().getName());
    }
    Object value = owner.eGet(sibling);
    String literal = value == null ? "none" : value.toString();
    return ("|" + condition.substring(equals + 1) + "|").contains("|" + literal + "|");
  }

  /** The name under {@code options} of a solver's options of this class. */
  public static String keyOf(EClass optionsType) {
    String name = optionsType.getName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
