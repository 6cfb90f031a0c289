package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program to run as a user would, by default with no display and in the barest locale. */
record Command(List<String> words, Map<String, String> variables, Path folder) {
  static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Spares a short run of Java the optimising compiler, which would take a core from others. */
  static final String BRIEF = "-XX:TieredStopAtLevel=1";

  /** How a program ended. */
  record Ending(int code, String out, String err) {
    String succeeded() {
      assertEquals(0, code, this::toString);
      return out;
    }

    void assertRefused(int expectedCode, String reason) {
      assertEquals(expectedCode, code, this::toString);
      assertTrue(err.contains(reason), this::toString);
      assertFalse(err.contains("\tat "), this::toString);
    }
  }

  /** A program that may still run. Closing it kills it. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {
    Ending await() {
      try (Running self = this) {
        assertTrue(
            self.process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), () -> Folders.read(err));
        return new Ending(process.exitValue(), Folders.read(out), Folders.read(err));
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      out.toFile().delete();
      err.toFile().delete();
    }
  }

  static Command of(Object... words) {
    var variables = new HashMap<>(System.getenv());
    variables.keySet().removeIf(name -> name.matches("STANTON_.*|.*DISPLAY|LANG|MAVEN_.*"));
    variables.put("LC_ALL", "C");
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    return new Command(List.of(), variables, Path.of(System.getProperty("java.io.tmpdir")))
        .and(words);
  }

  /** A tool of the JDK. */
  static Command java(String tool, Object... arguments) {
    return of(Path.of(System.getProperty("java.home"), "bin", tool))
        .and(arguments)
        .with("LC_ALL", "C.UTF-8");
  }

  Command and(Object... more) {
    Stream<String> added = Arrays.stream(more).map(Object::toString);
    return new Command(Stream.concat(words.stream(), added).toList(), variables, folder);
  }

  Command with(String variable, Object value) {
    var changed = new HashMap<>(variables);
    changed.put(variable, value.toString());
    return new Command(words, changed, folder);
  }

  Command in(Path workingFolder) {
    return new Command(words, variables, workingFolder);
  }

  Running start() {
    try {
      Path out = Files.createTempFile("stanton", ".out");
      Path err = Files.createTempFile("stanton", ".err");
      var builder = new ProcessBuilder(words).directory(folder.toFile());
      builder.environment().clear();
      builder.environment().putAll(variables);
      builder.redirectInput(new File("/dev/null"));
      builder.redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Running(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Ending run() {
    return start().await();
  }

  /** Its standard output. */
  String succeeds() {
    return run().succeeded();
  }
}
