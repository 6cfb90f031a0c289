package org.stanton.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.stanton.data.Table;
import org.stanton.data.Tables;

/** Ten times the rows should take ten times as long, and a number little more than its 8 bytes. */
@State(Scope.Benchmark)
public class TableRowsBenchmark {
  private Scratch scratch;

  /** The bytes are all that is allocated, garbage too, which bounds the peak. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Cost {
    public double timesAMillionRows;
    public double bytesPerNumber;
  }

  @Setup
  public void write() throws IOException {
    scratch = new Scratch();
    TableBenchmark.writeLog(scratch.file("short.csv"), 1_000_000, 6);
    TableBenchmark.writeLog(scratch.file("long.csv"), 10_000_000, 6);
  }

  @TearDown
  public void remove() throws IOException {
    scratch.close();
  }

  @Benchmark
  @Once
  public void byTurns(Cost cost) throws Exception {
    cost.timesAMillionRows = Turns.ratio(() -> read("long.csv"), () -> read("short.csv"));
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    Table table = read("long.csv");
    cost.bytesPerNumber =
        (threads.getCurrentThreadAllocatedBytes() - before) / (2.0 * table.rows());
  }

  private Table read(String name) {
    return Tables.read(scratch.file(name));
  }
}
