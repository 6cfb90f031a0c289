package org.stanton.core.internal;

import java.util.function.Predicate;
import org.stanton.core.Catalog;
import org.stanton.core.PluginException;
import org.stanton.core.SolverEntry;
import org.stanton.model.Inputs;
import org.stanton.model.base.SolverOptions;
import org.stanton.model.internal.Declarations;

/** Adds to a case the options that solvers declare, with their defaults. */
public final class Options {
  private Options() {}

  /** Adds those of one solver, if the case lacks them. */
  public static void add(Inputs inputs, SolverEntry solver) {
    solver.missingOptions(inputs).ifPresent(inputs.root().getOptions()::add);
  }

  /** Adds those of every solver of the case's kind. */
  public static void addAll(Catalog catalog, Inputs inputs) {
    addEach(catalog, inputs, options -> true);
  }

  /** Adds those that lie at this path or hold it, if it leads into a solver's options. */
  public static void addAt(Catalog catalog, Inputs inputs, String path) {
    if (path.startsWith("options.")) {
      addEach(
          catalog,
          inputs,
          options ->
              (path + ".").startsWith("options." + Declarations.keyOf(options.eClass()) + "."));
    }
  }

  private static void addEach(Catalog catalog, Inputs inputs, Predicate<SolverOptions> wanted) {
    for (SolverEntry solver : catalog.solvers(catalog.kindOf(inputs))) {
      try {
        solver.missingOptions(inputs).filter(wanted).ifPresent(inputs.root().getOptions()::add);
      } catch (PluginException broken) {
        // It fails by name when it is run, and must not stop the other solvers.
        continue;
      }
    }
  }
}
