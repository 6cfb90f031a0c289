package org.stanton.benchmarks;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.jtransforms.fft.FloatFFT_2D;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.stanton.core.Catalog;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.lab.piv.internal.correlation.StripCorrelator;
import org.stanton.lab.piv.internal.image.GreyImage;
import org.stanton.lab.piv.internal.image.SyntheticImages;
import org.stanton.model.Inputs;

/** A pair of 1024 × 512 px, from its files to vectors, with passes of 64, 32 and 32 px. */
@State(Scope.Benchmark)
public class PivBenchmark {
  private static final int WIDTH = 1024;
  private static final int HEIGHT = 512;
  private static final int SIDE = 32;
  private static final int COLUMNS = 63;

  private Scratch scratch;
  private List<GreyImage> pair;
  private Inputs inputs;
  private SolverEntry solver;

  /** OpenPIV with the same passes, overlap and symmetric deformation. */
  @State(Scope.Benchmark)
  public static class Peer {
    private Python python;

    @Setup
    public void start(PivBenchmark task) throws IOException {
      python =
          new Python(
              """
          import numpy
          from openpiv import tools, windef
          settings = windef.PIVSettings()
          settings.windowsizes, settings.overlap, settings.num_iterations = (64, 32, 32), (32, 16, 16), 3
          settings.deformation_method = "symmetric"
          def work() -> float:
              x, y, u, v, flags = windef.simple_multipass(tools.imread(%s), tools.imread(%s), settings)
              return float(numpy.median(numpy.hypot(u, v)))
          """
                  .formatted(task.scratch.quoted("0.bmp"), task.scratch.quoted("1.bmp")));
      if (Math.abs(python.work() - task.pair()) > 0.1) {
        throw new IllegalStateException("The two programs find different shifts.");
      }
    }

    @TearDown
    public void stop() {
      python.close();
    }
  }

  /** The heap that is in use as the last pair of a series is reached. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Heap {
    public double megabytesAtPair10;
    public double megabytesAtPair100;
  }

  @Setup
  public void write() throws IOException {
    scratch = new Scratch();
    pair =
        SyntheticImages.pair(
            WIDTH, HEIGHT, (x, y) -> new double[] {3 + Math.sin(y / 80), Math.sin(x / 80)}, 1);
    for (int frame = 0; frame < 2; frame++) {
      BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
      for (int y = 0; y < HEIGHT; y++) {
        image.getRaster().setPixels(0, y, WIDTH, 1, pair.get(frame).rows()[y]);
      }
      ImageIO.write(image, "bmp", scratch.file(frame + ".bmp").toFile());
    }
    inputs = pairs(1);
    solver = Catalog.installed().solverFor(inputs);
  }

  private Inputs pairs(int count) {
    IntFunction<String> names = frame -> (scratch.file(frame + ".bmp") + ";").repeat(count);
    return Catalog.installed()
        .open("piv-images")
        .inputs()
        .with("images.first", names.apply(0))
        .with("images.second", names.apply(1));
  }

  @TearDown
  public void remove() throws IOException {
    scratch.close();
  }

  @Benchmark
  @Against("openPiv")
  public double pair() {
    return Runner.run(inputs, solver, Progress.NONE).orThrow().value("medianShift");
  }

  @Benchmark
  @NeedsPython("openpiv.windef")
  public double openPiv(Peer peer) throws IOException {
    return peer.python.work();
  }

  @Benchmark
  public double twelvePairs() {
    return Runner.run(pairs(12), solver, Progress.NONE).orThrow().value("medianShift");
  }

  /** On all cores. The heap holds the frames in hand too, so it wanders by a pair or two. */
  @Benchmark
  @Against("twelvePairs")
  public double tenTimesThePairs(Heap heap) {
    Progress watcher =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void report(double fraction, String activity) {
            if (activity.startsWith("Pair 10 ")) {
              heap.megabytesAtPair10 = usedMegabytes();
            } else if (activity.startsWith("Pair 100 ")) {
              heap.megabytesAtPair100 = usedMegabytes();
            }
          }
        };
    return Runner.run(pairs(120), solver, watcher).orThrow().value("medianShift");
  }

  private static double usedMegabytes() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
  }

  /** The correlation planes of one pass. */
  @Benchmark
  @Against("libraryTransforms")
  public float ownTransforms() {
    StripCorrelator correlator = new StripCorrelator(SIDE, SIDE / 2, COLUMNS);
    float sum = 0;
    for (int top = 0; top + SIDE <= HEIGHT; top += SIDE / 2) {
      correlator.correlate(pair.get(0).rows(), pair.get(1).rows(), top);
      sum += correlator.at(0, 0, 0);
    }
    return sum;
  }

  /** The three real transforms of each window of that pass in JTransforms, without the product. */
  @Benchmark
  public float libraryTransforms() {
    FloatFFT_2D transform = new FloatFFT_2D(SIDE, SIDE);
    float[] window = new float[SIDE * SIDE];
    float sum = 0;
    for (int top = 0; top + SIDE <= HEIGHT; top += SIDE / 2) {
      for (int column = 0; column < COLUMNS; column++) {
        for (GreyImage frame : pair) {
          for (int y = 0; y < SIDE; y++) {
            System.arraycopy(frame.rows()[top + y], column * SIDE / 2, window, y * SIDE, SIDE);
          }
          transform.realForward(window);
        }
        transform.realInverse(window, false);
        sum += window[0];
      }
    }
    return sum;
  }
}
