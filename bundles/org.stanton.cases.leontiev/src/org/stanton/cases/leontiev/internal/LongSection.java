package org.stanton.cases.leontiev.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stanton.core.result.Result;
import org.stanton.core.sketch.Drive;
import org.stanton.core.sketch.Fill;
import org.stanton.core.sketch.Flow;
import org.stanton.core.sketch.Point;
import org.stanton.core.sketch.Side;
import org.stanton.core.sketch.Stroke;
import org.stanton.core.sketch.View;
import org.stanton.model.Inputs;

/**
 * The section along the axis. What has a dimension is to scale. The method needs no lengths for the
 * receiver, nozzle and diffuser, so they are drawn in proportion to the channel.
 */
final class LongSection {
  /** The shell's thickness over its radius. */
  private static final double SHELL_SHARE = 0.09;

  /** How far the arrows of the jacket's ports reach, over the outer radius. */
  private static final double PORT_REACH = 1.12;

  private static final int CURVE_STEPS = 24;

  private final Inputs inputs;
  private final Geometry geometry;
  private final Optional<Result> result;
  private final double length;
  private final double throat;
  private final double shell;
  private final double outside;
  private final double receiverRadius;
  private final double receiverStart;
  private final double nozzleStart;
  private final double throatPlace;
  private final double diffuserEnd;
  private final double diffuserRadius;
  private final double port;

  LongSection(Inputs inputs, Geometry geometry, Optional<Result> result) {
    this.inputs = inputs;
    this.geometry = geometry;
    this.result = result;
    length = geometry.length();
    throat = inputs.number("nozzle.throatDiameter") / 2;
    shell = geometry.shellDiameter() / 2;
    double widest =
        Math.max(
            Math.max(shell, throat),
            geometry.contour().bores().getMax() / 2 + geometry.thickness());
    outside = widest * (1 + SHELL_SHARE);
    receiverRadius = widest;
    double unit = Math.max(length, 12 * widest);
    receiverStart = -0.33 * unit;
    nozzleStart = -0.24 * unit;
    throatPlace = -0.15 * unit;
    diffuserEnd = length + 0.15 * unit;
    diffuserRadius = Math.min(widest, 1.6 * bore(length));
    port = 0.04 * length;
  }

  View view() {
    View.Builder view = View.titled("").scale(View.Scale.MAGNIFIABLE);
    view.mirrored(
        half -> {
          drawGas(half);
          drawSolids(half);
          drawArrows(half);
        });
    view.axis(receiverStart, diffuserEnd);
    drawShock(view);
    label(view);
    dimension(view);
    return view.build();
  }

  private double bore(double x) {
    return geometry.bore(x) / 2;
  }

  /** The middle of the free gap between the wall with its fins and the shell. */
  private double gapMiddle(double x) {
    return (bore(x) + geometry.thickness() + geometry.fins().height() + shell) / 2;
  }

  private static List<Point> curve(double from, double to, DoubleUnaryOperator radius) {
    return IntStream.rangeClosed(0, CURVE_STEPS)
        .mapToDouble(step -> from + (to - from) * step / CURVE_STEPS)
        .mapToObj(x -> Point.at(x, radius.applyAsDouble(x)))
        .toList();
  }

  private List<Point> alongWall(double offset) {
    return geometry.contour().corners().stream().map(x -> Point.at(x, bore(x) + offset)).toList();
  }

  private double nozzleRadius(double x) {
    boolean converging = x < throatPlace;
    double share = (x - throatPlace) / ((converging ? nozzleStart : 0) - throatPlace);
    return throat
        + ((converging ? receiverRadius : bore(0)) - throat) * (1 - Math.cos(Math.PI * share)) / 2;
  }

  private static List<Point> upTo(List<Point> contour, double radius) {
    return Point.between(
        contour, Point.path(contour.getFirst().x(), radius, contour.getLast().x(), radius));
  }

  private List<Point> nozzle() {
    return curve(nozzleStart, 0, this::nozzleRadius);
  }

  private List<Point> diffuser() {
    return Point.path(length, bore(length), diffuserEnd, diffuserRadius);
  }

  private void drawGas(View.Builder half) {
    half.area("receiver", Fill.GAS, Point.rectangle(receiverStart, 0, nozzleStart, receiverRadius))
        .area("nozzle", Fill.GAS, upTo(nozzle(), 0))
        .area("jacket", Fill.COLD_GAS, upTo(alongWall(0), outside))
        .area("channel", Fill.HOT_GAS, upTo(alongWall(0), 0))
        .area("diffuser", Fill.HOT_GAS, upTo(diffuser(), 0));
  }

