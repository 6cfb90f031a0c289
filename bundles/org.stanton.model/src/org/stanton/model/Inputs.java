package org.stanton.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EReference;
import org.stanton.model.base.Case;
import org.stanton.model.internal.ForeignContent;
import org.stanton.model.internal.Links;
import org.stanton.model.internal.Memory;
import org.stanton.model.internal.support.Suggestions;

/**
 * The inputs of a case by their paths, such as {@code receiver.pressure}. It is a live view of the
 * model: any number of threads may read it while none changes it. Numbers are SI, with angles in
 * degrees. A path that the case lacks throws {@link InputException}, with the nearest name.
 */
public final class Inputs {

  private final Case root;
  private final Path folder;

  private Inputs(Case root, Path folder) {
    this.root = root;
    this.folder = folder;
  }

  /** The inputs of a case whose linked files are relative to the given folder. */
  public static Inputs of(Case root, Path folder) {
    Memory.attachTo(root);
    return new Inputs(root, folder.toAbsolutePath());
  }

  /** The model. */
  public Case root() {
    return root;
  }

  /** The model as its generated class, for the bundle that owns it. */
  public <T extends Case> T root(Class<T> type) {
    return type.cast(root);
  }

  /** The folder to which linked files are relative. */
  public Path folder() {
    return folder;
  }

  /** The value of a quantity or whole number. */
  public double number(String path) {
    return input(path).number();
  }

  /** The value of a quantity or whole number that may be empty, or lie in an absent part. */
  public OptionalDouble optionalNumber(String path) {
    return has(path) ? OptionalDouble.of(number(path)) : OptionalDouble.empty();
  }

  /** The value of a whole number. */
  public int integer(String path) {
    return (int) number(path);
  }

  /** The value of a flag. */
  public boolean flag(String path) {
    return Boolean.parseBoolean(text(path));
  }

  /** A text, the literal of a choice, or any other value as typed. */
  public String text(String path) {
    return input(path).text();
  }

  /** Whether a part is present at this path, or an input that is not empty. */
  public boolean has(String path) {
    return find(path).map(input -> !input.isEmpty()).orElseGet(() -> findPart(path).isPresent());
  }

  /** The number of parts in the list at this path. They are {@code PATH.1} and so on. */
  public int count(String listPath) {
    int dot = listPath.lastIndexOf('.');
    Optional<Part> owner = findPart(listPath.substring(0, Math.max(dot, 0)));
    if (owner.isEmpty()) {
      return 0;
    }
    String name = listPath.substring(dot + 1);
    if (owner.get().object().eClass().getEStructuralFeature(name) instanceof EReference list) {
      return owner.get().partsIn(list).size();
    }
    throw unknown(listPath);
  }

  /** The linked file that the input names. It exists. */
  public Path file(String path) {
    try {
      return Links.file(folder, text(path));
    } catch (InputException fault) {
      throw fault.at(path);
    }
  }

  /** The linked files that the input names: at least one, each pattern's in natural order. */
  public List<Path> files(String path) {
    try {
      return Links.files(folder, text(path));
    } catch (InputException fault) {
      throw fault.at(path);
    }
  }

  /** The files that an input links to; none if it is no link, or they are not there. */
  public List<Path> linkedBy(Input input) {
    try {
      return switch (input.kind()) {
        case FILE -> List.of(file(input.path()));
        case FILES -> files(input.path());
        default -> List.of();
      };
    } catch (InputException absent) {
      return List.of();
    }
  }

  /** The input at this path. */
  public Input input(String path) {
    return find(path).orElseThrow(() -> unknown(path));
  }

  /** The input at this path, if the case has it. */
  public Optional<Input> find(String path) {
    return PathWalk.input(rootPart(), path);
  }

  /** The part at this path, if the case has it. */
  public Optional<Part> findPart(String path) {
    return PathWalk.part(rootPart(), path, false);
  }

  /** The case as the top of its tree of parts. */
  public Part rootPart() {
    return new Part("", root);
  }

  /** Every input, relevant or not, in the order of the form. */
  public List<Input> all() {
    List<Input> inputs = new ArrayList<>();
    collect(rootPart(), false, inputs);
    return inputs;
  }

  /** The inputs that have an effect with the present values of the others. */
  public List<Input> relevant() {
    List<Input> inputs = new ArrayList<>();
    collect(rootPart(), true, inputs);
    return inputs;
  }

  /** The paths that {@link #set} takes, with those in parts that it would add. */
  public List<String> settablePaths() {
    return PathWalk.settable(rootPart(), 2);
  }

  /** The same inputs on a copy of the model, which later changes to this one do not reach. */
  public Inputs copy() {
    Case copy = ForeignContent.copyWithModel(root);
    Memory.of(root).shareWith(copy);
    return new Inputs(copy, folder);
  }

  /** A copy in which one input is changed, as by {@link #set(String, String)}. */
  public Inputs with(String path, String text) {
    Inputs changed = copy();
    changed.set(path, text);
    return changed;
  }

  /** Changes a quantity or whole number of the model to an SI value. No solver may call this. */
  public void set(String path, double si) {
    Optional<Input> present = find(path).filter(input -> input.kind() == Input.Kind.QUANTITY);
    if (present.isEmpty()) {
      set(path, Quantity.of(si).text());
      return;
    }
    Quantity value = present.get().quantityFor(si);
    try {
      present.get().require(value);
    } catch (InputException fault) {
      throw fault.at(path);
    }
    present.get().owner().eSet(present.get().attribute(), value);
  }

  /**
   * Changes an input of the model, and adds the optional part that holds it if need be. For the
   * path of a part, {@code default} adds it and {@code none} removes it. No solver may call this.
   *
   * @throws InputException if the path or the value is wrong; the model is then unchanged
   */
  public void set(String path, String text) {
    if (find(path).isEmpty()) {
      // A trial on a copy keeps a wrong value from leaving a new part behind.
      new Changes(copy()).change(path, text);
    }
    new Changes(this).change(path, text);
  }

  InputException unknown(String path) {
    String advice = "'stanton describe' lists the inputs of a case.";
    return new InputException(
        path, "There is no such input. " + Suggestions.offer(path, settablePaths(), advice));
  }

  private static void collect(Part part, boolean onlyRelevant, List<Input> inputs) {
    for (Input input : part.inputs()) {
      if (!onlyRelevant || input.isRelevant()) {
        inputs.add(input);
      }
    }
    for (Part child : part.parts()) {
      if (!onlyRelevant || child.isRelevant()) {
        collect(child, onlyRelevant, inputs);
      }
    }
  }
}
