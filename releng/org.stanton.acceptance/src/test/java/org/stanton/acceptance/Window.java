package org.stanton.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The product's real window with the probe of {@code releng/probe} in it. Closing it kills it. */
final class Window implements AutoCloseable {
  private static final Path PROBE = Checkout.ROOT.resolve("releng/probe");

  private final Path log;
  private final Process process;

  /** An X server with a window manager. */
  record Screen(Process process, String name) implements AutoCloseable {
    static Screen of(String size) throws IOException {
      Process process = spawn(Command.of(PROBE.resolve("display"), size));
      return new Screen(
          process, Objects.requireNonNull(process.inputReader().readLine(), "No X server"));
    }

    @Override
    public void close() throws IOException {
      process.getOutputStream().close();
      process.onExit().join();
    }
  }

  /** Runs a command that opens the window of a product, which has the probe. */
  Window(Product product, Screen screen, Command command) throws IOException {
    log = product.home().resolve("workspace/.metadata/.log");
    process = spawn(command.with("DISPLAY", screen.name()).with("NO_AT_BRIDGE", 1));
    assertEquals("ready", answer());
  }

  static Product withProbe(Product product) {
    Command.of(PROBE.resolve("install"), product.folder(), product.home())
        .with("LC_ALL", "C.UTF-8")
        .succeeds();
    return product;
  }

  /** Gives the probe these commands, and returns its answer to the last. */
  String run(String... commands) throws IOException {
    String answer = "";
    for (String command : commands) {
      process.outputWriter(StandardCharsets.UTF_8).append(command).append('\n').flush();
      answer = answer();
    }
    return answer;
  }

  double scalar(String name) throws IOException {
    return Double.parseDouble(run("settle", "scalar " + name));
  }

  /** Quits by the keyboard, with nothing unsaved. */
  void quit() throws IOException {
    process.outputWriter(StandardCharsets.UTF_8).append("key ctrl+q\n").flush();
    assertEquals(0, process.onExit().orTimeout(1, TimeUnit.MINUTES).join().exitValue());
  }

  /** Also demands that the error log has stayed empty. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    String logged = Files.exists(log) ? Folders.read(log) : "";
    log.toFile().delete();
    assertEquals("", logged);
  }

  private String answer() throws IOException {
    BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
    String line =
        CompletableFuture.supplyAsync(
                () -> lines.lines().findFirst().orElse("The window has ended."))
            .completeOnTimeout("The window hangs.", Command.PATIENCE.toSeconds(), TimeUnit.SECONDS)
            .join();
    assertTrue(line.startsWith("ok"), line);
    return line.substring("ok".length()).strip();
  }

  private static Process spawn(Command command) throws IOException {
    var builder = new ProcessBuilder(command.words()).directory(command.folder().toFile());
    builder.environment().clear();
    builder.environment().putAll(command.variables());
    return builder.redirectError(Redirect.DISCARD).start();
  }
}
