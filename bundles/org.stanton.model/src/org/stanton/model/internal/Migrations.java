package org.stanton.model.internal;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EPackage;
import org.stanton.model.Formats;
import org.stanton.model.InputException;
import org.w3c.dom.Element;

/** Brings one document to the installed version of each model that it names, once. */
final class Migrations {
  private final Formats formats;
  private final Element root;
  private final Set<Namespace> migrated = new HashSet<>();

  Migrations(Formats formats, Element root) {
    this.formats = formats;
    this.root = root;
  }

  /** The installed model for a namespace, after migrating the document to its version. */
  Optional<EPackage> model(String uri) {
    Namespace stored = Namespace.of(uri);
    Optional<EPackage> model = formats.model(stored.family());
    if (model.isEmpty() || !migrated.add(stored)) {
      return model;
    }
    int installed = Namespace.of(model.get().getNsURI()).version();
    if (stored.version() > installed) {
      throw new InputException(
          "The file has format version %s (%s), and this Stanton reads up to version %s."
                  .formatted(stored.version(), uri, installed)
              + " Open it with a newer Stanton.");
    }
    for (int version = stored.version(); version < installed; version++) {
      String missing = "Format version " + version + " of " + stored.family() + " is not known.";
      formats
          .migration(stored.family(), version)
          .orElseThrow(() -> new InputException(missing + " Check the file's namespace."))
          .migrate(root);
    }
    return model;
  }
}
