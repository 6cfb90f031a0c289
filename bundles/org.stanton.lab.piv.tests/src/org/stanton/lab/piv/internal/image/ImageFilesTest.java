package org.stanton.lab.piv.internal.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.DeflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.model.InputException;

class ImageFilesTest {
  @TempDir Path folder;

  private Path write(String format, int bits) throws IOException {
    BufferedImage image =
        new BufferedImage(
            200, 100, bits == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
    for (int pixel = 0; pixel < 200 * 100; pixel++) {
      image.getRaster().setSample(pixel % 200, pixel / 200, 0, pixel % 200 * (bits == 8 ? 1 : 301));
    }
    Path file = folder.resolve("frame." + format);
    assertTrue(ImageIO.write(image, format, file.toFile()));
    return file;
  }

  private static void assertRefused(Executable action, String words) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource({"tiff, 8, 0", "tiff, 16, 0", "png, 8, 0", "png, 16, 0", "bmp, 8, 0", "jpeg, 8, 2"})
  void keepsTheLevels(String format, int bits, double loss) throws IOException {
    GreyImage image = ImageFiles.read(write(format, bits));
    assertEquals("200 × 100 px", image.size());
    assertEquals(bits == 8 ? 77 : 77 * 301, image.rows()[50][77], loss);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiff", "png", "bmp", "jpeg"})
  void refusesTruncatedFiles(String format) throws IOException {
    Path file = write(format, 8);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length * 2 / 3));
    assertRefused(() -> ImageFiles.read(file), "frame." + format + " is truncated");
  }

  @Test
  void refusesHugeSizesBeforeMakingRoom() throws IOException {
    Path file = write("png", 8);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.BIG_ENDIAN);
    Files.write(file, bytes.putInt(16, 40_000).putInt(20, 40_000).array());
    assertRefused(() -> ImageFiles.read(file), "frame.png claims a size of 40000 × 40000");
  }

  @Test
  void judgesExposure() {
    assertRefused(() -> Exposure.check(new GreyImage("a", new float[2][2])), "a is blank");
    assertRefused(
        () -> Exposure.check(new GreyImage("a", new float[][] {{255, 255}})), "a is saturated");
    assertEquals(
        "saturated-image",
        Exposure.check(new GreyImage("a", new float[][] {{4095, 7}})).orElseThrow().code());
    assertEquals(Optional.empty(), Exposure.check(new GreyImage("a", new float[][] {{200, 7}})));
  }

  @Test
  void theSplinePassesThroughThePixels() {
    GreyImage image = SyntheticImages.pair(40, 30, (x, y) -> new double[2], 2).getFirst();
    SplineImage spline = new SplineImage(image);
    for (int x = 8; x < 32; x++) {
      assertEquals(image.rows()[15][x], spline.at(x, 15), 1e-3);
    }
  }

  /** Pages of the levels 1 2 3 over 4 5 6. */
  private Path tiff(int orientation, int pages) throws IOException {
    BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setPixels(0, 0, 3, 2, new int[] {1, 2, 3, 4, 5, 6});
    BaselineTIFFTagSet baseline = BaselineTIFFTagSet.getInstance();
    TIFFDirectory tags = new TIFFDirectory(new TIFFTagSet[] {baseline}, null);
    tags.addTIFFField(
        new TIFFField(baseline.getTag(BaselineTIFFTagSet.TAG_ORIENTATION), orientation));
    Path file = folder.resolve("frame.tif");
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    try (ImageOutputStream stream = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int page = 0; page < pages; page++) {
        writer.writeToSequence(new IIOImage(image, null, tags.getAsMetadata()), null);
      }
      writer.endWriteSequence();
    }
    return file;
  }

  /** The top rows follow the Orientation tag of TIFF 6.0, section 8. */
  @ParameterizedTest
  @CsvSource({"1, 123", "2, 321", "3, 654", "4, 456", "5, 14", "6, 41", "7, 63", "8, 36"})
  void turnsATiffAsItsOrientationSays(int orientation, String top) throws IOException {
    float[] row = ImageFiles.read(tiff(orientation, 1)).rows()[0];
    assertEquals(top, Arrays.toString(row).replaceAll("\\.0|\\D", ""));
  }

  /** One deflated row of three 16-bit samples, with these tags and values besides. */
  private Path rawTiff(int... more) throws IOException {
    ByteBuffer samples = ByteBuffer.allocate(6);
    samples.putShort((short) 1000).putShort((short) 39_000).putShort((short) -39_993);
    byte[] strip =
        new DeflaterInputStream(new ByteArrayInputStream(samples.array())).readAllBytes();
    Map<Integer, Integer> tags =
        new TreeMap<>(Map.of(256, 3, 257, 1, 258, 16, 259, 8, 262, 1, 273, 200, 279, strip.length));
    for (int at = 0; at < more.length; at += 2) {
      tags.put(more[at], more[at + 1]);
    }
    ByteBuffer bytes = ByteBuffer.allocate(200 + strip.length);
    bytes.putInt(0x4d4d002a).putInt(8).putShort((short) tags.size());
    tags.forEach(
        (tag, value) ->
            bytes
                .putShort(tag.shortValue())
                .putShort((short) TIFFTag.TIFF_SHORT)
                .putInt(1)
                .putInt(value << 16));
    return Files.write(folder.resolve("frame.tif"), bytes.put(200, strip).array());
  }

  /** The predictor of TIFF 6.0, section 14. */
  @ParameterizedTest
  @CsvSource({"1, 1000, 40000, 7", "0, 64535, 25535, 65528"})
  void sumsATiffsDifferences(int blackIsZero, float left, float middle, float right)
      throws IOException {
    assertArrayEquals(
        new float[] {left, middle, right},
        ImageFiles.read(rawTiff(262, blackIsZero, 317, 2)).rows()[0]);
  }

  /** Floats of 16 bits, the predictor for floats, and Zstandard. */
  @ParameterizedTest
  @CsvSource({"339, 3", "317, 3", "259, 50000"})
  void refusesATiffThatItCannotDecode(int tag, int value) throws IOException {
    Path file = rawTiff(tag, value);
    assertRefused(() -> ImageFiles.read(file), "frame.tif is a kind of TIFF that is not read");
  }

  @Test
  void refusesATiffOfSeveralFrames() throws IOException {
    Path file = tiff(1, 2);
    assertRefused(() -> ImageFiles.read(file), "frame.tif holds more than one frame");
  }
}
