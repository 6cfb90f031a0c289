package org.stanton.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected numbers are Fourier's law: 2 W/(m K) times 10 K over 10 mm is 2000 W/m². */
class RunCommandTest extends SlabFixture {
  @Test
  void printsTheJsonOfTheContract() throws IOException {
    Answer answer = stanton("run", "slab-brick", "--json");
    Map<String, String> json = answer.json();
    assertEquals(0, answer.code());
    assertEquals("", answer.err());
    assertEquals(
        List.of("Brick", "slab", "slab.fourier", "ok", "W/m2", "null", "m"),
        Stream.of(
                "/case",
                "/kind",
                "/solver",
                "/status",
                "/scalars/heatFlux/unit",
                "/scalars/crack/value",
                "/profiles/wall/x/unit")
            .map(json::get)
            .toList());
    assertEquals(2000, answer.number("/scalars/heatFlux/value"), 1e-9);
    assertEquals(293.15, answer.number("/profiles/wall/temperature/values/1"));
  }

  @Test
  void showsDifferenceOfTemperaturesInEachSystem() {
    assertTrue(stanton("run", "slab-brick").out().matches("(?s).*Drop +10 +°C.*"));
    assertTrue(stanton("run", "slab-brick", "--units", "us").out().matches("(?s).*Drop +18 +°F.*"));
  }

  @Test
  void comparesAllSolvers() throws IOException {
    assertContains(stanton("run", "slab-brick", "--solver", "all").out(), "slab.tuned", "+10.0 %");
    Answer answer =
        stanton("run", "slab-brick", "--solver=all", "--json", "--set", "options.tuning.factor=2");
    assertEquals(2000, answer.number("/0/scalars/heatFlux/value"), 1e-9);
    assertEquals(4000, answer.number("/1/scalars/heatFlux/value"), 1e-9);
  }

  @Test
  void leavesOutSolverThatObjects() throws IOException {
    assertEquals(
        "slab.tuned",
        stanton("run", "slab-brick", "--set", "coat=default", "--json").json().get("/solver"));
    Answer all = stanton("run", "slab-brick", "--set", "coat=default", "--json", "--solver", "all");
    assertEquals("slab.tuned", all.json().get("/0/solver"));
    all.assertError(0, "Left out", "slab.fourier");
    stanton("run", "slab-brick", "--set", "coat=default", "--solver", "fourier")
        .assertError(2, "coat: Only bare");
  }

  @Test
  void carriesRangeWarningIntoEveryFormat() throws IOException {
    String[] thick = {
      "run",
      "slab-brick",
      "--set",
      "wall.thickness=2 m",
      "--strict",
      "--out",
      file("a.txt"),
      "--out",
      file("a.json"),
      "--out",
      file("a.CSV")
    };
    Answer answer = stanton(thick);
    assertEquals(3, answer.code());
    for (String text : List.of(answer.out(), answer.err(), content("a.txt"))) {
      assertContains(text, "thickness 2000 mm is outside the valid range, 1 to 500 mm");
    }
    for (String text : List.of(content("a.json"), content("a.CSV"))) {
      assertContains(text, "thickness 2 m is outside the valid range, 0.001 to 0.5 m");
    }
    assertEquals(0, stanton("run", "slab-brick", "--set", "wall.thickness=2 m").code());
  }

  @ParameterizedTest
  @CsvSource({
    "throw, Out of cheese",
    "link, org/example/Gone",
    "diverge, Raise the limit",
    "nan, heatFlux is not finite",
    "undeclared, surprise",
    "hang, no sign of progress"
  })
  void brokenSolverFailsAloneAndByName(String fault, String reason) throws IOException {
    String limit = "hang".equals(fault) ? "2 s" : "1 min";
    Answer answer =
        stanton(
            "run",
            "slab-brick",
            "--solver",
            "all",
            "--json",
            "--time-limit",
            limit,
            "--set",
            "options.tuning.fault=" + fault);
    answer.assertError(1, "slab.tuned", reason);
    assertEquals("ok", answer.json().get("/0/status"));
    assertEquals("failed", answer.json().get("/1/status"));
  }

