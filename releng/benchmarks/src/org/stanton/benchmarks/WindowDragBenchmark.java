package org.stanton.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** From one step of a drag in the real window to the painting of its result. */
@State(Scope.Benchmark)
public class WindowDragBenchmark {
  @Param(Examples.EACH_WITH_HANDLE)
  public String example;

  private Desktop desktop;
  private Process window;

  @Setup
  public void open() throws IOException {
    desktop = new Desktop();
    window = desktop.openStanton(example);
    Desktop.ask(window, "settle");
  }

  @Benchmark
  public String step() throws IOException {
    return Desktop.ask(window, "step");
  }

  @TearDown
  public void close() throws IOException {
    // Or the next window would offer to recover the edits.
    Desktop.ask(window, "discard");
    window.destroy();
    window.onExit().join();
    desktop.close();
  }
}
