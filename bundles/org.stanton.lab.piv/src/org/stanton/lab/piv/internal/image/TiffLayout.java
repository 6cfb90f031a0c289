package org.stanton.lab.piv.internal.image;

import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import org.stanton.model.InputException;

/** What TIFF 6.0 allows and the JDK's decoder passes over: further pages, and the orientation. */
final class TiffLayout {
  private final TIFFDirectory tags;

  /** The first page's tags, or a refusal if the file holds more frames or cannot be decoded. */
  TiffLayout(ImageReader reader, String name) throws IOException {
    tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
    if (hasSecondFrame(reader)) {
      throw new InputException(
          name + " holds more than one frame. Export each frame to a file of its own.");
    }
    // The decoder would take the bits of a short float for a whole number, and call the others
    // damaged.
    boolean isFloat =
        tag(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1)
            == BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
    if (isFloat && tag(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1) < 32
        || tag(BaselineTIFFTagSet.TAG_PREDICTOR, 1) > 2
        || tag(BaselineTIFFTagSet.TAG_COMPRESSION, 1) > BaselineTIFFTagSet.COMPRESSION_DEFLATE) {
      throw new InputException(
          name
              + " is a kind of TIFF that is not read. Export it with 8 or 16 bits of whole numbers, uncompressed or with LZW.");
    }
  }

  int tag(int number, int absent) {
    TIFFField field = tags.getTIFFField(number);
    return field == null ? absent : field.getAsInt(0);
  }

  /** The decoded levels, the right way up. */
  float[][] upright(float[][] stored) {
    if (tag(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1) == 32
        && tag(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1) == 1) {
      // A raster has no unsigned integers.
      for (float[] row : stored) {
        for (int x = 0; x < row.length; x++) {
          row[x] += row[x] < 0 ? 0x1p32f : 0;
        }
      }
    }
    int orientation = tag(BaselineTIFFTagSet.TAG_ORIENTATION, 1);
    return orientation < 2 || orientation > 8 ? stored : turned(stored, orientation);
  }

  /** A page of another size is a thumbnail. */
  private static boolean hasSecondFrame(ImageReader reader) {
    try {
      return reader.getWidth(1) == reader.getWidth(0) && reader.getHeight(1) == reader.getHeight(0);
    } catch (IndexOutOfBoundsException | IOException noSecondPage) {
      return false;
    }
  }

  /** From 5 on, the stored rows are the picture's columns. */
  private static float[][] turned(float[][] stored, int orientation) {
    boolean isTransposed = orientation >= 5;
    boolean fromRight = orientation % 4 >= 2;
    boolean fromBottom = (orientation - 1) % 4 >= 2;
    int width = isTransposed ? stored.length : stored[0].length;
    int height = isTransposed ? stored[0].length : stored.length;
    float[][] rows = new float[height][width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        rows[fromBottom ? height - 1 - y : y][fromRight ? width - 1 - x : x] =
            isTransposed ? stored[x][y] : stored[y][x];
      }
    }
    return rows;
  }
}
