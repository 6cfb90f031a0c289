package org.stanton.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A whole {@code ./stanton study} of the cylinder into a CSV: its time and its peak of memory. */
@State(Scope.Benchmark)
public class StudySizeBenchmark {
  @Param({"100000", "1000000"})
  public int points;

  @Benchmark
  @Once
  public void sweep(ColdStartBenchmark.Memory memory) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      memory.watch(
          List.of(
              Path.of(System.getProperty("stanton.checkout"), "stanton").toString(),
              "study",
              "cylinder-smooth",
              "--vary",
              "stream.speed=1..25:" + points,
              "--out",
              scratch.file("rows.csv").toString()),
          Path.of(System.getProperty("stanton.checkout"), "releng/benchmarks/target/run/home"));
    }
  }
}
