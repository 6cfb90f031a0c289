package org.stanton.acceptance;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** What the window really shows. Luminance and contrast are those of WCAG 2. */
record Photograph(BufferedImage image) {
  /** WCAG's least contrast for text. */
  private static final double READABLE = 4.5;

  static Photograph of(Window window, Path file) throws IOException {
    window.run("settle", "photograph " + file);
    return new Photograph(ImageIO.read(file.toFile()));
  }

  /** The part within a frame that the probe gave. */
  Photograph within(String frame) {
    int[] edges = Arrays.stream(frame.split(" ")).mapToInt(Integer::parseInt).toArray();
    return new Photograph(
        image.getSubimage(edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]));
  }

  /** The median luminance, from 0 for black to 1 for white. */
  double paper() {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return Arrays.stream(pixels)
        .mapToDouble(Photograph::luminance)
        .sorted()
        .skip(pixels.length / 2)
        .findFirst()
        .orElseThrow();
  }

  /** How many rows of pixels hold something light enough to be read on the paper. */
  long rowsOfLightInk() {
    double least = READABLE * (paper() + 0.05) - 0.05;
    return IntStream.range(0, image.getHeight())
        .filter(
            y ->
                IntStream.range(0, image.getWidth())
                    .anyMatch(x -> luminance(image.getRGB(x, y)) >= least))
        .count();
  }

  private static double luminance(int pixel) {
    Color colour = new Color(pixel);
    return 0.2126 * linear(colour.getRed())
        + 0.7152 * linear(colour.getGreen())
        + 0.0722 * linear(colour.getBlue());
  }

  private static double linear(int channel) {
    double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
