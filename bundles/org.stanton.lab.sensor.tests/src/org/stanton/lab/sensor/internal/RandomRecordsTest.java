package org.stanton.lab.sensor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stanton.testkit.RandomCases.pick;
import static org.stanton.testkit.RandomCases.spread;
import static org.stanton.testkit.RandomCases.stretch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stanton.core.Catalog;
import org.stanton.model.Inputs;
import org.stanton.testkit.RandomCases;

/** Records made from a known heat transfer coefficient, and the same records spoilt. */
class RandomRecordsTest {
  private static final Catalog CATALOG = Catalog.installed();
  private static final double COEFFICIENT = 60;

  @TempDir Path folder;
  private final Inputs example = CATALOG.open("sensor-signal").inputs();
  private final RandomCases cases = RandomCases.of(CATALOG.solverFor(example), 200);

  @Test
  void soundRecordsGiveTheCoefficientThatMadeThem() {
    cases.inRange(
        random -> draw(random, false),
        (inputs, outcome) ->
            assertEquals(
                COEFFICIENT,
                "runs".equals(inputs.text("record.kind"))
                    ? outcome.orThrow().profile("runs").column("heatTransferCoefficient").value(0)
                    : outcome.orThrow().value("heatTransferCoefficient"),
                0.15 * COEFFICIENT));
  }

  @Test
  void spoiltRecordsSolveOrNameAnInput() {
    cases.beyond(
        random -> stretch(draw(random, true), random),
        (inputs, outcome) ->
            assertFalse(new SensorSketcher().sketch(inputs, outcome.result()).views().isEmpty()));
  }

  private Inputs draw(SplittableRandom random, boolean isWild) throws IOException {
    Inputs inputs = rig(random);
    double response = inputs.number("sensor.sensitivity") * inputs.number("sensor.area");
    int polarity = "reversed".equals(inputs.text("amplifier.polarity")) ? -1 : 1;
    double wall = inputs.number("wall.temperature");
    double stream = inputs.number("stream.temperature");
    double flux =
        COEFFICIENT * (wall - stream)
            + inputs.number("wall.emissivity")
                * 5.670374e-8
                * (Math.pow(wall, 4) - Math.pow(stream, 4));
    double drift =
        1
            + inputs.number("sensor.temperatureCoefficient")
                * (wall - inputs.number("sensor.calibrationTemperature"));
    double level = polarity * flux * response * drift * inputs.number("amplifier.gain");
    double offset = level * random.nextDouble(-0.2, 0.2);
    inputs.set("amplifier.offset", offset);
    String kind = inputs.text("record.kind");
    double[][] rows = new double[(int) spread(random, 4, "runs".equals(kind) ? 12 : 400)][];
    double step = spread(random, 1e-5, 1);
    double tone = random.nextDouble(3);
    double intensity = random.nextInt(8) == 0 ? 0 : spread(random, 1e-4, 0.03);
    double turn = random.nextDouble(-360, 360);
    for (int row = 0; row < rows.length; row++) {
      double place =
          switch (kind) {
            case "runs" -> spread(random, 1, 30);
            case "thermogram" -> turn * row / rows.length;
            default -> row * step;
          };
      double swing = intensity * (Math.sin(tone * row) + random.nextDouble(-1, 1));
      rows[row] = new double[] {place, offset + level * (1 + swing), wall, stream};
    }
    String first =
        switch (kind) {
          case "runs" -> "Speed [m/s]";
          case "thermogram" -> pick(random, "Angle [deg]", "Time [s]");
          default -> "Time [s]";
        };
    if ("Time [s]".equals(first) && turn < 0) {
      Arrays.stream(rows).forEach(row -> row[0] = Math.abs(row[0]));
    }
    String header = first + ",E [V]" + pick(random, "", ",Tw [K]", ",Tw [K],Tf [K]");
    if (isWild && random.nextInt(4) == 0) {
      header =
          pick(random, "Re,Nu", "a,b", "E [V]", "Time [s],E [V],Tw [°C]", "Angle [rad],E [µV]");
      inputs.set("record.kind", pick(random, "signal", "thermogram", "runs"));
    }
    link(inputs, "record.file", header, isWild ? spoilt(rows, random) : rows);
    if (random.nextInt(4) == 0) {
      double[][] points = new double[random.nextInt(3, 9)][];
      Arrays.setAll(
          points,
          point ->
              new double[] {
                500.0 * (point + 1),
                500 * (point + 1) * polarity * response * random.nextDouble(0.999, 1.001)
              });
      link(
          inputs,
          "calibration.file",
          "q [W/m2],E [V]",
          isWild && random.nextBoolean() ? spoilt(points, random) : points);
    }
    search(inputs, isWild ? 1000 : rows.length, step, random);
    return inputs;
  }

