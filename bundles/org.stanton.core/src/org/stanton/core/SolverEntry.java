package org.stanton.core;

import java.util.Arrays;
import java.util.Optional;
import org.stanton.core.internal.InstalledModels;
import org.stanton.core.internal.registry.Extension;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.base.SolverOptions;
import org.stanton.model.internal.Declarations;

/** One installed solver. Its class is loaded when it is first asked to solve, not before. */
public final class SolverEntry {
  private final Extension extension;
  private final Catalog catalog;
  private volatile Solver solver;

  SolverEntry(Extension extension, Catalog catalog) {
    this.extension = extension;
    this.catalog = catalog;
  }

  /** The name for scripts. */
  public String id() {
    return extension.text("id");
  }

  /** The id of the kind of case that it solves. */
  public String kind() {
    return extension.text("kind");
  }

  /** The name for people. */
  public String name() {
    return extension.find("name").orElse(id());
  }

  /** What it does, in a sentence. */
  public String description() {
    return extension.text("description");
  }

  /** Where its method was published. */
  public String source() {
    return extension.text("source");
  }

  /** The strongest evidence that it has been checked against. */
  public Evidence evidence() {
    return Arrays.stream(Evidence.values())
        .filter(evidence -> evidence.id().equals(extension.text("evidence")))
        .findFirst()
        .orElse(Evidence.NONE);
  }

  /** A sentence on what it has been checked against. */
  public String checks() {
    String article = evidence() == Evidence.EXACT ? "an " : "";
    return extension.find("checks").orElse("Checked against " + article + evidence().label() + ".");
  }

  /** The id of the bundle that contributes it. */
  public String plugin() {
    return extension.plugin();
  }

  /**
   * The solver itself. {@link Runner} is the safe way to call it.
   *
   * @throws PluginException if its class cannot be loaded
   */
  public Solver solver() {
    Solver known = solver;
    if (known == null) {
      // Solvers hold no state, so two threads may well make one each.
      known = extension.create("class", Solver.class);
      solver = known;
    }
    return known;
  }

  /**
   * Its options with their defaults, if it has options and the case lacks them. This loads the
   * plugin's model.
   */
  public Optional<SolverOptions> missingOptions(Inputs inputs) {
    return extension
        .find("options")
        .map(uri -> InstalledModels.type(catalog.formats(), extension, "options"))
        .filter(type -> !inputs.has("options." + Declarations.keyOf(type)))
        .map(type -> (SolverOptions) Part.create(type));
  }

  Catalog catalog() {
    return catalog;
  }

  @Override
  public String toString() {
    return id();
  }
}
