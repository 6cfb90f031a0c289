package org.stanton.study.internal.points;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stanton.core.Solver;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.physics.gas.Gas;
import org.stanton.report.internal.Product;

/** A digest of all that decides the rows of a study: inputs, linked files, code and plan. */
public final class Fingerprint {
  /** The solver counts as the one that was settled on, and not as the case names it. */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "name",
          "solver",
          "notes",
          "study.name",
          "study.question",
          "study.outputs",
          "study.timeLimit");

  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public static String of(Subject subject, Evaluator evaluator) throws IOException {
    Inputs inputs = subject.inputs().copy();
    inputs.root().getStudies().add(EcoreUtil.copy(subject.study()));
    Fingerprint print = new Fingerprint();
    print.add(Product.VERSION + evaluator.solvers() + evaluator.outputs());
    Set<Class<?>> code = new LinkedHashSet<>(List.of(Gas.class, Solver.class));
    evaluator.solvers().forEach(solver -> code.add(solver.solver().getClass()));
    for (Class<?> type : code) {
      print.add(Code.around(type).toString());
    }
    print.add(inputs, inputs.rootPart());
    print.add(inputs, inputs.findPart("studies.1").orElseThrow());
    for (Factor factor : evaluator.factors()) {
      for (String choice : factor.choices()) {
        Inputs changed = inputs.with(factor.path(), choice);
        if (changed.find(factor.path()).isPresent()) {
          print.add(changed, changed.input(factor.path()));
        }
      }
    }
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void add(Inputs inputs, Part part) throws IOException {
    add(part.path() + ":" + part.object().eClass().getName());
    EObject object = part.object();
    String prefix = part.path().isEmpty() ? "" : part.path() + ".";
    // Not only its inputs: a solver may also read what the form leaves out.
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      String path = prefix + feature.getName();
      if (feature.isTransient() || WITHOUT_EFFECT.contains(path.replace("studies.1.", "study."))) {
        continue;
      }
      if (feature instanceof EAttribute attribute && !attribute.isMany()) {
        add(inputs, new Input(path, object, attribute));
      } else if (!(feature instanceof EReference reference && reference.isContainment())) {
        Object value = object.eGet(feature);
        for (Object each : value instanceof List<?> many ? many : Collections.singleton(value)) {
          add(path + "=" + (each instanceof EObject target ? EcoreUtil.getURI(target) : each));
        }
      }
    }
    for (Part child : part.parts()) {
      add(inputs, child);
    }
  }

  /** A file counts by its content, so that a case may move. */
  private void add(Inputs inputs, Input input) throws IOException {
    List<Path> files = inputs.linkedBy(input);
    add(input.path() + "=" + (files.isEmpty() ? input.text() : files.size()));
    for (Path file : files) {
      try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
        add(Long.toString(content.transferTo(OutputStream.nullOutputStream())));
      }
    }
  }

  private void add(String text) {
    digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
  }
}