  private Inputs rig(SplittableRandom random) {
    Inputs inputs = example.copy();
    inputs.set("record.kind", pick(random, "signal", "signal", "thermogram", "runs"));
    inputs.set("record.sectorWidth", spread(random, 2, 90));
    inputs.set("record.angle", random.nextDouble(-360, 360));
    inputs.set("record.useTemperatures", pick(random, "true", "true", "false"));
    inputs.set("gas.composition", pick(random, "air", "N2", "CO2", "He"));
    inputs.set(
        "gas.model", pick(random, "thermal", "thermal", "perfect", "constant", "peng-robinson"));
    inputs.set("sensor.sensitivity", spread(random, 5e-3, 65e-3));
    inputs.set("sensor.area", spread(random, 4e-6, 1e-4));
    inputs.set("sensor.temperatureCoefficient", random.nextInt(2) * random.nextDouble(-1e-3, 1e-3));
    inputs.set("amplifier.gain", spread(random, 1, 1000));
    inputs.set("amplifier.polarity", pick(random, "normal", "reversed"));
    inputs.set("tube.diameter", spread(random, 0.005, 0.2));
    double stream = random.nextDouble(280, 400);
    inputs.set("stream.temperature", stream);
    inputs.set(
        "wall.temperature",
        stream + (random.nextInt(4) == 0 ? -spread(random, 1, 40) : spread(random, 1, 140)));
    inputs.set("wall.emissivity", random.nextInt(2) * random.nextDouble());
    inputs.set("stream.speed", spread(random, 0.5, 60));
    inputs.set("stream.pressure", spread(random, 5e4, 5e5));
    inputs.set("stream.properties", pick(random, "stream", "film"));
    return inputs;
  }

  private static void search(Inputs inputs, int rows, double step, SplittableRandom random) {
    if (random.nextInt(4) == 0) {
      inputs.set("record.samplingRate", 1 / step);
    }
    if (rows >= 16 && random.nextInt(4) == 0) {
      inputs.set(
          "spectrum.segment",
          Integer.toString(Integer.highestOneBit(random.nextInt(16, rows + 1))));
    }
    if (random.nextInt(4) == 0) {
      inputs.set("spectrum.lowest", random.nextDouble(0.2) / step);
      inputs.set("spectrum.highest", random.nextDouble(0.2, 0.6) / step);
    }
  }

  /** Cut short, or with columns that are constant, gappy, clipped, disordered or out of scale. */
  private static double[][] spoilt(double[][] rows, SplittableRandom random) {
    for (int fault = random.nextInt(3); fault > 0; fault--) {
      int column = random.nextInt(rows[0].length);
      double some = rows[random.nextInt(rows.length)][column];
      double share = spread(random, 0.01, 1.5);
      double factor =
          Math.pow(10, random.nextInt(4) == 0 ? random.nextInt(-320, 309) : random.nextInt(-9, 10));
      double marker =
          List.of(Double.NaN, Double.NaN, Double.POSITIVE_INFINITY, 0.0, -9999.0, 9.9e37)
              .get(random.nextInt(6));
      DoubleUnaryOperator change =
          switch (random.nextInt(9)) {
            case 0 -> value -> some;
            case 1, 2 -> value -> random.nextDouble() < share ? marker : value;
            case 3 -> value -> Math.min(value, some);
            case 4 -> value -> -value;
            case 5 -> value -> value * factor;
            case 6 -> value -> value + factor;
            case 7 -> value -> value > some ? 2 * value : value;
            default -> value -> value * (1 + share * random.nextGaussian());
          };
      Arrays.stream(rows).forEach(row -> row[column] = change.applyAsDouble(row[column]));
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(rows, random.nextInt(4)) : rows;
  }

  private void link(Inputs inputs, String input, String header, double[][] rows)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of(header));
    int width = header.split(",").length;
    for (double[] row : rows) {
      lines.add(
          Arrays.stream(row)
              .limit(width)
              .mapToObj(Double::toString)
              .collect(Collectors.joining(",")));
    }
    inputs.set(input, Files.write(folder.resolve(input.replace("file", "csv")), lines).toString());
  }
}
