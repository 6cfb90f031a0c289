package org.stanton.data.internal;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Instruments may write the same times again before each channel. */
final class RepeatedTimes {
  private RepeatedTimes() {}

  /** Leaves out each of these fields of times that repeats the first of them. */
  static void ignore(Body body, IntPredicate isTime) {
    int[] indices = IntStream.range(0, body.fields.length - 1).filter(isTime).toArray();
    for (int each = 1; each < indices.length; each++) {
      Values first = body.fields[indices[0]].values;
      Values times = body.fields[indices[each]].values;
      Values channel = body.fields[indices[each] + 1].values;
      body.fields[indices[each]].ignored =
          IntStream.range(0, first.size())
              .allMatch(
                  row ->
                      times.get(row) == first.get(row)
                          || Double.isNaN(times.get(row))
                              && row < channel.size()
                              && Double.isNaN(channel.get(row)));
    }
  }
}
