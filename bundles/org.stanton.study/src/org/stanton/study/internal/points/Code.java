package org.stanton.study.internal.points;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** Tells one build of a bundle from another, by what it holds and not by when it was built. */
final class Code {
  private Code() {}

  /**
   * The checksum of each file in the jar or folder that a class came from; none if that is unknown.
   */
  static SortedMap<String, Long> around(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    if (place == null || !"file".equals(place.getProtocol())) {
      return new TreeMap<>();
    }
    // Equinox leaves a path as it is, and a class path escapes it.
    File plain = new File(place.getPath());
    File file =
        plain.exists()
            ? plain
            : new File(
                URLDecoder.decode(place.getPath().replace("+", "%2B"), StandardCharsets.UTF_8));
    SortedMap<String, Long> sums = file.isDirectory() ? inFolder(file.toPath()) : inJar(file);
    // Each build stamps its time into these.
    sums.keySet().removeIf(name -> name.startsWith("META-INF/"));
    return sums;
  }

  private static SortedMap<String, Long> inJar(File file) throws IOException {
    SortedMap<String, Long> sums = new TreeMap<>();
    try (ZipFile jar = new ZipFile(file)) {
      jar.stream()
          .filter(entry -> !entry.isDirectory())
          .forEach(entry -> sums.put(entry.getName(), entry.getCrc()));
    }
    return sums;
  }

  /** Only the classes: a folder on a class path may also be where the user works. */
  private static SortedMap<String, Long> inFolder(Path folder) throws IOException {
    SortedMap<String, Long> sums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        sums.put(folder.relativize(file).toString(), sum.getValue());
      }
    }
    return sums;
  }
}
