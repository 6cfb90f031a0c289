package org.stanton.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.stanton.model.InputException;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** What XMI itself puts into a document, around and beside the model's own content. */
final class Xmi {
  static final String NAMESPACE = "http://www.omg.org/XMI";
  static final String SCHEMA_INSTANCE = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
  private static final Pattern ANY_VERSION =
      Pattern.compile("http://(www|schema)\\.omg\\.org/(spec/)?XMI(/[\\d.]+)?");

  private Xmi() {}

  /** Whether the element or attribute is one of XMI's own. */
  static boolean owns(Node node) {
    return node.getNamespaceURI() != null && ANY_VERSION.matcher(node.getNamespaceURI()).matches();
  }

  /** Takes the case out of an {@code xmi:XMI} element. What stood beside it there moves into it. */
  static void unwrap(Document document) {
    Element wrapper = document.getDocumentElement();
    if (!owns(wrapper) || !"XMI".equals(wrapper.getLocalName())) {
      return;
    }
    List<Element> cases = new ArrayList<>();
    for (Node node = wrapper.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element && !owns(element)) {
        cases.add(element);
      }
    }
    if (cases.size() != 1) {
      throw new InputException(
          "The file holds " + cases.size() + " objects side by side. A case file holds one case.");
    }
    Element root = (Element) wrapper.removeChild(cases.getFirst());
    for (Attr attribute : attributesOf(wrapper)) {
      if (!root.hasAttribute(attribute.getName())) {
        root.setAttributeNS(attribute.getNamespaceURI(), attribute.getName(), attribute.getValue());
      }
    }
    while (wrapper.hasChildNodes()) {
      root.appendChild(wrapper.getFirstChild());
    }
    document.replaceChild(root, wrapper);
  }

  /** The qualified name of the class that the element states; empty if it states none. */
  static String typeName(Element element) {
    String name = element.getAttributeNS(SCHEMA_INSTANCE, "type");
    return name.isEmpty() ? attribute(element, "type").orElse("") : name;
  }

  /** The value of one of XMI's own attributes. */
  static Optional<String> attribute(Element element, String name) {
    for (Attr attribute : attributesOf(element)) {
      if (name.equals(attribute.getLocalName()) && owns(attribute)) {
        return Optional.of(attribute.getValue());
      }
    }
    return Optional.empty();
  }

  /** Whether the element says that its feature has no value. */
  static boolean isNil(Element element) {
    String nil = element.getAttributeNS(SCHEMA_INSTANCE, "nil");
    return "true".equals(nil) || "1".equals(nil);
  }

  /** Whether the writer gives this attribute anew, so that it need not be kept. */
  static boolean isWrittenAnew(Attr attribute) {
    String name = attribute.getLocalName();
    return "type".equals(name) && SCHEMA_INSTANCE.equals(attribute.getNamespaceURI())
        || ("type".equals(name) || "version".equals(name)) && owns(attribute);
  }

  static List<Attr> attributesOf(Element element) {
    NamedNodeMap map = element.getAttributes();
    List<Attr> attributes = new ArrayList<>();
    for (int index = 0; index < map.getLength(); index++) {
      attributes.add((Attr) map.item(index));
    }
    return attributes;
  }
}
