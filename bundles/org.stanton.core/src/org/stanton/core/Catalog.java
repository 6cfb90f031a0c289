package org.stanton.core;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.stanton.core.internal.InstalledModels;
import org.stanton.core.internal.registry.Extensions;
import org.stanton.model.CaseFile;
import org.stanton.model.Formats;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.internal.support.Suggestions;

/**
 * The installed kinds of case, solvers and examples. They are read from each plugin's {@code
 * plugin.xml}, in Equinox or on a plain class path, and no plugin's class is loaded to list them.
 * Thread-safe.
 */
public final class Catalog {
  private final Formats formats;
  private final List<CaseKind> kinds;
  private final List<SolverEntry> solvers;
  private final List<Example> examples;

  private Catalog(Extensions extensions) {
    formats = new InstalledModels(extensions);
    kinds =
        extensions.withIds("org.stanton.core.kinds").stream()
            .map(extension -> new CaseKind(extension, formats))
            .toList();
    // A kind's own solvers come first, so that no other plugin can change its default.
    solvers =
        extensions.withIds("org.stanton.core.solvers").stream()
            .map(extension -> new SolverEntry(extension, this))
            .sorted(Comparator.comparing(this::isForeign))
            .toList();
    examples =
        extensions.withIds("org.stanton.core.examples").stream()
            .map(extension -> new Example(extension, formats))
            .toList();
  }

  /** What is installed now. Keep it: it remembers the solvers and models that it has loaded. */
  public static Catalog installed() {
    return new Catalog(Extensions.installed());
  }

  /** What the {@code plugin.xml} files on a plain class path contribute. */
  public static Catalog of(ClassLoader classPath) {
    return new Catalog(Extensions.on(classPath));
  }

  /** The models and migrations, for reading case files. */
  public Formats formats() {
    return formats;
  }

  /** The kinds of case. */
  public List<CaseKind> kinds() {
    return kinds;
  }

  /** The kind with this id, if it is installed. */
  public Optional<CaseKind> findKind(String id) {
    return kinds.stream().filter(kind -> kind.id().equals(id)).findFirst();
  }

  /**
   * The kind of this case.
   *
   * @throws InputException if no plugin declares one for it
   */
  public CaseKind kindOf(Inputs inputs) {
    EClass type = inputs.root().eClass();
    for (CaseKind kind : kinds) {
      if (kind.covers(type)) {
        return kind;
      }
    }
    throw new InputException(
        "No installed plugin solves a " + type.getName() + ". Install the one that does.");
  }

  /** The solvers of all kinds. */
  public List<SolverEntry> solvers() {
    return solvers;
  }

  /** The solvers of one kind. The first is its default, and the reference in comparisons. */
  public List<SolverEntry> solvers(CaseKind kind) {
    return solvers.stream().filter(solver -> solver.kind().equals(kind.id())).toList();
  }

  /**
   * The solver of this kind with this id. The kind's own prefix may be left out.
   *
   * @throws InputException if there is none
   */
  public SolverEntry solver(CaseKind kind, String id) {
    List<SolverEntry> known = solvers(kind);
    for (String candidate : List.of(id, kind.id() + "." + id)) {
      for (SolverEntry solver : known) {
        if (solver.id().equals(candidate)) {
          return solver;
        }
      }
    }
    throw new InputException(
        "solver",
        "No solver '%s' is installed for this kind of case. %s"
            .formatted(id, Suggestions.offer(id, known.stream().map(SolverEntry::id).toList())));
  }

  /**
   * The solver that the case names, or else the first of its kind that does not object to it.
   *
   * @throws InputException if the one that it names is not installed, or its kind has none
   */
  public SolverEntry solverFor(Inputs inputs) {
    CaseKind kind = kindOf(inputs);
    String named = inputs.root().getSolver();
    if (named != null && !named.isBlank()) {
      return solver(kind, named.strip());
    }
    List<SolverEntry> known = solvers(kind);
    if (known.isEmpty()) {
      throw new InputException("No solver is installed for this kind of case. Install one.");
    }
    return known.stream()
        .filter(solver -> Runner.objection(inputs, solver).isEmpty())
        .findFirst()
        .orElse(known.getFirst());
  }

  /** The examples. */
  public List<Example> examples() {
    return examples;
  }

  /** The example with this id, if it is installed. */
  public Optional<Example> findExample(String id) {
    return examples.stream().filter(example -> example.id().equals(id)).findFirst();
  }

  /**
   * Opens the case file with this name, or else the example.
   *
   * @throws InputException if there is neither, or the file cannot be opened
   */
  public CaseFile open(String fileOrExample) {
    Path file;
    try {
      file = Path.of(fileOrExample);
    } catch (InvalidPathException notAName) {
      throw new InputException("This cannot be the name of a file. Check it.");
    }
    Optional<Example> example = findExample(fileOrExample);
    if (example.isPresent() && !Files.isRegularFile(file)) {
      return example.get().open();
    }
    if (Files.exists(file)) {
      return CaseFile.open(file, formats);
    }
    List<String> names = new ArrayList<>(examples.stream().map(Example::id).toList());
    names.addAll(NearbyFiles.casesBeside(file));
    throw new InputException(
        "There is no such file or example. "
            + Suggestions.offer(
                fileOrExample, names, "Check the name; 'stanton examples' lists the examples."));
  }

  private boolean isForeign(SolverEntry solver) {
    return findKind(solver.kind()).filter(kind -> kind.plugin().equals(solver.plugin())).isEmpty();
  }
}
