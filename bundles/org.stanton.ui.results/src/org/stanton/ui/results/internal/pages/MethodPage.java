package org.stanton.ui.results.internal.pages;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stanton.core.SolverEntry;
import org.stanton.core.internal.UnitWording;
import org.stanton.physics.validity.Formula;
import org.stanton.ui.results.internal.widgets.Prose;
import org.stanton.ui.results.internal.widgets.ProseView;
import org.stanton.ui.results.internal.widgets.Tone;

/** Where each solver on show comes from, what it was checked against, and the formulas it used. */
public final class MethodPage implements Page {
  private final ProseView view;

  public MethodPage(Composite parent) {
    view = new ProseView(parent);
  }

  @Override
  public Control control() {
    return view.control();
  }

  @Override
  public void show(Shown shown) {
    Prose prose = new Prose();
    Set<String> told = new HashSet<>();
    for (Source source : shown.sources()) {
      SolverEntry solver = source.outcome().solver();
      if (told.add(solver.id())) {
        prose
            .paragraph()
            .add(solver.name(), Tone.STRONG)
            .add("  " + solver.id(), Tone.MUTED)
            .line()
            .add(solver.description())
            .line()
            .add("Source: ", Tone.MUTED)
            .add(solver.source())
            .line()
            .add("Checked against: ", Tone.MUTED)
            .add(
                solver.evidence().label(),
                Remarks.toneOf(solver.evidence()) == Tone.WARNING ? Tone.WARNING : Tone.PLAIN)
            .line()
            .add(solver.checks());
      }
    }
    List<Formula> formulas =
        shown.results().flatMap(result -> result.methods().stream()).distinct().toList();
    for (Formula formula : formulas) {
      prose
          .paragraph()
          .add(formula.name(), Tone.STRONG)
          .line()
          .add("Source: ", Tone.MUTED)
          .add(formula.source());
      if (!formula.ranges().isEmpty()) {
        prose
            .line()
            .add("Valid for: ", Tone.MUTED)
            .add(
                formula.ranges().stream()
                    .map(
                        range ->
                            range.quantity()
                                + " "
                                + new UnitWording(shown.units()).of(range).ends())
                    .collect(Collectors.joining("; ")));
      }
    }
    view.show(prose);
  }
}
