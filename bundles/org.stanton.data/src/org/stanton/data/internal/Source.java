package org.stanton.data.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.stanton.model.InputException;

/** Bytes that can be read more than once: a file's, a pipe's or a pasted text's. */
public final class Source {
  private final String name;
  private final Path file;
  private final byte[] content;

  private Source(String name, Path file, byte[] content) {
    this.name = name;
    this.file = file;
    this.content = content;
  }

  public static Source of(String name, String text) {
    return new Source(name, null, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Source of(Path file) {
    Source source = new Source(file.toString(), file, null);
    try {
      if (Files.isDirectory(file)) {
        throw source.fault("this is a folder. Choose a file in it.");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        return source.drained();
      }
      if (Files.size(file) > Limits.FILE_BYTES) {
        throw source.fault("the file is larger than the limit of 4 GiB. Split it.");
      }
      return source;
    } catch (IOException failure) {
      throw source.fault(failure);
    }
  }

  private Source drained() throws IOException {
    // Java 21's own file streams seek in readNBytes, which a pipe refuses.
    try (InputStream stream = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      byte[] bytes = stream.readNBytes(Limits.PIPE_BYTES);
      if (stream.read() >= 0) {
        throw fault("more than the limit of 256 MiB came through a pipe. Save it as a file.");
      }
      return new Source(name, null, bytes);
    }
  }

  String name() {
    return name;
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  InputStream open() throws IOException {
    return file == null ? new ByteArrayInputStream(content) : Files.newInputStream(file);
  }

  InputException fault(String message) {
    return new InputException(name + ": " + message);
  }

  InputException fault(int line, String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }

  InputException fault(IOException failure) {
    return fault(
        switch (failure) {
          case NoSuchFileException absent -> "there is no such file. Check its name and folder.";
          case AccessDeniedException denied -> "you may not read this file. Check its permissions.";
          default -> "it cannot be read (" + failure.getMessage() + "). Copy or export it again.";
        });
  }
}
