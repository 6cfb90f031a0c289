package org.stanton.lab.piv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.core.Progress;
import org.stanton.core.result.Field;
import org.stanton.core.result.Result;
import org.stanton.report.Report;
import org.stanton.report.Reports;

/** Expected values are exact, or were computed from the sample files apart from this code. */
class StatisticsSolverTest {
  @TempDir Path folder;

  private static Trial reading(Object files) {
    return Trial.of("piv-vectors").with("vectors.files", files);
  }

  /** The rotation u = -10 y, v = 10 x on 4 × 3 nodes, in mm and m/s, with y up or down. */
  private Path rotation(String name, String header, String row, int up) throws IOException {
    StringBuilder text = new StringBuilder(header.replace('|', '\n') + "\n");
    List<Integer> nodes = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
    Collections.shuffle(nodes, new Random(1));
    for (int node : nodes) {
      double x = 1 + node % 4;
      double y = 1 + node / 4;
      text.append(String.format(Locale.ROOT, row + "%n", x, up * y, -0.01 * y, up * 0.01 * x));
    }
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aSymmetricWakeHasNoMeanFlowAcross() {
    assertEquals(0, Trial.of("piv-vectors").solve().value("meanV"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "VARIABLES=\"X mm\", \"Y mm\", \"U m/s\", \"V m/s\", \"CHC\" ZONE I=4, J=3, F=POINT ~ %f, %f, %f, %f, 1 ~ 1",
        "VARIABLES=\"x [mm]\" \"y [mm]\" \"Vx [m/s]\" \"Vy [m/s]\" \"isValid\"|ZONE I=4 J=3 ~ %f %f %f %f 1 ~ 1",
        "`#DaVis 8.1.6 2D-vector 32 4 3 \"position\" \"mm\" \"position\" \"mm\" \"velocity\" \"m/s\"` ~ %f\t%f\t%f\t%f ~ 1",
        "`#DaVis 10.x 2C vector field 4 4 3 \"x [mm]\";\"y [mm]\";\"Vx [m/s]\";\"Vy [m/s]\"` ~ %f;%f;%f;%f ~ 1",
        "x [mm];y [mm];Velocity u [m/s];Velocity v [m/s] ~ %f;%f;%f;%f ~ 1",
        "PIVlab, ASCII chart output|x [mm],y [mm],u [m/s],v [m/s] ~ %f,%f,%f,%f ~ -1",
        "x [mm] y [mm] u [m/s] v [m/s] Vector type [-] ~ %f %f %f %f 1 ~ -1"
      })
  void vorticityIsTheSameWhicheverWayYPoints(String header, String row, int up) throws IOException {
    Trial trial = reading(rotation("field", header, row, up));
    assertArrayEquals(
        DoubleStream.generate(() -> 20).limit(12).toArray(),
        trial.field().column("vorticity").toArray(),
        1e-9);
    assertEquals(0.025, trial.solve().value("meanV"), 1e-12);
    assertEquals(List.of(), trial.codes());
  }

  @Test
  void whatAFileDoesNotSayIsAskedFor() throws IOException {
    Trial trial = reading(rotation("bare", "", "%f %f %f %f 0", -1));
    assertEquals(List.of("unread-flag", "no-units", "assumed-axis"), trial.codes());
    Trial told =
        trial
            .with("vectors.lengthUnit", "mm")
            .with("vectors.speedUnit", "m/s")
            .with("vectors.verticalAxis", "down")
            .with("vectors.flagColumn", "5");
    told.assertRefused("bare has no valid vector");
    assertEquals(20, told.with("vectors.validFlag", "zero").solve().value("meanVorticity"), 1e-9);
    assertEquals(List.of(), told.with("vectors.validFlag", "zero").codes());
    trial.with("vectors.scale", "1 mm/px").assertRefused("Give the time between them");
    assertEquals(
        -25,
        trial
            .with("vectors.scale", "1 mm/px")
            .with("vectors.timeStep", "1 µs")
            .solve()
            .value("meanV"),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "vectors/B00001.txt, '', 1566, -1.185239, -1.294304",
    "vectors/Run000001.T000.D000.P000.H001.L.vec, '', 3616, 0.003017, -0.002396",
    "vectors/17_feb03m_up00002.v3d, '', 1150, 0.222003, -0.003382",
    "vectors/interTest.txt, AsInFile, 565, 3.544735, 15.601400",
    "vectors/exp1_001_b.vec, AsInFile, 660, -0.092880, 5.137463",
    "constructed/pivlab-layout.txt, InPixels, 1902, -2.046368, -0.043124"
  })
  void honoursEachProgramsFlags(String file, String units, int valid, double u, double v) {
    Result result = reading(Samples.file(file)).solve();
    assertEquals(valid, result.value("validVectors"));
    assertEquals(u, result.value("meanU" + units), 1e-6);
    assertEquals(v, result.value("meanV" + units), 1e-6);
  }

  @Test
  void readsThreeComponents() {
    Result result = reading(Samples.file("tecplot/example_vel_000005.dat")).solve();
    assertEquals(61846, result.value("validVectors"));
    assertEquals(35.1078, result.value("meanWAsInFile"), 1e-4);
  }

  @Test
  void averagesTheTsiSeries() {
    Field field = reading(Samples.file("vectors") + "/Run*.vec").field();
    int[] complete =
        IntStream.range(0, 63 * 63)
            .filter(node -> field.column("count").value(node) == 5)
            .toArray();
    assertEquals(3217, complete.length);
    Map.of("u", 0.003922, "v", -0.003280, "uRms", 0.002777, "vRms", 0.003451)
        .forEach(
            (name, mean) ->
                assertEquals(
                    mean,
                    Arrays.stream(complete)
                        .mapToDouble(field.column(name)::value)
                        .average()
                        .orElseThrow(),
                    1e-6));
  }

  @Test
  void measuresTheSyntheticWake() {
    Trial trial = Trial.of("piv-wake");
    Result result = trial.solve();
    assertEquals(0.015, result.value("recirculationLength"), 1e-5);
    assertEquals(0.0225, result.value("formationLength"), 1e-9);
    assertEquals(0.01 * Math.sqrt(Math.log(2)), result.value("wakeWidth"), 5e-5);
    double depth = Math.pow(1.5, 1 - 1.5 * 1.5 / 4);
    double drag = Math.sqrt(Math.PI) * (depth - depth * depth / Math.sqrt(2));
    assertEquals(drag, trial.with("wake.speed", 5).solve().value("dragCoefficient"), 2e-3);
    assertEquals(
        "uvStress", trial.with("statistics.shown", "uvStress").field().columns().getFirst().name());
    trial.with("statistics.shown", "w").assertRefused("has no 'w'");
    assertEquals(List.of("out-of-range"), trial.with("wake.speed", 5).codes());
    assertEquals(List.of("outside-field"), trial.with("wake.station", 1).codes());
  }

  private Path export(Trial trial, String name) throws IOException {
    Report report =
        Report.of(
            trial.inputs(),
            Trial.CATALOG.kindOf(trial.inputs()),
            List.of(trial.outcome(Progress.NONE)));
    return Reports.write(report, folder.resolve(name)).getFirst();
  }

  @ParameterizedTest
  @ValueSource(strings = {"field.dat", "field.csv"})
  void exportsReadBackWithTheirGaps(String name) throws IOException {
    Trial masked = Trial.of("piv-cylinder").with("name", "a,\"b\";c");
    Field written = masked.field();
    Field read = reading(export(masked, name)).field();
    for (String column : List.of("u", "v", "vorticity", "valid", "replaced")) {
      assertArrayEquals(
          written.column(column).toArray(), read.column(column).toArray(), 1e-9, column);
    }
    assertArrayEquals(written.y().toArray(), read.y().toArray(), 1e-15);
  }

  @Test
  void vtkHasTheGridWithXFastest() throws IOException {
    List<String> lines =
        Files.readAllLines(
            export(
                reading(rotation("in", "x [mm],y [mm],u [m/s],v [m/s]", "%f,%f,%f,%f", 1)),
                "field.vtk"));
    assertEquals("DIMENSIONS 4 3 1", lines.get(4));
    assertEquals("-0.01 0.02 0", lines.get(lines.indexOf("VECTORS velocity double") + 2));
    assertEquals(
        20, Double.parseDouble(lines.get(lines.indexOf("vorticity 1 12 double") + 12)), 1e-9);
  }

  @Test
  void faultsNameTheirFile() throws IOException {
    String header = "x [mm],y [mm],u [m/s],v [m/s]";
    Path up = rotation("up.csv", header, "%f,%f,%f,%f", 1);
    rotation("down.csv", header, "%f,%f,%f,%f", -1);
    reading(folder).assertRefused("up.csv and down.csv are on different grids");
    List<String> lines = Files.readAllLines(up);
    assertTrue(reading(Files.write(up, lines.subList(0, 12))).codes().contains("incomplete-grid"));
    reading(Files.write(up, Stream.concat(lines.stream(), lines.stream().skip(1)).toList()))
        .assertRefused("up.csv is not one rectangular grid");
    reading(rotation("huge", "#DaVis 8 2D-vector 32 99999 99999", "%f %f %f %f", 1))
        .assertRefused("huge claims a grid of 99999 × 99999");
    reading(rotation("odd", "a,b,c,d", "%f,%f,%f,%f", 1)).assertRefused("odd are not recognised");
  }

  /** The layouts are those that PIVlab's and OpenPIV's export code writes. */
  @Test
  void honoursMarksAndAxesAsTheProgramsWriteThem() throws IOException {
    String nodes = "1 2 0 4 1|1 1 0 4 3|2 2 0 4 2|2 1 NaN NaN 0|";
    Result upwards = written("x [m] y [m] u [m/s] v [m/s] Vector type [-]|" + nodes).solve();
    assertEquals(4, upwards.value("meanV"));
    for (Result result :
        List.of(
            upwards,
            written("PIVlab, ASCII chart output|" + nodes).solve(),
            written("PIVlab, ASCII chart output|" + nodes.replace("|", " 7 7|")).solve(),
            written("# x y u v flags mask|1 2 0 4 0 0|1 1 0 4 0 0|2 2 0 4 2 0|2 1 0 0 0 1|")
                .solve())) {
      assertEquals(
          List.of(2.0, 1.0, 1.0),
          Stream.of("valid", "replaced", "masked")
              .map(kind -> result.value(kind + "Vectors"))
              .toList());
    }
    Trial tecplot =
        written(
            "# PIVlab, TECPLOT output|VARIABLES = x y u v isNaN|ZONE I=2, J=2, F=POINT|1 1 4 0 0|2 1 4 0 0|1 2 4 0 0|2 2 0 0 1|");
    assertEquals(4, tecplot.solve().value("meanUAsInFile"));
    assertEquals(List.of("no-units", "assumed-axis"), tecplot.codes());
  }

  private Trial written(String lines) throws IOException {
    return reading(Files.writeString(folder.resolve("written.txt"), lines.replace('|', '\n')));
  }
}
