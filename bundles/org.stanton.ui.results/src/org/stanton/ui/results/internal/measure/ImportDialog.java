package org.stanton.ui.results.internal.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.stanton.core.Catalog;
import org.stanton.core.internal.Measurements;
import org.stanton.core.internal.plot.Plots;
import org.stanton.core.measurement.Comparison;
import org.stanton.core.measurement.Measured;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Result;
import org.stanton.data.ReadOptions;
import org.stanton.data.Table;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.UnitSystem;
import org.stanton.report.internal.Amounts;
import org.stanton.ui.CaseSession;
import org.stanton.ui.results.internal.chart.PlotView;
import org.stanton.ui.results.internal.widgets.Prose;
import org.stanton.ui.results.internal.widgets.Tone;

/** Shows how a table is read and how it lies over the result, and lets the user correct both. */
final class ImportDialog extends ReadingDialog {
  private final CaseSession session;
  private final Result result;
  private final boolean isPasted;
  private LinkForm linkForm;
  private PlotView plot;
  private Optional<Link> link = Optional.empty();

  ImportDialog(Shell parent, CaseSession session, Result result, Path file, boolean isPasted) {
    super(parent, file, ReadOptions.AUTOMATIC);
    this.session = session;
    this.result = result;
    this.isPasted = isPasted;
  }

  /** The measurement, unless the user cancels. */
  Optional<Link> ask() {
    return open() == OK ? link : Optional.empty();
  }

  @Override
  void addControls(Composite area) {
    getShell().setText(isPasted ? "Paste a measurement" : "Link " + file.getFileName());
    plot = new PlotView(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(540, 230).applyTo(plot);
    linkForm =
        new LinkForm(
            area,
            result,
            isPasted ? "Pasted" : file.getFileName().toString(),
            () -> table.ifPresent(this::compare));
    GridDataFactory.fillDefaults().applyTo(linkForm.control());
  }

  @Override
  String verb() {
    return "Link";
  }

  @Override
  void use(Table read) {
    linkForm.offer(read);
    compare(read);
  }

  @Override
  void fail(String reason) {
    plot.clear();
    super.fail(
        isPasted
            ? reason
                .replace(file.toString(), "The pasted text")
                .replace(file.getFileName().toString(), "The pasted text")
            : reason);
  }

  private void compare(Table read) {
    withdraw();
    Map<String, String> settings = linkForm.settings();
    settings.put("reading", options.toString());
    Link trial = new Link(file, settings);
    Inputs copy = session.inputs().copy();
    Catalog catalog = session.desk().catalog();
    work.start(
        progress -> {
          try {
            Measured measured = Measurements.read(catalog, copy, trial.addTo(copy), result);
            return Comparison.of(measured, result.profile(measured.profile()));
          } catch (InputException unusable) {
            // The paths are of a part that the case does not have yet.
            throw new InputException(unusable.problems().getFirst().message());
          }
        },
        comparison -> {
          link = Optional.of(trial);
          getButton(OK).setEnabled(true);
          show(comparison, read);
        });
  }

  private void show(Comparison comparison, Table read) {
    UnitSystem units = session.desk().units();
    Measured measured = comparison.measured();
    PlotChoice choice = PlotChoice.of("", measured.profile(), measured.values().name());
    plot.show(Plots.of(choice, Map.of("", result), List.of(measured)).orElseThrow(), units);
    Prose prose =
        new Prose()
            .add(
                "%d of %d points are compared."
                    .formatted(comparison.points(), measured.places().size()),
                comparison.points() < measured.places().size() ? Tone.WARNING : Tone.STRONG);
    if (comparison.points() == 0) {
      prose.add(" Check the unit of their positions.", Tone.WARNING);
    } else {
      prose.add(
          " Bias "
              + Amounts.of(comparison.bias(), comparison.dimension(), units)
              + ", r.m.s. "
              + Amounts.of(comparison.rms(), comparison.dimension(), units)
              + ".");
    }
    linkForm.assumptions(read).forEach(assumption -> prose.line().add(assumption, Tone.WARNING));
    if (measured.places().size() < read.rows()) {
      prose
          .line()
          .add(
              (read.rows() - measured.places().size())
                  + " rows lack a position or a value, and are left out.",
              Tone.WARNING);
    }
    describe(read, prose);
    if (isPasted) {
      prose
          .line()
          .add(
              "The cells will be saved in "
                  + session
                      .file()
                      .path()
                      .map(Path::getParent)
                      .orElseGet(PastedCells::folderOfUnsavedCases)
                  + ".",
              Tone.MUTED);
    }
    message.show(prose);
  }
}
