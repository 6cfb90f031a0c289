package org.stanton.lab.piv.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stanton.testkit.RandomCases.pick;
import static org.stanton.testkit.RandomCases.spread;
import static org.stanton.testkit.RandomCases.stretch;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stanton.lab.piv.internal.image.GreyImage;
import org.stanton.lab.piv.internal.image.SyntheticImages;
import org.stanton.model.Inputs;
import org.stanton.testkit.RandomCases;

/** Small particle images of a known shift, from one camera or two, and the same images spoilt. */
class RandomImagesTest {
  private static final double SHIFT = 1.5;

  @TempDir Path folder;
  private final Inputs example = Trial.of("piv-images").inputs();
  private final RandomCases cases = RandomCases.of(Trial.CATALOG.solverFor(example), 100);

  @Test
  void soundImagesGiveTheShiftThatMadeThem() {
    cases.inRange(
        random -> draw(random, false),
        (inputs, outcome) -> assertEquals(SHIFT, outcome.orThrow().value("medianShift"), 0.5));
  }

  @Test
  void spoiltImagesSolveOrNameAnInput() {
    cases.beyond(
        random -> stretch(draw(random, true), random),
        (inputs, outcome) ->
            assertFalse(new PivSketcher().sketch(inputs, outcome.result()).views().isEmpty()));
  }

  private Inputs draw(SplittableRandom random, boolean isWild) throws IOException {
    Inputs inputs = example.copy();
    boolean isTiny = isWild && random.nextInt(4) == 0;
    int width = isTiny ? random.nextInt(1, 40) : random.nextInt(56, 80);
    int height = isTiny ? random.nextInt(1, 40) : random.nextInt(56, 80);
    int pairs = random.nextInt(4) == 0 ? random.nextInt(2, 4) : 1;
    double direction = random.nextDouble(2 * Math.PI);
    double[] shift = {SHIFT * Math.cos(direction), SHIFT * Math.sin(direction)};
    if (isWild && random.nextInt(4) == 0) {
      shift[0] *= spread(random, 0.01, 30);
    }
    for (String camera : random.nextInt(6) == 0 ? List.of("images", "stereo") : List.of("images")) {
      String format = pick(random, "png", "bmp", "tif", "jpg");
      String stem = camera + pairs + format;
      for (int pair = 0; pair < pairs; pair++) {
        List<GreyImage> frames =
            SyntheticImages.pair(width, height, (x, y) -> shift, random.nextLong());
        for (int frame = 0; frame < 2; frame++) {
          Files.write(
              folder.resolve(stem + "-" + frame + "-" + pair + "." + format),
              encode(frames.get(frame), format, isWild && random.nextInt(3 * pairs) == 0, random));
        }
      }
      inputs.set(camera + ".first", folder + "/" + stem + "-0-*");
      inputs.set(camera + ".second", folder + "/" + stem + "-1-*");
    }
    double scale = spread(random, 1e-6, 1e-3);
    inputs.set("images.scale", scale);
    inputs.set("images.timeStep", spread(random, 1e-6, 0.1));
    inputs.set(
        "images.subtractBackground",
        Boolean.toString(random.nextBoolean() && pairs > (isWild ? 1 : 2)));
    if (inputs.has("stereo")) {
      calibrate(inputs, "stereo.firstCamera", -1, isWild && random.nextInt(3) == 0, random);
      calibrate(inputs, "stereo.secondCamera", 1, isWild && random.nextInt(3) == 0, random);
    }
    search(inputs, isWild, random);
    RandomProbes.add(inputs, scale * width, random);
    return inputs;
  }

  private static void search(Inputs inputs, boolean isWild, SplittableRandom random) {
    inputs.set("correlation.windows", pick(random, "32", "32 32", "32 16", "32 16 16", "16 32"));
    inputs.set("correlation.overlap", random.nextDouble(0.5, 0.8));
    inputs.set("correlation.outlierThreshold", random.nextDouble(1.5, 5));
    if (random.nextInt(3) == 0) {
      inputs.set("region.left", random.nextInt(6));
      inputs.set("region.top", random.nextInt(6));
      inputs.set("region.width", random.nextInt(48, 100));
      inputs.set("region.height", random.nextInt(48, 100));
    }
    if (random.nextInt(3) == 0) {
      inputs.set("masks.1.shape", pick(random, "ellipse", "rectangle", "polygon"));
      inputs.set("masks.1.x", random.nextDouble(60));
      inputs.set("masks.1.y", random.nextDouble(60));
      inputs.set("masks.1.width", random.nextDouble(1, isWild ? 200 : 14));
      inputs.set("masks.1.height", random.nextDouble(1, isWild ? 200 : 14));
      inputs.set(
          "masks.1.corners",
          isWild
              ? pick(random, "0 0; 0 0; 0 0", "1 2", "-99 -99; 999 0; 0 999")
              : "-7 -7; 7 0; 0 7");
    }
    if (isWild && random.nextBoolean()) {
      inputs.set(
          "correlation.windows",
          pick(random, "8", "8", "8 8 8 8", "16 8", "8 32", "64", "512", "24", "x"));
      inputs.set("correlation.overlap", random.nextDouble(0.875));
    }
    if (isWild && random.nextInt(10) == 0) {
      inputs.set("images.second", "");
      inputs.set("images.pairing", pick(random, "pairs", "consecutive"));
    }
  }

