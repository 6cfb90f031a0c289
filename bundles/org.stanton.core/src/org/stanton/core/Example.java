package org.stanton.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.stanton.core.internal.registry.Extension;
import org.stanton.model.CaseFile;
import org.stanton.model.Formats;
import org.stanton.model.InputException;

/** One installed example case. */
public final class Example {
  private final Extension extension;
  private final Formats formats;
  private volatile Path lent;

  Example(Extension extension, Formats formats) {
    this.extension = extension;
    this.formats = formats;
  }

  /** The name that stands in for a file on the command line. */
  public String id() {
    return extension.text("id");
  }

  /** The id of its kind of case. */
  public String kind() {
    return extension.text("kind");
  }

  /** What it shows, in a line. */
  public String description() {
    return extension.text("description");
  }

  /** A new copy of the case. Saving it also copies its data files beside it. */
  public CaseFile open() {
    String file = extension.text("file");
    String home = file.substring(0, file.lastIndexOf('/') + 1);
    try {
      CaseFile opened = CaseFile.read(extension.bytes(file), dataFolder(home), formats);
      for (Extension setting : extension.children("set")) {
        opened.inputs().set(setting.text("path"), setting.text("value"));
      }
      return extension.children("data").isEmpty() ? opened : opened.carryingData();
    } catch (IOException failure) {
      throw new InputException(
          "The data of the example cannot be unpacked into the temporary folder ("
              + failure.getMessage()
              + "). Make room there.");
    }
  }

  /** Solvers read files, so data that lies inside a jar is lent out in a temporary folder. */
  private Path dataFolder(String home) throws IOException {
    List<Extension> data = extension.children("data");
    if (data.isEmpty()) {
      return Path.of("");
    }
    Path known = lent;
    if (known != null && isIntact(known, home)) {
      // A case that lies over another is opened at each solve, which must not fill the disk.
      return known;
    }
    Path folder = Files.createTempDirectory("stanton-example");
    folder.toFile().deleteOnExit();
    for (Extension each : data) {
      Path copy = folder;
      for (Path name : Path.of(each.text("file"))) {
        Files.createDirectories(copy);
        copy = copy.resolve(name);
        copy.toFile().deleteOnExit();
      }
      Files.write(copy, extension.bytes(home + each.text("file")));
    }
    lent = folder;
    return folder;
  }

  private boolean isIntact(Path folder, String home) throws IOException {
    for (Extension each : extension.children("data")) {
      Path copy = folder.resolve(each.text("file"));
      if (!Files.isRegularFile(copy)
          || !Arrays.equals(Files.readAllBytes(copy), extension.bytes(home + each.text("file")))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return id();
  }
}
