package org.stanton.lab.piv.internal;

import static org.stanton.testkit.RandomCases.pick;

import java.util.SplittableRandom;
import org.stanton.model.Inputs;

/** The random settings that images and vector files share. */
final class RandomProbes {
  private RandomProbes() {}

  /** Perhaps adds a line and a wake, on or near a field that reaches this far from the origin. */
  static void add(Inputs inputs, double size, SplittableRandom random) {
    inputs.set("statistics.useReplaced", pick(random, "true", "false"));
    inputs.set("statistics.shown", pick(random, "speed", "u", "v", "vorticity"));
    if (random.nextBoolean()) {
      for (String end : new String[] {"startX", "startY", "endX", "endY"}) {
        inputs.set("lines.1." + end, size * random.nextDouble(-0.2, 1.2));
      }
    }
    if (random.nextBoolean()) {
      inputs.set("wake.x", size * random.nextDouble(-0.2, 0.5));
      inputs.set("wake.y", size * random.nextDouble());
      inputs.set("wake.diameter", size * random.nextDouble(0.02, 0.4));
      inputs.set(
          "wake.direction",
          random.nextBoolean() ? 90 * random.nextInt(4) : random.nextDouble(-360, 360));
      inputs.set("wake.station", size * random.nextDouble(0.1, 1));
      inputs.set("wake.speed", random.nextDouble(0.1, 30));
    }
  }
}
