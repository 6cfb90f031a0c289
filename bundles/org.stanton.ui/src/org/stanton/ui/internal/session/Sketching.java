package org.stanton.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.stanton.core.CaseKind;
import org.stanton.core.Runner;
import org.stanton.core.result.Result;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;

/** Keeps one case sketched in the background, since a sketcher may have files to read. */
public final class Sketching {
  private final Worker worker = new Worker("Sketcher");
  private final Listeners<Sketched> listeners = new Listeners<>();
  private final CaseKind kind;
  private final Executor ui;
  private Optional<Sketched> latest = Optional.empty();

  Sketching(CaseKind kind, Executor ui) {
    this.kind = kind;
    this.ui = ui;
  }

  public Optional<Sketched> latest() {
    return latest;
  }

  public Listeners<Sketched> listeners() {
    return listeners;
  }

  /** Sketches these inputs, which nobody changes any more. */
  void request(Inputs inputs, Optional<Result> result) {
    Optional<Inputs> earlier = latest.map(Sketched::inputs);
    worker.execute(
        () -> {
          Sketched sketched = Sketched.of(kind, drawable(inputs, earlier), result);
          ui.execute(
              () -> {
                latest = Optional.of(sketched);
                listeners.tell(sketched);
              });
        });
  }

  /** A sketcher is promised usable values: a faulty one gives way to its last, or its default. */
  private static Inputs drawable(Inputs inputs, Optional<Inputs> earlier) {
    List<Problem> problems = Runner.problems(inputs);
    if (problems.isEmpty()) {
      return inputs;
    }
    Inputs mended = inputs.copy();
    for (Problem problem : problems) {
      Input faulty = mended.input(problem.path());
      Object value =
          earlier
              .flatMap(before -> before.find(problem.path()))
              .map(before -> before.owner().eGet(before.attribute()))
              .orElse(faulty.attribute().getDefaultValue());
      faulty.owner().eSet(faulty.attribute(), value);
    }
    return mended;
  }
}
