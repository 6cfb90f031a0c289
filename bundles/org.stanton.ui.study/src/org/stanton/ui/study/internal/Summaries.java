package org.stanton.ui.study.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.stanton.core.SolverEntry;
import org.stanton.core.Status;
import org.stanton.core.internal.UnitWording;
import org.stanton.model.Part;
import org.stanton.model.base.Study;
import org.stanton.study.internal.Studies;
import org.stanton.study.internal.findings.Findings;
import org.stanton.study.internal.findings.StudyResult;
import org.stanton.study.internal.points.Tally;
import org.stanton.study.internal.study.SolverStudy;
import org.stanton.ui.Desk;
import org.stanton.ui.results.internal.widgets.Prose;
import org.stanton.ui.results.internal.widgets.Tone;

/** What the page says in words. */
final class Summaries {
  private Summaries() {}

  /** For a case without studies: each kind as a link whose target is the name of its class. */
  static Prose invitation() {
    Prose prose =
        new Prose()
            .add(
                "A study solves this case many times to answer one question. It is saved with the case.");
    for (EClass kind : Studies.kinds()) {
      prose
          .paragraph()
          .link("New " + Studies.label(kind).toLowerCase(Locale.ROOT), Tone.ACCENT, kind.getName())
          .add("  " + new Part("", Part.create(kind)).help(), Tone.MUTED);
    }
    return prose;
  }

  /**
   * @param obstacle why the study cannot run, or why its last run gave nothing; else empty
   */
  static Prose of(
      Study study,
      Optional<StudyResult> result,
      String obstacle,
      boolean isStale,
      boolean isRunning) {
    Prose prose = new Prose();
    if (study instanceof SolverStudy asked && asked.getQuestion() != null) {
      prose.add(asked.getQuestion(), Tone.STRONG);
    }
    if (!obstacle.isEmpty()) {
      prose.paragraph().add(obstacle, Tone.WARNING);
    }
    if (result.isEmpty()) {
      return obstacle.isEmpty()
          ? prose
              .paragraph()
              .add(
                  isRunning
                      ? "Running. You can go on editing, on this page or another."
                      : "Press Run to solve it.",
                  Tone.MUTED)
          : prose;
    }
    if (isStale) {
      prose
          .paragraph()
          .add("Out of date: the case or the study has changed since this run.", Tone.WARNING);
    }
    Findings findings = result.get().findings();
    findings.failure().ifPresent(reason -> prose.paragraph().add("✖ " + reason, Tone.ERROR));
    findings
        .summary()
        .forEach(sentence -> prose.paragraph().add(sentence, isStale ? Tone.MUTED : Tone.PLAIN));
    findings
        .warnings()
        .forEach(
            warning ->
                prose
                    .paragraph()
                    .add("▲ " + new UnitWording(Desk.current().units()).of(warning), Tone.WARNING));
    Tally tally = result.get().points().tally();
    prose
        .paragraph()
        .add(
            "%d points by %s: %d ok, %d with warnings, %d failed."
                .formatted(
                    result.get().points().size(),
                    result.get().evaluator().solvers().stream()
                        .map(SolverEntry::name)
                        .collect(Collectors.joining(", ")),
                    tally.count(Status.OK),
                    tally.count(Status.WARNING),
                    tally.count(Status.FAILED)),
            Tone.MUTED);
    findings.notes().forEach(note -> prose.paragraph().add(note, Tone.MUTED));
    return prose;
  }
}
