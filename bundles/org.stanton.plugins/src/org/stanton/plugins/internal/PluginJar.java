package org.stanton.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.stanton.model.InputException;
import org.stanton.model.internal.XmlText;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * What can be learnt about a jar without running any of it.
 *
 * @param required the bundles without which it does not load
 * @param contributions what its {@code plugin.xml} adds to Stanton's extension points
 */
record PluginJar(
    String id, String version, List<String> required, List<Contribution> contributions) {
  private static final int LARGEST_DESCRIPTION = 8 << 20;
  private static final int CLASS_VERSION_OF_JAVA_0 = 44;

  /** A kind, solver, example or suite. Only solvers and examples name a kind. */
  record Contribution(String type, String id, String kind) {
    @Override
    public String toString() {
      return type + " " + id;
    }
  }

  /**
   * Reads a jar.
   *
   * @throws InputException with the reason, if it could never load
   */
  static PluginJar read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no such file. Build the plugin first: ./mvnw package");
    }
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Attributes headers =
          jar.getManifest() == null ? new Attributes() : jar.getManifest().getMainAttributes();
      List<ManifestElement> name = header(headers, Constants.BUNDLE_SYMBOLICNAME);
      if (name.isEmpty() || !name.getFirst().getValue().matches("[\\w-]+(\\.[\\w-]+)*")) {
        throw new InputException(
            "It is no bundle: its manifest has no valid Bundle-SymbolicName. 'stanton plugins new' makes one that has.");
      }
      List<Contribution> contributions = contributions(jar);
      if (!contributions.isEmpty() && !"true".equals(name.getFirst().getDirective("singleton"))) {
        throw new InputException(
            "Its plugin.xml would be ignored. Add ';singleton:=true' to its Bundle-SymbolicName.");
      }
      return new PluginJar(
          name.getFirst().getValue(),
          Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0"),
          header(headers, Constants.REQUIRE_BUNDLE).stream()
              .filter(bundle -> !"optional".equals(bundle.getDirective("resolution")))
              .map(ManifestElement::getValue)
              .toList(),
          contributions);
    } catch (IOException | BundleException unreadable) {
      throw new InputException(
          "It cannot be read as a jar (" + unreadable.getMessage() + "). Build or fetch it again.");
    }
  }

  private static List<ManifestElement> header(Attributes headers, String name)
      throws BundleException {
    ManifestElement[] elements = ManifestElement.parseHeader(name, headers.getValue(name));
    return elements == null ? List.of() : List.of(elements);
  }

  private static List<Contribution> contributions(JarFile jar) throws IOException {
    JarEntry description = jar.getJarEntry("plugin.xml");
    if (description == null) {
      return List.of();
    }
    NodeList elements;
    try (InputStream stream = jar.getInputStream(description)) {
      elements = XmlText.parse(stream.readNBytes(LARGEST_DESCRIPTION)).getElementsByTagName("*");
    } catch (InputException damaged) {
      throw new InputException("Its plugin.xml is no well-formed XML. Mend it, and build again.");
    }
    List<Contribution> contributions = new ArrayList<>();
    for (int index = 0; index < elements.getLength(); index++) {
      Element element = (Element) elements.item(index);
      if (element.getParentNode() instanceof Element parent
          && parent.getAttribute("point").startsWith("org.stanton.")) {
        requireKnown(parent.getAttribute("point"));
        requireRunnable(jar, element.getAttribute("class"));
        contributions.add(
            new Contribution(
                element.getTagName(), element.getAttribute("id"), element.getAttribute("kind")));
      }
    }
    return contributions;
  }

  /** The registry passes over a misspelt extension point in silence. */
  private static void requireKnown(String point) {
    if (point.startsWith("org.stanton.core.") && Bundles.lacksExtensionPoint(point)) {
      throw new InputException(
          "Its plugin.xml extends %s, which this Stanton does not have. Check the spelling."
              .formatted(point));
    }
  }

  /** A class that the jar lacks may come from another bundle, so only its use can show that. */
  private static void requireRunnable(JarFile jar, String className) throws IOException {
    JarEntry entry = jar.getJarEntry(className.replace('.', '/') + ".class");
    if (entry == null) {
      return;
    }
    try (InputStream stream = jar.getInputStream(entry)) {
      byte[] start = stream.readNBytes(8);
      int java = start.length < 8 ? 0 : (start[7] & 0xFF) - CLASS_VERSION_OF_JAVA_0;
      if (java > Runtime.version().feature()) {
        throw new InputException(
            "It is compiled for Java %s, and this is Java %s. Compile it with --release 21."
                .formatted(java, Runtime.version().feature()));
      }
    }
  }
}
