package org.stanton.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stanton.model.base.SolverOptions;
import org.stanton.model.base.Study;
import org.stanton.model.internal.Declarations;

/**
 * A group of inputs in one case, such as its nozzle: a live view of a model object. The members of
 * a list are numbered from 1, as in {@code measurements.2}.
 *
 * @param path its name for users and scripts; empty for the case itself
 * @param object the model object
 */
public record Part(String path, EObject object) {
  /**
   * A place where a part can be added.
   *
   * @param owner the part that would hold it
   * @param reference the containment that would hold it
   */
  public record Slot(Part owner, EReference reference) {
    /** Whether a case made from nothing starts with the part, although it can do without. */
    public boolean isInitial() {
      return Declarations.isSet(reference, "initial");
    }

    /** The path of the place, without a number for a list. */
    public String path() {
      return owner.pathOf(reference.getName());
    }

    /** The name of the part for people. */
    public String label() {
      return Declarations.label(reference);
    }

    /** What the part is for. */
    public String help() {
      return Declarations.detail(reference, "help").orElse("");
    }

    /** A new part with its defaults, not yet in the case. */
    public EObject create() {
      return Part.create(reference.getEReferenceType());
    }
  }

  /** A new object of this class with its defaults, and with all the parts that it must have. */
  public static EObject create(EClass type) {
    return Declarations.completed(EcoreUtil.create(type));
  }

  /** Its name for people. */
  public String label() {
    EReference reference = object.eContainmentFeature();
    if (reference == null || object instanceof SolverOptions || object instanceof Study) {
      return Declarations.label(object.eClass());
    }
    String label = Declarations.label(reference);
    return reference.isMany() ? label + " " + path.substring(path.lastIndexOf('.') + 1) : label;
  }

  /** What it is for. */
  public String help() {
    EReference reference = object.eContainmentFeature();
    return Declarations.detail(reference == null ? object.eClass() : reference, "help").orElse("");
  }

  /** Whether few analysts need it, so that a form may fold it away. */
  public boolean isAdvanced() {
    EReference reference = object.eContainmentFeature();
    return reference != null && Declarations.isSet(reference, "advanced");
  }

  /** Whether the present values of other inputs give this part any effect. */
  public boolean isRelevant() {
    return object.eContainer() == null
        || Declarations.unmetCondition(object.eContainer(), object.eContainmentFeature()).isEmpty();
  }

  /** Whether the case can do without it. */
  public boolean isRemovable() {
    EReference reference = object.eContainmentFeature();
    return reference != null
        && Declarations.children(object.eContainer(), reference).size() > reference.getLowerBound();
  }

  /** Its own inputs, relevant or not. */
  public List<Input> inputs() {
    List<Input> inputs = new ArrayList<>();
    for (EAttribute attribute : Declarations.attributes(object.eClass())) {
      if (!Declarations.isSet(attribute, "hidden")) {
        inputs.add(new Input(pathOf(attribute.getName()), object, attribute));
      }
    }
    return inputs;
  }

  /** The parts that it holds, relevant or not. */
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (EReference reference : Declarations.containments(object.eClass())) {
      if (object.eIsSet(reference) && !Declarations.isSet(reference, "hidden")) {
        parts.addAll(partsIn(reference));
      }
    }
    return parts;
  }

  /** The places where it can take one more part now. */
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (EReference reference : Declarations.containments(object.eClass())) {
      if (hasRoom(reference)
          && !Declarations.isSet(reference, "hidden")
          && Declarations.unmetCondition(object, reference).isEmpty()) {
        slots.add(new Slot(this, reference));
      }
    }
    return slots;
  }

  boolean hasRoom(EReference reference) {
    EClass type = reference.getEReferenceType();
    int most = reference.getUpperBound();
    return !type.isAbstract()
        && type.getInstanceClass() != SolverOptions.class
        && (most < 0 || Declarations.children(object, reference).size() < most);
  }

  List<Part> partsIn(EReference reference) {
    List<Part> parts = new ArrayList<>();
    for (EObject child : Declarations.children(object, reference)) {
      String name = reference.getName();
      if (child instanceof SolverOptions) {
        name += "." + Declarations.keyOf(child.eClass());
      } else if (reference.isMany()) {
        name += "." + (parts.size() + 1);
      }
      parts.add(new Part(pathOf(name), child));
    }
    return parts;
  }

  String pathOf(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }
}