  private void drawSolids(View.Builder half) {
    double thickness = geometry.thickness();
    boolean permeable = inputs.has("permeableWall");
    half.area(
            "receiver",
            Fill.SOLID,
            Point.rectangle(receiverStart, receiverRadius, nozzleStart, outside))
        .area("nozzle", Fill.OTHER_SOLID, upTo(nozzle(), outside))
        .area("diffuser", Fill.OTHER_SOLID, upTo(diffuser(), outside))
        .area("jacket", Fill.SOLID, Point.rectangle(port, shell, length - port, outside));
    if (inputs.has("fins")) {
      half.area(
          "fins",
          Fill.BODY,
          Point.between(alongWall(thickness), alongWall(thickness + geometry.fins().height())));
    }
    if (inputs.has("enhancement")) {
      for (int rib = 1; rib < CURVE_STEPS; rib++) {
        double x = length * rib / CURVE_STEPS;
        double foot = bore(x) + thickness;
        half.area(
            "enhancement",
            Fill.BODY,
            Point.rectangle(x - port / 12, foot, x + port / 12, foot + (shell - foot) / 5));
      }
    }
    half.area(
            permeable ? "permeableWall" : "wall",
            permeable ? Fill.POROUS : Fill.SOLID,
            Point.between(alongWall(0), alongWall(thickness)))
        .surface("wall", WallProfile.NAME, alongWall(0));
  }

  private void drawArrows(View.Builder half) {
    double run = nozzleStart - receiverStart;
    half.arrow(
            "receiver",
            Flow.GAS,
            Point.at(receiverStart + 0.2 * run, receiverRadius / 2),
            Point.at(nozzleStart - 0.1 * run, receiverRadius / 2))
        .arrow(
            "diffuser",
            Flow.HOT,
            Point.at(diffuserEnd - 0.6 * run, diffuserRadius / 2),
            Point.at(diffuserEnd + 0.2 * run, diffuserRadius / 2));
    boolean counter = DesignReader.isCounterFlow(inputs);
    for (double share : List.of(0.19, 0.44, 0.86)) {
      double from = (share - 0.045) * length;
      double to = (share + 0.045) * length;
      half.arrow("channel", Flow.HOT, Point.at(from, bore(from) / 2), Point.at(to, bore(to) / 2));
      Point left = Point.at(from, gapMiddle(from));
      Point right = Point.at(to, gapMiddle(to));
      half.arrow("jacket", Flow.COLD, counter ? right : left, counter ? left : right);
    }
    half.arrow(
            inputs.has("secondSupply") ? "secondSupply" : "jacket",
            Flow.GAS,
            Point.at(inletPort(), PORT_REACH * outside),
            Point.at(inletPort(), 0.94 * shell))
        .arrow(
            "jacket",
            Flow.COLD,
            Point.at(length - inletPort(), 0.94 * shell),
            Point.at(length - inletPort(), PORT_REACH * outside));
    if (inputs.has("permeableWall")) {
      drawSeepage(half);
    }
  }

  private double inletPort() {
    return DesignReader.isCounterFlow(inputs) ? length - port / 2 : port / 2;
  }

  private void drawSeepage(View.Builder half) {
    for (double share : List.of(0.1, 0.28, 0.62, 0.78)) {
      double x = share * length;
      double flux =
          inputs.text("permeableWall.law").equals("given")
              ? inputs.number("permeableWall.massFlux")
              : result
                  .flatMap(it -> it.findProfile(WallProfile.NAME))
                  .filter(wall -> wall.findColumn("wallMassFlux").isPresent())
                  .map(wall -> wall.at("wallMassFlux", x).orElse(0))
                  .orElse(0.0);
      Point outer = Point.at(x, gapMiddle(x));
      Point inner = Point.at(x, 0.7 * bore(x));
      if (flux != 0) {
        half.arrow("permeableWall", Flow.GAS, flux > 0 ? outer : inner, flux > 0 ? inner : outer);
      }
    }
  }

