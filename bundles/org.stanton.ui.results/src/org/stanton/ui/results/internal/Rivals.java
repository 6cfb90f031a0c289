package org.stanton.ui.results.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.stanton.core.Outcome;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.ui.CaseSession;
import org.stanton.ui.results.internal.pages.InputNames;
import org.stanton.ui.results.internal.pages.Source;
import org.stanton.ui.results.internal.widgets.Background;
import org.stanton.ui.results.internal.widgets.Menus;

/**
 * What a case's own answer is compared with: other solvers on the same inputs, and pinned answers.
 */
final class Rivals {
  static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

  /** Curves of the inputs before may stay this long, so that nothing flickers during a drag. */
  private static final int GRACE_MILLIS = 200;

  private final CaseSession session;
  private final Set<SolverEntry> chosen = new HashSet<>();
  private final List<Source> pins = new ArrayList<>();
  private final Runnable expiring = this::expire;
  private List<Outcome> outcomes = List.of();
  private Control owner;
  private Background solving;
  private Runnable listener;
  private boolean isLate;
  private int pinCount;

  Rivals(CaseSession session) {
    this.session = session;
  }

  /** Works for these controls from now on. What was chosen and pinned outlives them. */
  void attach(Control newOwner, Runnable newListener) {
    owner = newOwner;
    listener = newListener;
    solving = new Background(owner);
    owner.addListener(SWT.Dispose, event -> event.display.timerExec(-1, expiring));
  }

  /** The chosen solvers, without the case's own. */
  List<SolverEntry> solvers() {
    return candidates().stream().filter(chosen::contains).toList();
  }

  List<Outcome> outcomes() {
    return outcomes;
  }

  List<Source> pins() {
    return List.copyOf(pins);
  }

  boolean isBusy() {
    return solving.isBusy();
  }

  /** Whether the other solvers have been at work for long enough to say so. */
  boolean isLate() {
    return isLate;
  }

  boolean canPin() {
    return !session.isStale() && session.outcome().flatMap(Outcome::result).isPresent();
  }

  void pin() {
    if (canPin()) {
      pinCount++;
      pins.add(
          Source.of("", session.outcome().orElseThrow(), settings()).pinned("Pin " + pinCount));
      listener.run();
    }
  }

  /** The inputs as they are now, by the names that the form gives them. */
  Map<String, String> settings() {
    Inputs inputs = session.inputs();
    Map<String, String> settings = new LinkedHashMap<>();

    for (Input input : inputs.relevant()) {
      if (!input.isEmpty()
          && !input.path().matches("name|notes|solver|(measurements|studies)\\..*")) {
        String name = InputNames.of(inputs, input.path());
        settings.put(settings.containsKey(name) ? input.path() : name, input.text());
      }
    }
    return settings;
  }

  /** Solves the inputs as they are now with each chosen solver. */
  void solve() {
    List<SolverEntry> solvers = solvers();
    outcomes = outcomes.stream().filter(outcome -> solvers.contains(outcome.solver())).toList();
    if (solvers.isEmpty()) {
      solving.cancel();
      isLate = false;
      return;
    }
    if (!solving.isBusy()) {
      owner.getDisplay().timerExec(GRACE_MILLIS, expiring);
    }
    Inputs copy = session.inputs().copy();
    solving.start(
        progress ->
            solvers.stream()
                .map(solver -> Runner.run(copy, solver, progress::isCancelled, LONGEST_SILENCE))
                .toList(),
        solved -> {
          outcomes = solved;
          isLate = false;
          listener.run();
        });
  }

  void fillMenu(Menu menu) {
    List<SolverEntry> candidates = candidates();
    for (SolverEntry solver : candidates) {
      Menus.check(
          menu,
          solver.name(),
          chosen.contains(solver),
          () ->
              change(
                  () -> {
                    if (!chosen.remove(solver)) {
                      chosen.add(solver);
                    }
                  }));
    }
    Menus.separator(menu);
    Menus.action(menu, "All solvers that suit the case", this::chooseAll)
        .setEnabled(!candidates.isEmpty());
    Menus.action(menu, "Pin this result", this::pin).setEnabled(canPin());
    Menus.separator(menu);
    for (Source pin : pins) {
      Menus.action(menu, "Remove " + pin.label(), () -> change(() -> pins.remove(pin)));
    }
    Menus.action(
            menu,
            "Stop comparing",
            () ->
                change(
                    () -> {
                      chosen.clear();
                      pins.clear();
                      pinCount = 0;
                    }))
        .setEnabled(!chosen.isEmpty() || !pins.isEmpty());
  }

  private void chooseAll() {
    Inputs copy = session.inputs().copy();
    List<SolverEntry> candidates = candidates();
    solving.start(
        progress ->
            candidates.stream().filter(solver -> Runner.objection(copy, solver).isEmpty()).toList(),
        suitable -> change(() -> chosen.addAll(suitable)));
  }

  private void change(Runnable step) {
    step.run();
    solve();
    listener.run();
  }

  private List<SolverEntry> candidates() {
    return session.desk().catalog().solvers(session.kind()).stream()
        .filter(solver -> session.outcome().filter(own -> own.solver() == solver).isEmpty())
        .toList();
  }

  private void expire() {
    if (solving.isBusy()) {
      outcomes = List.of();
      isLate = true;
      listener.run();
    }
  }
}
