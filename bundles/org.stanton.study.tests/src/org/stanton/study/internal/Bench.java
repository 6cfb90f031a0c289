package org.stanton.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.stanton.core.Catalog;
import org.stanton.core.Progress;
import org.stanton.model.CaseFile;
import org.stanton.model.Inputs;
import org.stanton.model.UnitSystem;
import org.stanton.physics.validity.Warning;
import org.stanton.study.internal.bench.BenchSolver;
import org.stanton.study.internal.findings.StudyReports;
import org.stanton.study.internal.findings.StudyResult;

/** Runs studies on one made-up plugin. A study is given as its XML. */
abstract class Bench {
  @TempDir Path folder;
  Catalog catalog;
  private URLClassLoader plugin;
  private final List<StudyResult> results = new ArrayList<>();

  @BeforeEach
  void install() throws IOException {
    Path root = Files.createDirectory(folder.resolve("plugin"));
    copy("contributions.xml", root.resolve("plugin.xml"));
    copy("bench.ecore", root.resolve("bench.ecore"));
    plugin = new PluginLoader(root.toUri().toURL());
    catalog = Catalog.of(plugin);
  }

  @AfterEach
  void uninstall() throws IOException {
    for (StudyResult result : results) {
      result.close();
    }
    plugin.close();
  }

  /** The catalog of the same plugin, with its solver's class in this jar. */
  Catalog installedFrom(Path jar) throws IOException {
    plugin.close();
    plugin = new PluginLoader(folder.resolve("plugin").toUri().toURL(), jar.toUri().toURL());
    return Catalog.of(plugin);
  }

  private static final class PluginLoader extends URLClassLoader {
    PluginLoader(URL... roots) {
      super(roots, Bench.class.getClassLoader());
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
      boolean isOwn = findResource(name.replace('.', '/') + ".class") != null;
      return isOwn && findLoadedClass(name) == null ? findClass(name) : super.loadClass(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return findResources(name);
    }
  }

  static void copy(String resource, Path target) throws IOException {
    try (InputStream stream = BenchSolver.class.getResourceAsStream(resource)) {
      Files.copy(stream, target);
    }
  }

  /** A case with one study, after changes given as PATH=VALUE. */
  Inputs bench(String kind, String parts, String... settings) {
    String text =
        """
        <bench:Bench xmlns:bench="urn:example:bench:1" xmlns:study="urn:stanton:study:1"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <studies xsi:type="study:%s">%s</studies>
        </bench:Bench>"""
            .formatted(kind, parts);
    CaseFile file = CaseFile.read(text.getBytes(StandardCharsets.UTF_8), folder, catalog.formats());
    assertEquals(List.of(), file.unknownContent());
    for (String setting : settings) {
      String[] sides = setting.replaceFirst("^study\\.", "studies.1.").split("=", 2);
      file.inputs().set(sides[0], sides[1]);
    }
    return file.inputs();
  }

  PreparedStudy prepare(Inputs inputs) {
    return new PreparedStudy(catalog, inputs, inputs.root().getStudies().getFirst());
  }

  StudyResult run(Inputs inputs) throws IOException {
    return run(prepare(inputs), 2);
  }

  StudyResult run(PreparedStudy study, int threads) throws IOException {
    results.add(study.run(Execution.local(threads, UnitSystem.SI), Progress.NONE));
    return results.getLast();
  }

  String written(StudyResult result, String name) throws IOException {
    StudyReports.write(result, folder.resolve(name), UnitSystem.SI);
    return Files.readString(folder.resolve(name));
  }

  /** A number of the result's JSON, by its pointer. */
  double fact(StudyResult result, String pointer) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(written(result, "facts.json"))) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()
            && pointer.equals(parser.getParsingContext().pathAsPointer().toString())) {
          return parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
        }
      }
    }
    throw new NoSuchElementException(pointer + " in " + written(result, "facts.json"));
  }

  static List<String> codes(StudyResult result) {
    return result.findings().warnings().stream().map(Warning::code).toList();
  }

  static double[] column(StudyResult result, int column) {
    return result.points().columns(column)[0];
  }

  static void assertSays(String text, String... words) {
    Arrays.stream(words).forEach(word -> assertTrue(text.contains(word), word + " in: " + text));
  }
}
