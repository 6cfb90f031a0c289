package org.stanton.ui.internal.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.stanton.model.CaseFile;
import org.stanton.model.Formats;
import org.stanton.model.internal.support.AtomicFiles;

/**
 * A case with unsaved edits, as it is kept against a crash.
 *
 * @param content what saving would write
 * @param folder to which its links are relative
 * @param carriesData whether that folder is only lent
 * @param path its file, if it has one
 * @param stamp the state in which that file was last seen
 */
record Draft(String content, Path folder, boolean carriesData, Optional<Path> path, String stamp) {
  static Draft read(Path file) throws IOException {
    Properties entries = new Properties();
    try (InputStream stream = Files.newInputStream(file)) {
      entries.load(stream);
      return new Draft(
          entries.getProperty("content", ""),
          Path.of(entries.getProperty("folder", "")),
          Boolean.parseBoolean(entries.getProperty("carriesData")),
          Optional.ofNullable(entries.getProperty("path")).map(Path::of),
          entries.getProperty("stamp", ""));
    } catch (IllegalArgumentException damaged) {
      throw new IOException("The file is damaged.", damaged);
    }
  }

  void write(Path file) throws IOException {
    Properties entries = new Properties();
    entries.setProperty("content", content);
    entries.setProperty("folder", folder.toString());
    entries.setProperty("carriesData", Boolean.toString(carriesData));
    path.ifPresent(known -> entries.setProperty("path", known.toString()));
    entries.setProperty("stamp", stamp);
    AtomicFiles.write(file, stream -> entries.store(stream, "Unsaved edits of a Stanton case"));
  }

  CaseFile open(Formats formats) {
    CaseFile file = CaseFile.read(content.getBytes(StandardCharsets.UTF_8), folder, formats);
    return carriesData ? file.carryingData() : file;
  }
}
