package org.stanton.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.stanton.model.base.BasePackage;
import org.w3c.dom.Element;

/** A made-up kind of case, at format version 2. Version 1 called the chamber's width its size. */
final class Ovens implements Formats {
  final EPackage model;

  Ovens() {
    try (InputStream stream = Ovens.class.getResourceAsStream("oven.ecore")) {
      Resource resource = resource(BasePackage.eINSTANCE);
      resource.load(stream, Map.of());
      EcoreUtil.resolveAll(resource);
      model = (EPackage) resource.getContents().getFirst();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A resource of stock EMF that knows this model. */
  static Resource resource(EPackage known) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(known.getNsURI(), known);
    Resource resource = new XMIResourceImpl(URI.createURI("memory:/oven"));
    resources.getResources().add(resource);
    return resource;
  }

  static String xml(String content) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<oven:Oven xmlns:oven=\"urn:example:oven:2\" name=\"Печь\">\n"
        + content
        + "\n</oven:Oven>\n";
  }

  CaseFile read(String xml) {
    return read(xml.getBytes(StandardCharsets.UTF_8));
  }

  CaseFile read(byte[] content) {
    return CaseFile.read(content, Path.of(""), this);
  }

  Inputs fresh() {
    return read(xml("")).inputs();
  }

  @Override
  public Optional<EPackage> model(String family) {
    return Optional.of(model).filter(known -> "urn:example:oven".equals(family));
  }

  @Override
  public Optional<Migration> migration(String family, int fromVersion) {
    Migration renaming =
        root -> {
          Element chamber = (Element) root.getElementsByTagName("chamber").item(0);
          chamber.setAttribute("width", chamber.getAttribute("size"));
          chamber.removeAttribute("size");
        };
    return Optional.of(renaming).filter(step -> fromVersion == 1);
  }
}