  @Test
  void showsTraceOnlyOnRequest() {
    Answer answer =
        stanton(
            "run",
            "slab-brick",
            "--solver",
            "tuned",
            "--set",
            "options.tuning.fault=throw",
            "--debug");
    assertContains(answer.err(), "\tat ", "SlabSolver");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run slab-brik                              | Did you mean slab-brick?
          run absent.stanton                         | absent.stanton: There is no such file
          run slab-brick --set wall.thicknes=1       | Did you mean wall.thickness?
          run slab-brick --set wall.thickness=0      | wall.thickness: 0 is not allowed
          run slab-brick --set wall.thickness=1,250  | 1.250 or 1250
          run slab-brick --set wall.thickness        | PATH=VALUE
          run slab-brick --set gas.composition=Hx    | gas.composition
          run slab-brick --solver slab.furier        | Did you mean slab.fourier?
          run slab-brick --out a.docx                | .json
          run slab-brick --out absent/a.csv          | folder does not exist
          run slab-brick --strikt                    | Did you mean --strict?
          run                                        | CASE
          rnu slab-brick                             | Did you mean run?
          """)
  void refusesBadInputInOneLine(String line, String cure) {
    Answer answer = stanton(line.split(" "));
    answer.assertError(2, cure);
    assertEquals(1, answer.err().lines().count());
    assertEquals("", answer.out());
  }

  @Test
  void warnsOfInputsWithoutEffect() throws IOException {
    stanton("run", "slab-brick", "--set", "gas.gamma=1.3", "--strict")
        .assertError(3, "unless gas.model is perfect");
    Files.writeString(
        folder.resolve("typo.stanton"),
        "<s:Slab xmlns:s='urn:example:slab:1'><wall hott='1'/></s:Slab>");
    stanton("run", file("typo.stanton")).assertError(0, "wall.hott", "Did you mean hot?");
  }

  @Test
  void keepsNamesAsTextInCsv() throws IOException {
    stanton(
        "run",
        "slab-brick",
        "--set",
        "name==1+1",
        "--set",
        "wall.hot=10 C",
        "--out",
        file("a.csv"));
    stanton("run", "slab-brick", "--set", "name=a,\"b\";c", "--out", file("b.csv"));
    assertContains(
        content("a.csv"),
        "case,solver,heatFlux [W/m2],drop [K]",
        "\n'=1+1,slab.fourier,-2000.0,-10.0,,0.0,");
    assertContains(content("b.csv"), "\n\"a,\"\"b\"\";c\",slab.fourier,");
  }

  @Test
  void neverWritesOverLinkedData() throws IOException {
    stanton("new", "slab-supplied", file("a.stanton"));
    stanton("run", file("a.stanton"), "--out", file("supply.csv")).assertError(2, "supply.file");
    assertContains(content("supply.csv"), "10,60");
  }

  @Test
  void givesEveryDeclaredScalarInJson() throws IOException {
    assertEquals(
        "null",
        stanton("run", "slab-brick", "--json", "--set", "name=Ageing")
            .json()
            .get("/scalars/drop/value"));
  }

  @Test
  void givesTheProfilesOfFramesOnRequest() throws IOException {
    Answer lean = stanton("run", "slab-brick", "--json", "--set", "name=Ageing");
    assertEquals(2000, lean.number("/frames/0/scalars/heatFlux/value"), 1e-9);
    assertFalse(lean.json().containsKey("/frames/0/profiles/wall/x/unit"));
    Answer whole = stanton("run", "slab-brick", "--json", "--set", "name=Ageing", "--frames");
    assertEquals("m", whole.json().get("/frames/0/profiles/wall/x/unit"));
  }

  @Test
  void warnsOfAStoredGasThatThePerfectModelIgnores() {
    String path = file("helium.stanton");
    stanton("new", "slab-brick", path, "--set", "gas.model=perfect", "--set", "gas.composition=He");
    stanton("run", path, "--strict").assertError(3, "gas.composition", "He has 2077");
    assertEquals(1, stanton("run", path, "--set", "gas.composition=Ar").err().lines().count());
    assertEquals(0, stanton("run", path, "--strict", "--set", "gas.gasConstant=2077").code());
  }

  @Test
  void showsTheUnitOfABareNumber() {
    assertContains(
        stanton("run", "slab-brick", "--set", "wall.thickness=0.3").out(), "thickness 0.3 m");
  }

  @Test
  void aStateBeyondTheGasDataIsBadInput() {
    stanton("gas", "air", "--temperature", "9000", "--pressure", "1bar")
        .assertError(2, "--temperature", "5000 K");
  }

  @ParameterizedTest
  @CsvSource({
    "He:0.72 Xe:0.28, 0",
    "He:72 Xe:28, 0",
    "He:72% Xe:28%, 0",
    "He:0.333 Xe:0.333 Ar:0.333, 0",
    "natural-gas, 0",
    "He:0.72 Xe:0.18, 1",
    "He:72% Xe:18%, 1"
  })
  void saysWhenItScalesAComposition(String composition, int times) {
    String setting = "gas.composition=" + composition;
    for (Answer answer :
        List.of(
            stanton("run", "slab-brick", "--set", setting),
            stanton("study", "slab-brick", "--set", setting, "--vary", "wall.thickness=0.1..0.2:2"),
            stanton("gas", composition, "--temperature", "300", "--pressure", "1bar"),
            stanton(
                "gas",
                composition,
                "--temperature",
                "300",
                "--pressure",
                "1bar",
                "--model",
                "perfect"))) {
      assertEquals(
          times,
          answer
              .err()
              .lines()
              .filter(line -> line.contains("add up to 0.9, so they were scaled to He:0.8 Xe:0.2"))
              .count(),
          answer.err());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "perfect, He, gas constant of",
    "perfect, air, unless gas.model",
    "constant, He, unless gas.model"
  })
  void warnsOnceOfAnIdleComposition(String model, String composition, String reason) {
    Answer answer =
        stanton(
            "run",
            "slab-brick",
            "--set",
            "gas.model=" + model,
            "--set",
            "gas.composition=" + composition);
    answer.assertError(0, "gas.composition has no effect", reason);
    assertEquals(1, answer.err().lines().count(), answer.err());
  }
}
