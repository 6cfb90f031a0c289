package org.stanton.lab.piv.internal;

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
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stanton.model.Inputs;
import org.stanton.testkit.RandomCases;

/** Vector files of a known stream in each program's layout, and the same files spoilt. */
class RandomVectorsTest {
  private static final double SPEED = 5;
  private static final double SWING = 0.2;
  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout("x [mm],y [mm],u [m/s],v [m/s]", ",", 4, 0),
          new Layout("x [mm];y [mm];Velocity u [m/s];Velocity v [m/s]", ";", 4, 0),
          new Layout("# x y u v flags", "\t", 5, 0),
          new Layout("PIVlab\nx [mm],y [mm],u [m/s],v [m/s],Vector type [-]", ",", 5, 1),
          new Layout(
              "VARIABLES=\"X mm\", \"Y mm\", \"U m/s\", \"V m/s\", \"CHC\" ZONE I=%d, J=%d, F=POINT",
              ", ", 5, 1),
          new Layout(
              "VARIABLES=\"x [mm]\" \"y [mm]\" \"u [m/s]\" \"v [m/s]\" \"w [m/s]\"\nZONE I=%d J=%d",
              " ", 5, 0.5),
          new Layout(
              "#DaVis 8.1.6 2D-vector 32 %d %d \"position\" \"mm\" \"position\" \"mm\" \"velocity\" \"m/s\"",
              "\t", 4, 0));

  @TempDir Path folder;
  private final Inputs example = Trial.of("piv-vectors").inputs();
  private final RandomCases cases = RandomCases.of(Trial.CATALOG.solverFor(example), 160);

  /** The last column is a valid vector's flag, or its third component. */
  private record Layout(String header, String separator, int columns, double last) {}

  @Test
  void soundFilesGiveTheStreamThatMadeThem() {
    cases.inRange(
        random -> draw(random, false),
        (inputs, outcome) -> assertEquals(SPEED, outcome.orThrow().value("meanU"), SWING));
  }

  @Test
  void spoiltFilesSolveOrNameAnInput() {
    cases.beyond(
        random -> stretch(misread(draw(random, true), random), random),
        (inputs, outcome) ->
            assertFalse(new PivSketcher().sketch(inputs, outcome.result()).views().isEmpty()));
  }

  private Inputs draw(SplittableRandom random, boolean isWild) throws IOException {
    Inputs inputs = example.copy();
    Layout layout = LAYOUTS.get(random.nextInt(LAYOUTS.size()));
    int columns = random.nextInt(isWild ? 1 : 2, 10);
    int rows = random.nextInt(isWild ? 1 : 2, 10);
    double step = spread(random, 0.01, 10);
    int files = random.nextInt(1, 5);
    for (int file = 0; file < files; file++) {
      List<double[]> nodes = new ArrayList<>();
      for (int node = 0; node < columns * rows; node++) {
        int row = node / columns;
        double u =
            node > 0 && random.nextInt(10) == 0
                ? Double.NaN
                : SPEED + random.nextDouble(-SWING, SWING);
        nodes.add(
            new double[] {
              step * (node % columns), step * row, u, random.nextGaussian(), layout.last()
            });
      }
      if (random.nextBoolean()) {
        Collections.shuffle(nodes, random);
      }
      boolean isSpoilt = isWild && random.nextInt(files) == 0;
      if (isSpoilt) {
        spoil(nodes, random);
      }
      String text =
          nodes.stream()
              .map(
                  node ->
                      Arrays.stream(node)
                          .limit(layout.columns())
                          .mapToObj(Double::toString)
                          .collect(Collectors.joining(layout.separator())))
              .collect(
                  Collectors.joining("\n", layout.header().formatted(columns, rows) + "\n", "\n"));
      Files.writeString(
          folder.resolve("of" + files + "-" + file + ".dat"),
          isSpoilt && random.nextInt(8) == 0
              ? text.substring(0, random.nextInt(text.length()))
              : text);
    }
    inputs.set("vectors.files", folder + "/of" + files + "-*.dat");
    inputs.set("vectors.verticalAxis", pick(random, "auto", "up", "down"));
    if (layout.header().startsWith("# x")) {
      inputs.set("vectors.lengthUnit", "mm");
      inputs.set("vectors.speedUnit", "m/s");
    }
    RandomProbes.add(inputs, 1e-3 * step * columns, random);
    return inputs;
  }

  private static Inputs misread(Inputs inputs, SplittableRandom random) {
    switch (random.nextInt(12)) {
      case 0 -> inputs.set("vectors.lengthUnit", pick(random, "", "px", "in", "K", "furlong"));
      case 1 -> inputs.set("vectors.speedUnit", pick(random, "", "px", "px/s", "mm", "W/m"));
      case 2 ->
          inputs.set(
              "vectors.columns",
              pick(
                  random, "1 2 3 4", "2 1 4 3", "1 1 1 1", "1 2 3 3 3", "3 4 1 2", "1 2 3 9", "x"));
      case 3 -> inputs.set("vectors.flagColumn", pick(random, "1", "4", "5", "absent"));
      case 4 -> inputs.set("statistics.shown", pick(random, "uRms", "w", "count", "valid", ""));
      case 5, 6 -> {
        inputs.set("vectors.lengthUnit", "px");
        inputs.set("vectors.speedUnit", "px");
        if (random.nextBoolean()) {
          inputs.set("vectors.scale", 1e-3);
          inputs.set("vectors.timeStep", 1e-3);
        }
      }
      default -> inputs.set("vectors.validFlag", pick(random, "positive", "zero"));
    }
    return inputs;
  }

  /** Loses or repeats rows, or makes a column constant, gappy, noisy or out of scale. */
  private static void spoil(List<double[]> nodes, SplittableRandom random) {
    int column = random.nextInt(5);
    double share = spread(random, 0.02, 1.5);
    double factor =
        Math.pow(10, random.nextInt(4) == 0 ? random.nextInt(-320, 309) : random.nextInt(-9, 10));
    double marker =
        List.of(Double.NaN, Double.NEGATIVE_INFINITY, 0.0, 2.0, 9.9e37).get(random.nextInt(5));
    DoubleUnaryOperator change =
        switch (random.nextInt(7)) {
          case 0 -> value -> marker;
          case 1, 2 -> value -> random.nextDouble() < share ? marker : value;
          case 3 -> value -> value * factor;
          case 4 -> value -> value + factor;
          case 5 -> value -> value * (1 + share * random.nextGaussian());
          default -> value -> -value;
        };
    switch (random.nextInt(8)) {
      case 0 -> nodes.removeIf(node -> random.nextDouble() < share);
      case 1 -> nodes.add(nodes.getFirst());
      default -> nodes.forEach(node -> node[column] = change.applyAsDouble(node[column]));
    }
  }
}
