package org.stanton.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stanton.model.Formats;
import org.stanton.model.InputException;
import org.stanton.model.Problem;
import org.stanton.model.base.BasePackage;
import org.stanton.model.base.Case;
import org.stanton.model.internal.support.Suggestions;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Builds a case from XMI. EMF's own loader is not used for this: it fetches a namespace that it
 * does not know as a URL, follows {@code href} links, and drops comments.
 */
public final class CaseReader {

  private final Document document;
  private final Migrations migrations;
  private final CrossReferences references = new CrossReferences();
  private final List<Problem> unknown = new ArrayList<>();

  /** Creates a reader for one document. */
  public CaseReader(Formats formats, Document document) {
    Xmi.unwrap(document);
    this.document = document;
    migrations = new Migrations(formats, document.getDocumentElement());
  }

  /** What the document held that is kept but has no effect. */
  public List<Problem> unknownContent() {
    return List.copyOf(unknown);
  }

  /** The case in the document, migrated to the installed versions. */
  public Case read() {
    Element root = document.getDocumentElement();
    String namespace = root.getNamespaceURI();
    if (namespace == null) {
      throw new InputException("This is not a case file. 'stanton new' writes one.");
    }
    for (Attr attribute : Xmi.attributesOf(root)) {
      if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
        migrations.model(attribute.getValue());
      }
    }
    EPackage model =
        migrations
            .model(namespace)
            .orElseThrow(
                () ->
                    new InputException(
                        "No installed plugin reads cases of the kind "
                            + namespace
                            + ". Install the plugin that provides it; the file is unchanged."));
    if (!(model.getEClassifier(root.getLocalName()) instanceof EClass type)
        || type.isAbstract()
        || !BasePackage.Literals.CASE.isSuperTypeOf(type)) {
      throw new InputException(
          "<" + root.getTagName() + "> is not a kind of case. Check its name.");
    }
    ForeignContent foreign = new ForeignContent();
    List<Node> around = foreign.before;
    for (Node node = document.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node == root) {
        around = foreign.after;
      } else {
        around.add(node);
      }
    }
    EObject read = object(root, type, "", foreign);
    references.resolve(read);
    return (Case) read;
  }

  private EObject object(Element element, EClass type, String path, ForeignContent foreign) {
    EObject object = EcoreUtil.create(type);
    for (Attr attribute : Xmi.attributesOf(element)) {
      readAttribute(object, attribute, path, foreign);
    }
    List<Node> comments = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        if (!readChild(object, child, path, comments)) {
          foreign.inside.addAll(comments);
          foreign.inside.add(child);
          comments.clear();
        }
      } else if (!(node instanceof Text text)) {
        comments.add(node);
      } else if (!text.getData().isBlank()) {
        foreign.inside.add(text);
        unknown.add(new Problem(path, "Loose text in the file is kept, but has no effect."));
      }
    }
    foreign.inside.addAll(comments);
    foreign.attachTo(object);
    references.name(object, element);
    return Declarations.completed(object);
  }

  private void readAttribute(EObject object, Attr attribute, String path, ForeignContent foreign) {
    String name = attribute.getName();
    String text = attribute.getValue();
    if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
      // Foreign content may need the prefix. An old version left in it would be migrated again.
      if (!CaseWriter.isStandard(name, text)) {
        foreign.attributes.put(name, migrations.model(text).map(EPackage::getNsURI).orElse(text));
      }
      return;
    }
    switch (feature(object, attribute)) {
      case EAttribute list when list.isMany() ->
          Stream.of(text.split("\\s+"))
              .filter(word -> !word.isEmpty())
              .forEach(word -> set(object, list, word, join(path, name)));
      case EAttribute single -> set(object, single, text, join(path, name));
      case EReference reference when CrossReferences.isStored(reference) ->
          references.add(object, reference, text, join(path, name));
      case null, default -> {
        if (!Xmi.isWrittenAnew(attribute)) {
          foreign.attributes.put(name, text);
        }
        if (attribute.getNamespaceURI() == null) {
          noteUnknown(object, path, name);
        }
      }
    }
  }

  /** The feature that a node sets, or null. A prefix may be that of any installed model. */
  private EStructuralFeature feature(EObject owner, Node node) {
    boolean isOurs =
        node.getPrefix() == null || migrations.model(node.getNamespaceURI()).isPresent();
    String name = node.getNodeName().substring(node.getNodeName().indexOf(':') + 1);
    EStructuralFeature feature = isOurs ? owner.eClass().getEStructuralFeature(name) : null;
    return feature != null && feature.isChangeable() ? feature : null;
  }

  /**
   * Reads a child element, or returns false if the model has no place for it. A part takes over the
   * comments before it.
   */
  private boolean readChild(EObject owner, Element child, String ownerPath, List<Node> comments) {
    EStructuralFeature feature = feature(owner, child);
    String path = join(ownerPath, feature == null ? child.getTagName() : feature.getName());
    if (feature instanceof EReference && Xmi.isNil(child)) {
      return true;
    }
    switch (feature) {
      case EAttribute attribute when child.getElementsByTagName("*").getLength() == 0 ->
          set(owner, attribute, child.getTextContent(), path);

      case EReference reference when reference.isContainment() -> {
        return readPart(owner, reference, child, path, comments);
      }
      case EReference reference
          when CrossReferences.isStored(reference) && child.hasAttribute("href") ->
          references.add(owner, reference, child.getAttribute("href"), path);
      case null, default -> {
        // Other tools keep their own notes in xmi:Extension.
        if (!Xmi.owns(child)) {
          noteUnknown(owner, ownerPath, child.getTagName());
        }
        return false;
      }
    }
    return true;
  }

  private boolean readPart(
      EObject owner, EReference reference, Element child, String path, List<Node> comments) {
    if (child.hasAttribute("href")) {
      throw new InputException(path, "A part cannot be in another file. Copy it into this one.");
    }
    Optional<EClass> type = typeOf(child, reference);
    if (type.isEmpty()) {
      String name = Xmi.typeName(child);
      String reason =
          name.isEmpty()
              ? "It has no xsi:type to say what it is."
              : "'" + name + "' needs a plugin that is not installed.";
      unknown.add(new Problem(path, reason + " It is kept, but unused."));
      return false;
    }
    int present = Declarations.children(owner, reference).size();
    if (present == reference.getUpperBound()) {
      throw new InputException(path, "The file gives this part too often. Remove the extra one.");
    }
    ForeignContent foreign = new ForeignContent();
    foreign.before.addAll(comments);
    comments.clear();
    String childPath = reference.isMany() ? path + "." + (present + 1) : path;
    Declarations.add(owner, reference, object(child, type.get(), childPath, foreign));
    return true;
  }

  private Optional<EClass> typeOf(Element element, EReference reference) {
    EClass declared = reference.getEReferenceType();
    String name = Xmi.typeName(element);
    int colon = name.indexOf(':');
    Optional<EClass> type = Optional.of(declared);
    if (!name.isEmpty()) {
      type =
          Optional.ofNullable(
                  element.lookupNamespaceURI(colon < 0 ? null : name.substring(0, colon)))
              .flatMap(migrations::model)
              .map(model -> model.getEClassifier(name.substring(colon + 1)))
              .filter(EClass.class::isInstance)
              .map(EClass.class::cast);
    }
    return type.filter(found -> !found.isAbstract() && declared.isSuperTypeOf(found));
  }

  private static void set(EObject object, EAttribute attribute, String text, String path) {
    if (text.isBlank() && attribute.getDefaultValue() == null && !attribute.isMany()) {
      return;
    }
    try {
      Declarations.add(object, attribute, Literals.value(attribute, text));
    } catch (InputException fault) {
      throw fault.at(path);
    }
  }

  private void noteUnknown(EObject owner, String path, String name) {
    List<String> known =
        owner.eClass().getEAllStructuralFeatures().stream()
            .map(EStructuralFeature::getName)
            .toList();
    String message = "This is not known, so it has no effect; it stays in the file. ";
    unknown.add(
        new Problem(join(path, name), (message + Suggestions.offer(name, known, "")).strip()));
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }
}
