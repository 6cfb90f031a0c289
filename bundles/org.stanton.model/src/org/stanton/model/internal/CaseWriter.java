package org.stanton.model.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;

/** Writes a case as XMI that a person can read and diff, with every value and foreign content. */
public final class CaseWriter {

  private static final int LINE_WIDTH = 100;
  private static final String STEP = "  ";

  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> rootAttributes = new LinkedHashMap<>();

  private CaseWriter() {}

  /** The text of the file for this case. */
  public static String write(EObject root) {
    CaseWriter writer = new CaseWriter();
    writer.declareNamespaces(root);
    writer.text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    writer.object(root, writer.qualified(root.eClass()), writer.rootAttributes, "");
    return writer.text.toString();
  }

  static boolean isStandard(String declaration, String uri) {
    return "xmlns:xmi".equals(declaration) && Xmi.NAMESPACE.equals(uri)
        || "xmlns:xsi".equals(declaration) && Xmi.SCHEMA_INSTANCE.equals(uri);
  }

  private void declareNamespaces(EObject root) {
    rootAttributes.put("xmi:version", "2.0");
    rootAttributes.put("xmlns:xmi", Xmi.NAMESPACE);
    rootAttributes.put("xmlns:xsi", Xmi.SCHEMA_INSTANCE);
    ForeignContent.of(root)
        .attributes
        .forEach(
            (name, value) -> {
              if (name.startsWith("xmlns")) {
                rootAttributes.put(name, value);
              }
            });
    qualified(root.eClass());
    root.eAllContents()
        .forEachRemaining(
            object -> {
              if (object.eClass() != object.eContainmentFeature().getEReferenceType()) {
                qualified(object.eClass());
              }
            });
  }

  /** The class's name with a prefix that the root declares for its model. */
  private String qualified(EClass type) {
    EPackage model = type.getEPackage();
    String prefix = model.getNsPrefix();
    while (!model
        .getNsURI()
        .equals(rootAttributes.computeIfAbsent("xmlns:" + prefix, key -> model.getNsURI()))) {
      prefix += "_";
    }
    return prefix + ":" + type.getName();
  }

  private void object(EObject object, String tag, Map<String, String> leading, String indent) {
    ForeignContent foreign = ForeignContent.of(object);
    Map<String, String> attributes = new LinkedHashMap<>(leading);
    for (EAttribute attribute : Declarations.attributes(object.eClass())) {
      Object value = object.eGet(attribute);
      if (value != null) {
        attributes.put(attribute.getName(), value.toString());
      }
    }
    for (EReference reference : object.eClass().getEAllReferences()) {
      String targets =
          CrossReferences.isStored(reference) ? CrossReferences.text(object, reference) : "";
      if (!targets.isEmpty()) {
        attributes.put(reference.getName(), targets);
      }
    }
    foreign.attributes.forEach(attributes::putIfAbsent);
    String lists = lists(object, indent + STEP);
    foreignLines(foreign.before, indent);
    text.append(indent);
    boolean oneLine = indent.length() + startTag(tag, attributes, " ").length() < LINE_WIDTH - 1;
    text.append(startTag(tag, attributes, oneLine ? " " : "\n" + indent + STEP + STEP));
    if (lists.isEmpty() && object.eContents().isEmpty() && foreign.inside.isEmpty()) {
      text.append("/>\n");
    } else {
      text.append(">\n").append(lists);
      children(object, indent + STEP);
      foreignLines(foreign.inside, indent + STEP);
      text.append(indent).append("</").append(tag).append(">\n");
    }
    foreignLines(foreign.after, indent);
  }

  /** An element for each value of each attribute that has many. */
  private static String lists(EObject object, String indent) {
    StringBuilder lines = new StringBuilder();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!attribute.isTransient() && object.eGet(attribute) instanceof List<?> values) {
        for (Object value : values) {
          lines.append(
              "%1$s<%2$s>%3$s</%2$s>\n"
                  .formatted(indent, attribute.getName(), escaped(value.toString())));
        }
      }
    }
    return lines.toString();
  }

  private void children(EObject owner, String indent) {
    for (EReference reference : Declarations.containments(owner.eClass())) {
      for (EObject child : Declarations.children(owner, reference)) {
        Map<String, String> type =
            child.eClass() == reference.getEReferenceType()
                ? Map.of()
                : Map.of("xsi:type", qualified(child.eClass()));
        object(child, reference.getName(), type, indent);
      }
    }
  }

  private void foreignLines(List<Node> nodes, String indent) {
    for (Node node : nodes) {
      // Copies of a case share these nodes, and a DOM changes inside even when it is only read.
      synchronized (node.getOwnerDocument()) {
        text.append(indent).append(markup(node).strip()).append('\n');
      }
    }
  }

  private static String markup(Node node) {
    return switch (node) {
      case Comment comment -> "<!--" + comment.getData() + "-->";
      case ProcessingInstruction order -> "<?" + order.getTarget() + " " + order.getData() + "?>";
      case Element element -> elementMarkup(element);
      default -> escaped(node.getNodeValue()).replace("&#xA;", "\n").replace("&#x9;", "\t");
    };
  }

  private static String elementMarkup(Element element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Xmi.attributesOf(element).forEach(each -> attributes.put(each.getName(), each.getValue()));
    StringBuilder markup = new StringBuilder(startTag(element.getTagName(), attributes, " "));
    if (!element.hasChildNodes()) {
      return markup + "/>";
    }
    markup.append('>');
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      markup.append(markup(child));
    }
    return markup + "</" + element.getTagName() + ">";
  }

  private static String startTag(String tag, Map<String, String> attributes, String separator) {
    StringBuilder start = new StringBuilder("<").append(tag);
    attributes.forEach(
        (name, value) ->
            start.append(separator).append(name).append("=\"").append(escaped(value)).append('"'));
    return start.toString();
  }

  private static String escaped(String value) {
    StringBuilder escaped = new StringBuilder();
    for (int code : value.codePoints().toArray()) {
      switch (code) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\n' -> escaped.append("&#xA;");
        case '\r' -> escaped.append("&#xD;");
        case '\t' -> escaped.append("&#x9;");
        case '\uFEFF' -> escaped.append("&#xFEFF;");
        default -> escaped.appendCodePoint(Literals.isXmlCharacter(code) ? code : '\uFFFD');
      }
    }
    return escaped.toString();
  }
}
