package org.stanton.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** An X server of its own and a home with the probe of {@code releng/probe}, for real windows. */
final class Desktop implements AutoCloseable {
  private final Path install = Path.of(System.getProperty("stanton.install"));
  private final Path folder;
  private final Path home;
  private final Process server;
  private final String display;

  Desktop() throws IOException {
    Path releng = Path.of(System.getProperty("stanton.checkout"), "releng");
    Path probe = releng.resolve("probe");
    // The benchmarks of one run share it, so that only the first start has to fill its cache.
    home = releng.resolve("benchmarks/target/run/window-home");
    folder = Files.createTempDirectory("stanton-desktop");
    server = new ProcessBuilder(probe.resolve("display").toString()).start();
    display = Objects.requireNonNull(server.inputReader().readLine(), "No X server started.");
    List<String> build = List.of(probe.resolve("install") + "", install + "", home + "");
    if (!Files.exists(home) && start(build).onExit().join().exitValue() != 0) {
      throw new IOException("The probe does not build.");
    }
  }

  Path folder() {
    return folder;
  }

  /** Starts Stanton, and returns when its window is ready. */
  Process openStanton(String... cases) throws IOException {
    return open(Stream.concat(Stream.of(install + "/stanton", "open"), Stream.of(cases)).toList());
  }

  /** Starts a program, and returns when it says that its window is ready. */
  Process open(List<String> command) throws IOException {
    Process window = start(command);
    answer(window);
    return window;
  }

  /** The probe's answer to a command. */
  static String ask(Process window, String command) throws IOException {
    window.outputWriter().append(command).append('\n').flush();
    return answer(window);
  }

  @Override
  public void close() throws IOException {
    server.getOutputStream().close();
    start(List.of("rm", "-rf", folder.toString())).onExit().join();
  }

  private static String answer(Process window) throws IOException {
    String line = window.inputReader().readLine();
    if (line == null || !line.startsWith("ok")) {
      throw new IOException("The window answered: " + line);
    }
    return line.substring("ok".length()).strip();
  }

  private Process start(List<String> command) throws IOException {
    var builder = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
    builder.environment().remove("WAYLAND_DISPLAY");
    builder
        .environment()
        .putAll(
            Map.of(
                "DISPLAY",
                display,
                "NO_AT_BRIDGE",
                "1",
                "STANTON_HOME",
                home.toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    return builder.start();
  }
}
