package org.stanton.ui.results.internal.pages;

import java.util.Set;
import org.stanton.core.Evidence;
import org.stanton.core.Outcome;
import org.stanton.core.internal.UnitWording;
import org.stanton.core.measurement.Comparison;
import org.stanton.model.Inputs;
import org.stanton.physics.validity.Warning;
import org.stanton.report.internal.Amounts;
import org.stanton.ui.results.internal.widgets.Prose;
import org.stanton.ui.results.internal.widgets.Tone;

/**
 * What is said beneath the headline numbers: failures, warnings, deviations, evidence and notes.
 */
public final class Remarks {
  private final Prose prose = new Prose();
  private final Inputs inputs;
  private final UnitWording wording;

  private Remarks(Inputs inputs, UnitWording wording) {
    this.inputs = inputs;
    this.wording = wording;
  }

  /**
   * @param latest the case's own outcome, which may have failed since the answers on show
   */
  public static Prose of(Outcome latest, Shown shown, Inputs inputs) {
    Remarks remarks = new Remarks(inputs, new UnitWording(shown.units()));
    remarks.addDoubts(latest, "", Set.of());
    for (Source other : shown.sources().stream().skip(1).toList()) {
      if (!other.isPinned()) {
        remarks.addDoubts(other.outcome(), other.label() + ": ", Set.copyOf(latest.warnings()));
      }
    }
    Prose prose = remarks.prose;
    for (Comparison comparison : latest.comparisons()) {
      prose
          .paragraph()
          .link(comparison.measured().name(), Tone.ACCENT, comparison.measured().path())
          .add(
              ": bias "
                  + Amounts.of(comparison.bias(), comparison.dimension(), shown.units())
                  + ", r.m.s. "
                  + Amounts.of(comparison.rms(), comparison.dimension(), shown.units()));
      comparison.measured().notes().forEach(note -> prose.line().add(note, Tone.MUTED));
    }
    prose.paragraph().add(latest.solver().checks(), toneOf(latest.solver().evidence()));
    latest
        .result()
        .ifPresent(
            result ->
                result
                    .notes()
                    .forEach(note -> prose.paragraph().add(remarks.wording.of(note), Tone.MUTED)));
    return prose;
  }

  static Tone toneOf(Evidence evidence) {
    return evidence == Evidence.NONE || evidence == Evidence.FROZEN ? Tone.WARNING : Tone.MUTED;
  }

  private void addDoubts(Outcome outcome, String prefix, Set<Warning> told) {
    outcome
        .failure()
        .ifPresent(
            failure ->
                failure
                    .problems()
                    .forEach(
                        problem ->
                            add("✖ ", Tone.ERROR, prefix + problem.message(), problem.path())));
    for (Warning warning : outcome.warnings()) {
      if (!told.contains(warning)) {
        add("▲ ", Tone.WARNING, prefix + wording.of(warning), warning.input().orElse(""));
      }
    }
  }

  private void add(String sign, Tone tone, String message, String path) {
    prose.paragraph().add(sign, tone).link(message, tone, path);
    if (!path.isEmpty()) {
      prose.add(" ").link(InputNames.of(inputs, path), Tone.ACCENT, path);
    }
  }
}
