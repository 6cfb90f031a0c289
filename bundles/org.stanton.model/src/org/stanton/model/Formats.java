package org.stanton.model;

import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;

/**
 * The installed models, for reading case files. A namespace is a family and a format version:
 * {@code urn:stanton:base:1} is version 1 of the family {@code urn:stanton:base}. Stanton
 * implements it; plugins do not.
 */
public interface Formats {
  /** The installed model of a family. */
  Optional<EPackage> model(String family);

  /** The step from this version of a family to the next. */
  Optional<Migration> migration(String family, int fromVersion);
}
