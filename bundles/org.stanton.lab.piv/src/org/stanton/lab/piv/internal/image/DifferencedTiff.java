package org.stanton.lab.piv.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * A compressed TIFF of 16 bits that stores each pixel less its left neighbour. The JDK undoes that
 * for 8 bits only, so it is asked for the differences, and they are summed here.
 */
final class DifferencedTiff {
  private static final int ENTRY_BYTES = 12;

  private DifferencedTiff() {}

  static boolean is(TiffLayout layout) {
    return layout.tag(BaselineTIFFTagSet.TAG_PREDICTOR, 1) == 2
        && layout.tag(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1) == 16
        && layout.tag(BaselineTIFFTagSet.TAG_COMPRESSION, 1) != 1;
  }

  /** Leaves the reader without its input. */
  static BufferedImage read(Path file, ImageReader reader, TiffLayout layout) throws IOException {
    BufferedImage image;
    try (ImageInputStream stream =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(withoutPredictor(file)))) {
      reader.setInput(stream, true, true);
      image = reader.read(0);
    }
    WritableRaster raster = image.getRaster();
    int bands = raster.getNumBands();
    int tile = layout.tag(BaselineTIFFTagSet.TAG_TILE_WIDTH, image.getWidth());
    // Where zero is white the decoder gives 65535 less each difference, which is short by one.
    int carry = layout.tag(BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION, 1) == 0 ? 1 : 0;
    int[] row = new int[image.getWidth() * bands];
    for (int y = 0; y < image.getHeight(); y++) {
      raster.getPixels(0, y, image.getWidth(), 1, row);
      for (int at = bands; at < row.length; at++) {
        row[at] = at / bands % tile == 0 ? row[at] : (row[at] + row[at - bands] + carry) & 0xffff;
      }
      raster.setPixels(0, y, image.getWidth(), 1, row);
    }
    return image;
  }

  private static byte[] withoutPredictor(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    bytes.order(bytes.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = bytes.getInt(4);
    for (int entry = 0; entry < bytes.getShort(directory); entry++) {
      int start = directory + 2 + ENTRY_BYTES * entry;
      if (bytes.getShort(start) == BaselineTIFFTagSet.TAG_PREDICTOR) {
        bytes.putShort(start + 8, (short) BaselineTIFFTagSet.PREDICTOR_NONE);
      }
    }
    return bytes.array();
  }
}
