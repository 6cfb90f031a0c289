package org.stanton.cases.graphite.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stanton.cases.graphite.internal.burning.Solid;
import org.stanton.cases.graphite.internal.flow.Channel;
import org.stanton.cases.graphite.internal.flow.Feed;
import org.stanton.cases.graphite.internal.flow.Method;
import org.stanton.cases.graphite.internal.flow.Slot;
import org.stanton.cases.graphite.internal.flow.Streams;
import org.stanton.cases.graphite.internal.surface.Carbon;
import org.stanton.cases.graphite.internal.surface.Surface;
import org.stanton.physics.validity.Warning;

/**
 * A case as plain values.
 *
 * @param temperatures of each ring at the start, K
 * @param heaterPower W/m, if it is given and the temperature follows from it
 * @param duration s
 */
record Setup(
    Streams streams,
    Surface surface,
    Solid solid,
    Method method,
    double[] temperatures,
    OptionalDouble heaterPower,
    double duration) {

  static Warning ignored(String input, String reason) {
    return Warning.of("ignored", input + " has no effect: " + reason + ".").about(input);
  }

  Channel channel() {
    return streams.channel();
  }

  /**
   * Whether the slot's gas is poorer in oxidiser than the stream from which it shields graphite.
   */
  boolean hasCurtain() {
    return surface instanceof Carbon
        && Carbon.diffusionLimit(streams.leadingGas())
            < Carbon.diffusionLimit(streams.centralGas()) * (1 - 1e-9);
  }

  /** The same streams with the central gas in the slot. */
  Streams withoutCurtain() {
    Optional<Slot> open =
        streams
            .slot()
            .map(
                slot ->
                    new Slot(
                        new Feed(
                            streams.central().gas(),
                            slot.feed().temperature(),
                            slot.feed().speed()),
                        slot.height()));
    return new Streams(channel(), streams.pressure(), streams.central(), open, method.sutherland());
  }
}
