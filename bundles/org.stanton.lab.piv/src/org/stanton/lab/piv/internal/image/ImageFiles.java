package org.stanton.lab.piv.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.stanton.model.InputException;

/** Reads TIFF, BMP, PNG and JPEG files at their full depth. */
public final class ImageFiles {
  /** More than any PIV camera has, and little enough to hold. */
  private static final long MOST_PIXELS = 100_000_000;

  /** Only an image with nothing on it packs more pixels than this into a byte. */
  private static final long MOST_PIXELS_PER_BYTE = 2000;

  private static final float[] LUMA = {0.299f, 0.587f, 0.114f};

  private ImageFiles() {}

  /** The image in a file, or a refusal that names the file and the cause. */
  public static GreyImage read(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no image file " + file + ".");
    }
    try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (!readers.hasNext()) {
        throw new InputException(
            name
                + " is not a TIFF, BMP, PNG or JPEG image; BigTIFF is not read. Export the frame as one of these.");
      }
      ImageReader reader = readers.next();
      try {
        boolean isTiff = reader.getFormatName().toLowerCase(Locale.ROOT).startsWith("tif");
        reader.setInput(stream, false, !isTiff);
        requireSize(reader, name, stream.length());
        if (!isTiff) {
          return new GreyImage(name, levels(decode(reader, name), name));
        }
        TiffLayout layout = new TiffLayout(reader, name);
        BufferedImage image =
            DifferencedTiff.is(layout)
                ? DifferencedTiff.read(file, reader, layout)
                : decode(reader, name);
        return new GreyImage(name, layout.upright(levels(image, name)));
      } finally {
        reader.dispose();
      }
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException failure) {
      // The JDK's decoders meet damaged files with all sorts of unchecked exceptions.
      throw new InputException(damaged(name, failure.getMessage()));
    }
  }

  private static void requireSize(ImageReader reader, String name, long bytes) throws IOException {
    long width = reader.getWidth(0);
    long height = reader.getHeight(0);
    long pixels = width * height;
    if (pixels > MOST_PIXELS
        || pixels > MOST_PIXELS / 10 && pixels / bytes > MOST_PIXELS_PER_BYTE) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s claims a size of %d × %d px in %d bytes. Its header is damaged, or it is larger"
                  + " than the limit of %d million pixels.",
              name,
              width,
              height,
              bytes,
              MOST_PIXELS / 1_000_000));
    }
  }

  private static BufferedImage decode(ImageReader reader, String name) throws IOException {
    // The JPEG decoder only warns of a file that ends early, and fills the rest with grey.
    List<String> complaints = new ArrayList<>();
    reader.addIIOReadWarningListener((source, complaint) -> complaints.add(complaint));
    BufferedImage image = reader.read(0);
    for (String complaint : complaints) {
      if (complaint.toLowerCase(Locale.ROOT).matches(".*(truncated|premature).*")) {
        throw new InputException(damaged(name, complaint));
      }
    }
    return image;
  }

  private static String damaged(String name, String detail) {
    return name
        + " is truncated or damaged"
        + (detail == null ? "" : " (" + detail + ")")
        + ". Copy or export it again.";
  }

  /** Reads the raster, because {@code getRGB} bends grey levels and cuts them to 8 bits. */
  private static float[][] levels(BufferedImage image, String name) {
    Raster raster = image.getRaster();
    int width = image.getWidth();
    int bands = raster.getNumBands();
    float[] palette = image.getColorModel() instanceof IndexColorModel map ? greys(map) : null;
    float[][] rows = new float[image.getHeight()][width];
    int[] whole = new int[width * bands];
    float[] samples = new float[width * bands];
    boolean fractional = raster.getTransferType() >= DataBuffer.TYPE_FLOAT;
    for (int y = 0; y < rows.length; y++) {
      if (fractional) {
        raster.getPixels(0, y, width, 1, samples);
        requireFinite(samples, name);
      } else {
        // Several times as fast as asking for floats.
        raster.getPixels(0, y, width, 1, whole);
        for (int index = 0; index < whole.length; index++) {
          samples[index] = whole[index];
        }
      }
      for (int x = 0, at = 0; x < width; x++, at += bands) {
        if (palette != null) {
          rows[y][x] = palette[whole[at]];
        } else {
          rows[y][x] =
              bands < LUMA.length
                  ? samples[at]
                  : luma(samples[at], samples[at + 1], samples[at + 2]);
        }
      }
    }
    return rows;
  }

  private static void requireFinite(float[] samples, String name) {
    for (float sample : samples) {
      if (!Float.isFinite(sample)) {
        throw new InputException(
            name + " has pixels without a level. Export it with zero in their place.");
      }
    }
  }

  private static float[] greys(IndexColorModel palette) {
    float[] greys = new float[palette.getMapSize()];
    for (int index = 0; index < greys.length; index++) {
      greys[index] = luma(palette.getRed(index), palette.getGreen(index), palette.getBlue(index));
    }
    return greys;
  }

  private static float luma(float red, float green, float blue) {
    return red == green && green == blue ? red : LUMA[0] * red + LUMA[1] * green + LUMA[2] * blue;
  }
}
