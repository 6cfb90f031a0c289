package org.stanton.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.core.Catalog;
import org.stanton.core.Example;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.internal.Outcomes;
import org.stanton.core.internal.plot.Plots;
import org.stanton.core.result.Column;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.data.ReadOption;
import org.stanton.data.ReadOptions;
import org.stanton.data.Table;
import org.stanton.data.Tables;
import org.stanton.model.CaseFile;
import org.stanton.model.Inputs;
import org.stanton.physics.validity.Warning;
import org.stanton.report.internal.Product;
import org.w3c.dom.Element;

/** Reports of whatever kinds of case are installed. */
class CaseReportsTest {
  private static final Catalog CATALOG = Catalog.installed();

  @TempDir Path folder;

  static Stream<String> firstExamples() {
    return CATALOG.kinds().stream()
        .flatMap(
            kind ->
                CATALOG.examples().stream()
                    .filter(example -> example.kind().equals(kind.id()))
                    .limit(1))
        .map(Example::id);
  }

  private static Report report(Inputs inputs) {
    return Report.of(
        inputs,
        CATALOG.kindOf(inputs),
        List.of(Runner.run(inputs, CATALOG.solverFor(inputs), Progress.NONE)));
  }

  /** The first example that has a plot. */
  private static Inputs plotted() {
    return firstExamples()
        .map(example -> CATALOG.open(example).inputs())
        .filter(inputs -> !Plots.of(report(inputs).outcomes()).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private Path write(Report report, String name) throws IOException {
    return Reports.write(report, folder.resolve(name)).getFirst();
  }

  private static Table sheet(Path workbook, String name) {
    return Tables.read(workbook, ReadOptions.parse("header=1").with(ReadOption.SHEET, name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "report.txt"})
  void onlyACaseThatHoldsAStudySaysSo(String name) throws IOException {
    Inputs inputs =
        CATALOG.examples().stream()
            .map(example -> example.open().inputs())
            .filter(each -> each.count("studies") > 0)
            .findFirst()
            .orElseThrow();
    assertTrue(Files.readString(write(report(inputs), name)).contains("holds the study"));
    inputs.root().getStudies().clear();
    assertFalse(Files.readString(write(report(inputs), name)).contains("holds the study"));
  }

  @ParameterizedTest
  @MethodSource("firstExamples")
  void thePageIsWholeAndItsCaseRunsAgain(String example) throws IOException {
    Report report = report(CATALOG.open(example).inputs());
    Result result = report.outcomes().getFirst().orThrow();
    Path page = write(report, "report.html");
    Element body = Written.body(page);
    assertTrue(
        body.getElementsByTagName("svg").getLength()
            >= 1 + Plots.of(report.outcomes()).size() + result.fields().size());
    assertEquals(
        result.scalars().stream().filter(Scalar::isHeadline).count(),
        Written.texts(body, "dd").size());
    List<String> cells = Written.texts(body, "td");
    result
        .methods()
        .forEach(method -> assertTrue(cells.contains(method.source()), method.source()));
    result.scalars().forEach(scalar -> assertTrue(cells.contains(scalar.name()), scalar.name()));
    assertTrue(body.getTextContent().contains("Stanton " + Product.VERSION));

    String html = Files.readString(page);
    assertEquals(
        List.of(),
        Written.found(html, "(?:href=\"|src=\"|url\\()(?!data:|#)(.)"),
        "links to other files");
    List<String> ids = Written.found(html, " id=\"([^\"]+)");
    assertEquals(ids.size(), Set.copyOf(ids).size(), "ids repeat");

    Inputs again =
        CaseFile.read(
                Written.texts(body, "pre").getFirst().getBytes(StandardCharsets.UTF_8),
                report.inputs().folder(),
                CATALOG.formats())
            .inputs();
    assertEquals(result.scalars(), report(again).outcomes().getFirst().orThrow().scalars());
  }

  @ParameterizedTest
  @MethodSource("firstExamples")
  void theWorkbookHoldsTheVeryNumbersWithTheirUnits(String example) throws IOException {
    Report report = report(CATALOG.open(example).inputs());
    Result result = report.outcomes().getFirst().orThrow();
    Path workbook = write(report, "report.xlsx");
    Table scalars = sheet(workbook, "Results");
    for (Scalar scalar : result.scalars()) {
      if (scalar.value().isPresent()) {
        assertEquals(scalar.value().getAsDouble(), scalars.column(scalar.name()).value(0), 0);
        assertEquals(scalar.output().dimension().siSymbol(), scalars.column(scalar.name()).unit());
      }
    }
    for (Profile profile : result.profiles()) {
      Table rows = sheet(workbook, profile.name());
      profile
          .allColumns()
          .forEach(
              column ->
                  assertArrayEquals(column.toArray(), rows.column(column.name()).toArray(), 0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "xlsx", "svg", "png"})
  void givesTheSameBytesInAnyLocaleAndTimeZoneWithNoDisplay(String extension) throws IOException {
    byte[] first = Files.readAllBytes(write(report(plotted()), "first." + extension));
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.of("ru", "RU"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Novosibirsk"));
      assertArrayEquals(first, Files.readAllBytes(write(report(plotted()), "second." + extension)));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertTrue("xlsx".equals(extension) || GraphicsEnvironment.isHeadless());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,\"b\";c",
        "=1+1",
        "<script>alert(1)</script>",
        "</pre>]]>&amp; %s",
        "Температурноеразделениегазовогопотокатру"
      })
  void aNameStaysText(String name) throws IOException {
    Report report = report(plotted().with("name", name));
    Element body = Written.body(write(report, "report.html"));
    assertEquals(List.of(name), Written.texts(body, "h1"));
    assertEquals(List.of(), Written.texts(body, "script"));
    assertTrue(
        Written.texts(Written.xml(Files.readString(write(report, "sketch.svg"))), "text")
            .contains(name));
    Path workbook = write(report, "report.xlsx");
    assertEquals(name, sheet(workbook, "Results").column("case").text(0));
    assertFalse(Written.part(workbook, "xl/worksheets/sheet1.xml").contains("<f>"));
  }

  @Test
  void aWarningReachesEveryFormat() throws IOException {
    Report plain = report(plotted());
    Outcome warned =
        Outcomes.warned(
            plain.outcomes().getFirst(), List.of(Warning.of("doubt", "Re 0.01 is below 1.")));
    Report report = Report.of(plain.inputs(), plain.kind(), List.of(warned));
    assertTrue(
        Written.texts(Written.body(write(report, "a.html")), "aside")
            .getFirst()
            .contains("Re 0.01 is below 1."));
    assertTrue(
        sheet(write(report, "a.xlsx"), "Results")
            .column("warnings")
            .text(0)
            .contains("Re 0.01 is below 1."));
    for (String extension : List.of("svg", "png")) {
      for (Path picture : Reports.write(report, folder.resolve("a." + extension))) {
        assertTrue(
            Files.readString(picture, StandardCharsets.ISO_8859_1).contains("Re 0.01 is below 1."),
            picture.toString());
      }
    }
  }

  @Test
  void aMeasurementIsDrawnScoredAndCarriedAlong() throws IOException {
    Inputs inputs = plotted();
    Result result = report(inputs).outcomes().getFirst().orThrow();
    PlotChoice choice = result.plots().getFirst();
    Profile profile = result.profile(choice.profile());
    Column column = profile.column(choice.columns().getFirst());
    String table =
        "place,value\n" + profile.coordinate().value(1) + "," + (column.value(1) - 1) + "\n";
    inputs.set(
        "measurements.1.file", Files.writeString(folder.resolve("rig.csv"), table).toString());
    inputs.set("measurements.1.profile", profile.name() + "." + column.name());
    inputs.set("measurements.1.name", "<Rig> 1");
    inputs.set(
        "measurements.1.coordinateUnit", profile.coordinate().output().dimension().siSymbol());
    inputs.set("measurements.1.valueUnit", column.output().dimension().siSymbol());
    inputs.set("measurements.1.uncertainty", "5 %");
    Report report = report(inputs);
    Path page = write(report, "a.html");
    assertTrue(Written.texts(Written.body(page), "text").contains("<Rig> 1"));
    assertTrue(Written.texts(Written.body(page), "h2").contains("Measurements"));
    assertTrue(
        Files.readString(page)
            .contains(Base64.getEncoder().encodeToString(table.getBytes(StandardCharsets.UTF_8))));
    assertEquals(1, sheet(write(report, "a.xlsx"), "Deviations").column("Bias").value(0), 1e-6);
  }

  @Test
  void anInputIsListedWithItsUnitAsPeopleWriteIt() throws IOException {
    Inputs inputs = plotted();
    inputs.set("gas.model", "constant");
    inputs.set("gas.density", "1.25kg/m3");
    inputs.set("gas.cp", "1003");
    Report report = Report.of(inputs, report(plotted()).kind(), report(plotted()).outcomes());
    List<String> cells = Written.texts(Written.body(write(report, "a.html")), "td");
    assertTrue(cells.containsAll(List.of("1.25 kg/m³", "1003 J/(kg K)")), cells.toString());
  }

  @Test
  void aComparisonShowsTheSolverThatFailed() throws IOException {
    Report one = report(plotted());
    Outcome solved = one.outcomes().getFirst();
    Outcome failed = Outcomes.failed(solved.solver(), Failure.of("It did not converge."));
    Element body =
        Written.body(write(Report.of(one.inputs(), one.kind(), List.of(failed, solved)), "a.html"));
    assertTrue(Written.texts(body, "h2").contains("Comparison of solvers"));
    assertTrue(Written.texts(body, "td").contains("failed"));
    for (String extension : List.of("html", "xlsx", "svg")) {
      assertTrue(
          Files.size(write(Report.of(one.inputs(), one.kind(), List.of(failed)), "b." + extension))
              > 0);
    }
  }
}
