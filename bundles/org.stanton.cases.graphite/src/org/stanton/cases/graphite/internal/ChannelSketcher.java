package org.stanton.cases.graphite.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stanton.core.result.Column;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.core.sketch.Drive;
import org.stanton.core.sketch.Fill;
import org.stanton.core.sketch.Flow;
import org.stanton.core.sketch.Point;
import org.stanton.core.sketch.Side;
import org.stanton.core.sketch.Sketch;
import org.stanton.core.sketch.Sketcher;
import org.stanton.core.sketch.Stroke;
import org.stanton.core.sketch.View;
import org.stanton.model.Inputs;

/** Draws the channel along its axis, with the bore as it stands in the result or its frame. */
public final class ChannelSketcher implements Sketcher {
  /** The jet's outline is an illustration: the method has no width for it. */
  private static final double JET_SPREAD = 0.06;

  @Override
  public Sketch sketch(Inputs inputs, Optional<Result> result) {
    double length = inputs.number("channel.length");
    double radius = inputs.number("channel.diameter") / 2;
    double outer = inputs.number("channel.outerDiameter") / 2;
    double lead = 0.18 * length;
    List<Point> bore = bore(result, length, radius, outer);
    View.Builder view = View.titled("").scale(View.Scale.MAGNIFIABLE);
    view.area("stream", Fill.GAS, Point.rectangle(-lead, -radius, 0, radius))
        .area("stream", Fill.GAS, Point.between(bore, Point.mirrored(bore)));
    if (inputs.has("slot")) {
      addSlot(view, inputs, bore, lead);
    }
    view.mirrored(
        half ->
            half.area("", Fill.OTHER_SOLID, Point.rectangle(-lead, radius, 0, outer))
                .area("wall", Fill.SOLID, Point.between(bore, Point.path(0, outer, length, outer)))
                .line("channel", Stroke.DASHED, Point.path(0, radius, length, radius))
                .surface("wall", "wall", bore));
    String wall = inputs.text("wall.material").equals("dry-ice") ? "Dry ice" : "Graphite";
    if (inputs.number("stream.speed") > 0) {
      view.arrow("stream", Flow.GAS, Point.at(-0.9 * lead, 0), Point.at(-0.1 * lead, 0));
    }
    view.axis(-1.2 * lead, 1.04 * length)
        .label("stream", "{gas.composition}\n{stream.speed}", Point.at(-0.9 * lead, 0), Side.LEFT)
        .label("wall", wall + "\n" + heating(inputs), Point.at(0.45 * length, outer), Side.ABOVE)
        .dimension("channel.length", "", Point.at(0, -outer), Point.at(length, -outer), Side.BELOW)
        .dimension(
            "channel.diameter",
            "Ø",
            Point.at(length, -radius),
            Point.at(length, radius),
            Side.RIGHT)
        .dimension(
            "channel.outerDiameter",
            "Ø",
            Point.at(length, -outer),
            Point.at(length, outer),
            Side.RIGHT)
        .handle(Point.at(length, 0), Drive.alongX("channel.length", 1))
        .handle(Point.at(length, radius), Drive.alongY("channel.diameter", 2))
        .handle(Point.at(length, outer), Drive.alongY("channel.outerDiameter", 2));
    if (result.isPresent()) {
      view.label(
          "", "After {elapsedTime}\n{massLost} lost", bore.get(bore.size() * 4 / 5), Side.ABOVE);
      addBurnThrough(view, result.get(), outer);
    }
    return Sketch.of(view.build());
  }

  private static String heating(Inputs inputs) {
    return switch (inputs.text("wall.heating")) {
      case "heater" -> "Heater {wall.heaterPower}";
      case "none" -> "{wallTemperature}";
      default -> {
        if (inputs.has("wall.temperatures")) {
          yield "Mean {wallTemperature}";
        }
        yield inputs.has("wall.exitTemperature")
            ? "{wall.temperature} to {wall.exitTemperature}"
            : "{wall.temperature}";
      }
    };
  }

  private static void addSlot(View.Builder view, Inputs inputs, List<Point> bore, double lead) {
    double radius = inputs.number("channel.diameter") / 2;
    double length = inputs.number("channel.length");
    double height = inputs.number("slot.height");
    double lip = radius - height;
    double spread = Math.max(Math.min(lip, 0.2 * radius), lip - JET_SPREAD * length);
    double middle = radius - height / 2;
    List<Point> wall = new ArrayList<>(Point.path(-lead, radius, 0, radius));
    wall.addAll(bore);
    view.mirrored(
            half ->
                half.area(
                        "slot",
                        Fill.COLD_GAS,
                        Point.between(wall, Point.path(-lead, lip, 0, lip, length, spread)))
                    .area("slot", Fill.BODY, Point.rectangle(-lead, lip - 0.05 * radius, 0, lip))
                    .arrow(
                        "slot",
                        Flow.COLD,
                        Point.at(-0.5 * lead, middle),
                        Point.at(0.12 * length, middle))
                    .arrow(
                        "slot",
                        Flow.COLD,
                        Point.at(0.6 * length, (radius + spread) / 2 + 0.15 * (lip - spread)),
                        Point.at(0.7 * length, (radius + spread) / 2 + 0.1 * (lip - spread))))
        .label(
            "slot",
            "Slot {slot.speed}\n{slot.composition}",
            Point.at(-0.6 * lead, middle),
            Side.ABOVE)
        .dimension("slot.height", "", Point.at(-lead, -radius), Point.at(-lead, -lip), Side.LEFT)
        .handle(Point.at(0, lip), Drive.alongY("slot.height", -1));
  }

  private static void addBurnThrough(View.Builder view, Result result, double outer) {
    OptionalDouble time = value(result, "burnThroughTime");
    OptionalDouble place = value(result, "burnThroughPlace");
    if (time.isPresent() && place.isPresent() && time.equals(value(result, "elapsedTime"))) {
      Point hole = Point.at(place.getAsDouble(), outer);
      view.marker(hole).label("", "Burnt through", hole, Side.ABOVE);
    }
  }

  private static OptionalDouble value(Result result, String name) {
    return result.findScalar(name).map(Scalar::value).orElse(OptionalDouble.empty());
  }

  /** The result may be that of earlier inputs, so its recession is fitted into the present wall. */
  private static List<Point> bore(
      Optional<Result> result, double length, double radius, double outer) {
    List<Point> points = new ArrayList<>();
    Optional<Profile> wall =
        result
            .flatMap(solved -> solved.findProfile("wall"))
            .filter(profile -> profile.findColumn("recession").isPresent());
    if (wall.isPresent()) {
      Column recession = wall.get().column("recession");
      for (int row = 0;
          row < recession.size() && wall.get().coordinate().value(row) < length;
          row++) {
        points.add(
            Point.at(
                wall.get().coordinate().value(row),
                radius + Math.min(recession.value(row), Math.max(0, outer - radius))));
      }
    }
    if (points.isEmpty()) {
      return Point.path(0, radius, length, radius);
    }
    points.addFirst(Point.at(0, points.getFirst().y()));
    points.add(Point.at(length, points.getLast().y()));
    return points;
  }
}