  private void drawShock(View.Builder view) {
    double regime =
        result
            .flatMap(it -> it.findScalar("regime"))
            .map(scalar -> scalar.value().orElse(0))
            .orElse(0.0);
    double x;
    double radius;
    switch (Regime.of(regime)) {
      case SHOCK_IN_CHANNEL -> {
        x = (regime - 2) * length;
        radius = bore(x);
      }
      case SHOCK_IN_NOZZLE -> {
        radius = Math.sqrt(throat * throat + (regime - 1) * (bore(0) * bore(0) - throat * throat));
        x = throatPlace * (1 - Math.acos(1 - 2 * (radius - throat) / (bore(0) - throat)) / Math.PI);
      }
      default -> {
        return;
      }
    }
    view.line("diffuser", Stroke.FEATURE, Point.path(x, -radius, x, radius))
        .label("diffuser", "Shock\n{shockPosition}", Point.at(x, 0), Side.HERE);
  }

  private void label(View.Builder view) {
    Point inlet = Point.at(inletPort(), PORT_REACH * outside);
    above(
        view,
        "receiver",
        "Receiver\n{receiver.pressure}, {receiver.temperature}",
        Point.at(0.7 * receiverStart + 0.3 * nozzleStart, 0.75 * receiverRadius));
    above(
        view, "nozzle", "Nozzle\n{massFlow}", Point.at(0.9 * throatPlace, (throat + outside) / 2));
    above(
        view,
        "jacket",
        change("cooling", "Cooled by", "Cooling"),
        Point.at(length - inlet.x(), inlet.y()));
    above(
        view,
        "channel",
        "Channel\nto Mach {exitMach}",
        Point.at(0.66 * length, 0.7 * bore(0.66 * length)));
    above(
        view,
        "diffuser",
        change("heating", "Heated by", "Heating"),
        Point.at(0.15 * length + 0.85 * diffuserEnd, 0.7 * diffuserRadius));
    if (inputs.has("secondSupply")) {
      above(view, "secondSupply", "Second supply\n{jacket.massFlow}", inlet);
    } else {
      above(view, "jacket", "Jacket\n{jacket.massFlow}", inlet);
    }
    Point onWall = Point.at(0.36 * length, bore(0.36 * length) + geometry.thickness() / 2);
    if (inputs.has("permeableWall")) {
      above(view, "permeableWall", "Permeable wall\n{wallMassFlow}", onWall);
    } else {
      above(
          view,
          "wall",
          (inputs.has("fins") ? "Wall, {fins.count} fins" : "Wall") + "\n{heatFlow}",
          onWall);
    }
  }

  /** A real gas cools as it expands, and "Heated by -22 °C" would read as a mistake. */
  private String change(String scalar, String verb, String noun) {
    boolean isReversed =
        result
            .flatMap(it -> it.findScalar(scalar))
            .filter(it -> it.value().orElse(0) < 0)
            .isPresent();
    return (isReversed ? noun : verb) + "\n{" + scalar + "}";
  }

  /** One row of labels leaves most of a low canvas to the tube. */
  private static void above(View.Builder view, String part, String text, Point at) {
    view.label(part, text, at, Side.ABOVE);
  }

  private void dimension(View.Builder view) {
    diameter(view, "nozzle.throatDiameter", Point.at(throatPlace, throat));
    if (!inputs.has(Contour.TABLE)) {
      diameter(view, "channel.inletDiameter", Point.at(0, bore(0)));
      diameter(view, "channel.outletDiameter", Point.at(length, bore(length)));
    }
    diameter(view, "jacket.diameter", Point.at(0.74 * length, shell));
    Point inside = Point.at(length, -bore(length));
    view.dimension("wall.thickness", "", inside, inside.plus(0, -geometry.thickness()), Side.RIGHT)
        .handle(belowWall(0.92, 0), Drive.alongY("wall.thickness", -1))
        .dimension(
            "channel.length", "", Point.at(0, -outside), Point.at(length, -outside), Side.BELOW)
        .handle(Point.at(length, -outside), Drive.alongX("channel.length", 1));
    if (inputs.has("fins")) {
      Point tip = belowWall(0.3, inputs.number("fins.height"));
      view.dimension("fins.height", "", belowWall(0.3, 0), tip, Side.HERE)
          .handle(tip, Drive.alongY("fins.height", -1));
    }
  }

  private Point belowWall(double share, double distance) {
    return Point.at(share * length, -bore(share * length) - geometry.thickness() - distance);
  }

  private static void diameter(View.Builder view, String input, Point edge) {
    view.dimension(input, "Ø", edge.mirrored(), edge, Side.HERE)
        .handle(edge, Drive.alongY(input, 2));
  }
}