  /** Marks 14 px apart, for a distant camera on this side whose lens undoes the perspective. */
  private void calibrate(
      Inputs inputs, String path, int side, boolean isSpoilt, SplittableRandom random)
      throws IOException {
    double scale = inputs.number("images.scale");
    double slope = side * random.nextDouble(0.4, 1);
    double[][] marks = new double[25 * random.nextInt(1, 4)][];
    for (int mark = 0; mark < marks.length; mark++) {
      int x = 14 * (mark % 5);
      int y = 14 * (mark / 5 % 5);
      int z = 5 * (mark / 25);
      marks[mark] = new double[] {x * scale, y * scale, z * scale, x - slope * z, 56 - y};
    }
    if (isSpoilt) {
      int column = random.nextInt(5);
      DoubleUnaryOperator change = fault(random, 30);
      Arrays.stream(marks).forEach(mark -> mark[column] = change.applyAsDouble(mark[column]));
    }
    StringBuilder text = new StringBuilder("x [m],y [m],z [m],column,row\n");
    Arrays.stream(marks)
        .limit(isSpoilt ? random.nextInt(3 * marks.length) : marks.length)
        .forEach(
            mark -> text.append(Arrays.toString(mark).replaceAll("[\\[\\] ]", "")).append('\n'));
    inputs.set(path + ".target", Files.writeString(folder.resolve(path + ".csv"), text).toString());
    inputs.set(path + ".x", 1e4 * scale * slope);
    inputs.set(path + ".z", 1e4 * scale);
  }

  /** Constant, gappy, saturated, noisy, inverted, or out of scale by up to so many decades. */
  private static DoubleUnaryOperator fault(SplittableRandom random, int decades) {
    double share = spread(random, 1e-3, 1.5);
    double marker =
        List.of(0.0, 255.0, Double.NaN, Double.POSITIVE_INFINITY).get(random.nextInt(4));
    double factor =
        Math.pow(
            10, random.nextBoolean() ? random.nextInt(-2, 3) : random.nextInt(-decades, decades));
    return switch (random.nextInt(6)) {
      case 0 -> level -> marker;
      case 1 -> level -> random.nextDouble() < share ? marker : level;
      case 2 -> level -> Math.min(255, 20 * level);
      case 3 -> level -> level * (1 + share * random.nextGaussian());
      case 4 -> level -> 255 - level;
      default -> level -> level * factor;
    };
  }

  private static byte[] encode(
      GreyImage frame, String format, boolean isSpoilt, SplittableRandom random)
      throws IOException {
    int depths = "tif".equals(format) ? 3 : "png".equals(format) ? 2 : 1;
    int type =
        List.of(DataBuffer.TYPE_BYTE, DataBuffer.TYPE_USHORT, DataBuffer.TYPE_FLOAT)
            .get(random.nextInt(depths));
    int damage = isSpoilt ? random.nextInt(8) : -1;
    int width = damage == 0 ? random.nextInt(frame.width()) + 1 : frame.width();
    DoubleUnaryOperator change = damage > 2 ? fault(random, 37) : level -> level;
    ColorModel grey =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, type);
    BufferedImage image =
        new BufferedImage(
            grey, grey.createCompatibleWritableRaster(width, frame.height()), false, null);
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < width; x++) {
        image.getRaster().setSample(x, y, 0, change.applyAsDouble(frame.rows()[y][x]));
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(image, format, stream);
    }
    byte[] bytes = file.toByteArray();
    if (damage == 1) {
      bytes[random.nextInt(Math.min(200, bytes.length))] = (byte) random.nextInt();
    }
    return damage == 2 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
