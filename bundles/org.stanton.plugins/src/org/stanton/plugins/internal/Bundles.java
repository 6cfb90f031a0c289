package org.stanton.plugins.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.stanton.model.InputException;

/** The bundles of the running product. Outside Equinox there are none. */
final class Bundles {
  private Bundles() {}

  /** Whether the product runs and lacks this bundle. */
  static boolean isAbsent(String id) {
    return !all().isEmpty() && find(id).isEmpty();
  }

  /**
   * The framework's cache restates a bundle's file from the installation, through "..". Only its
   * location stays as the launcher gave it.
   */
  static boolean isPartOfProduct(String id, Path pluginFolder) {
    String inFolder = "reference:file:" + pluginFolder + File.separator;
    return find(id).filter(bundle -> !bundle.getLocation().startsWith(inFolder)).isPresent();
  }

  /** Whether the product runs and has no extension point of this id. */
  static boolean lacksExtensionPoint(String id) {
    return !all().isEmpty() && RegistryFactory.getRegistry().getExtensionPoint(id) == null;
  }

  static String version(String id) {
    return find(id)
        .map(Bundle::getVersion)
        .map(version -> version.getMajor() + "." + version.getMinor() + "." + version.getMicro())
        .orElse("");
  }

  /** The jars by id of these bundles and of all that they need on a plain class path. */
  static Map<String, Path> classPath(List<String> ids) {
    Map<String, Path> jars = new TreeMap<>();
    for (String id : ids) {
      collect(
          find(id)
              .orElseThrow(
                  () -> new InputException("This Stanton lacks " + id + ". Install it again.")),
          jars);
    }
    return jars;
  }

  private static void collect(Bundle bundle, Map<String, Path> jars) {
    String id = bundle.getSymbolicName();
    boolean isFramework =
        id.startsWith("org.osgi.")
            || id.startsWith("org.eclipse.") && !id.startsWith("org.eclipse.emf.");
    if (!isFramework && jars.put(id, jar(bundle)) == null) {
      for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
        collect(wire.getProvider().getBundle(), jars);
      }
    }
  }

  private static Path jar(Bundle bundle) {
    File file = bundle.adapt(File.class);
    return file == null ? Path.of("") : file.toPath();
  }

  private static Optional<Bundle> find(String id) {
    return all().stream().filter(bundle -> id.equals(bundle.getSymbolicName())).findFirst();
  }

  private static List<Bundle> all() {
    // Only a started bundle has a context, and the registry always is.
    Bundle registry = FrameworkUtil.getBundle(RegistryFactory.class);
    return registry == null ? List.of() : List.of(registry.getBundleContext().getBundles());
  }
}
