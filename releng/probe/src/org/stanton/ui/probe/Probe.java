package org.stanton.ui.probe;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.ui.IStartup;
import org.stanton.core.Example;
import org.stanton.core.internal.drawing.Target;
import org.stanton.ui.Desk;

/**
 * Lets a test, a benchmark or a script work the real window. It reads a command a line from
 * standard input, and answers each with a line that starts with "ok" or "error". The probe only
 * looks where things are: the {@link Hands} then send real events through the X server.
 */
public final class Probe implements IStartup {
  private final Eyes eyes = new Eyes();
  private final Hands hands = new Hands(eyes);
  private final Gauges gauges = new Gauges(eyes);

  @Override
  public void earlyStartup() {
    Thread.ofPlatform().name("Probe").daemon().start(this::serve);
  }

  private void serve() {
    eyes.await("an editor", () -> Eyes.page().getActiveEditor() != null);
    System.out.println("ok ready");
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> System.out.println(answer(line).replace('\n', ' ')));
  }

  private String answer(String line) {
    String[] words = line.split(" ");
    String rest = line.substring(words[0].length()).strip();
    try {
      return act(words, rest) ? "ok" : "ok " + tell(words[0], rest);
    } catch (RuntimeException failure) {
      return "error " + line + ": " + failure;
    }
  }

  private boolean act(String[] words, String rest) {
    switch (words[0]) {
      case "press" -> hands.click(eyes.button(rest), 1);
      case "field" -> hands.click(eyes.field(rest), 1);
      case "part" -> hands.click(eyes.target(Target.Shape.class, rest), 1);
      case "dimension" -> hands.click(eyes.target(Target.Value.class, rest), 2);
      case "grab" -> hands.grab(eyes.target(Target.Grip.class, rest));
      case "move" -> hands.move(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
      case "release" -> hands.xdotool("mouseup", "1");
      case "key" -> hands.xdotool(("key " + rest).split(" "));
      case "type" -> hands.xdotool("type", "--", rest);
      case "xdotool" -> hands.xdotool(rest.split(" "));
      case "dialog" -> hands.awaitFocusOf(rest);
      case "await" -> eyes.await(rest, () -> eyes.sight().contains(rest));
      case "discard" -> eyes.look(() -> Eyes.page().closeEditor(Eyes.editor(), false));
      case "settle" -> eyes.await("the results", eyes::isSettled);
      case "photograph" -> eyes.photograph(Path.of(rest));
      case "churn" ->
          gauges.churn(words[1], Integer.parseInt(words[2]), Integer.parseInt(words[3]));
      default -> {
        return false;
      }
    }
    return true;
  }

  private Object tell(String question, String rest) {
    return switch (question) {
      case "sight" -> eyes.look(eyes::sight);
      case "input" -> eyes.look(() -> Eyes.session().inputs().text(rest));
      case "has" -> eyes.look(() -> Eyes.session().inputs().has(rest));
      case "scalar" ->
          eyes.look(() -> Eyes.session().outcome().orElseThrow().orThrow().value(rest));
      case "examples" ->
          eyes.look(
              () ->
                  Desk.current().catalog().examples().stream()
                      .map(Example::id)
                      .collect(Collectors.joining(" ")));
      case "open" -> eyes.look(() -> Desk.current().open(rest).isPresent());
      case "frame" -> eyes.frame(rest);
      case "step" -> gauges.dragStep();
      case "grips" -> eyes.look(() -> Gauges.grips().size());
      case "handles" -> gauges.handles();
      case "heap" -> Gauges.heap();
      default -> throw new IllegalArgumentException("There is no such command.");
    };
  }
}
