package org.stanton.ui.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.stanton.core.Catalog;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.UnitSystem;
import org.stanton.model.base.Study;
import org.stanton.study.internal.PreparedStudy;
import org.stanton.study.internal.Studies;
import org.stanton.study.internal.findings.StudyReports;
import org.stanton.study.internal.findings.StudyResult;
import org.stanton.ui.CasePanel;
import org.stanton.ui.CaseSession;
import org.stanton.ui.Change;
import org.stanton.ui.internal.form.InputForm;
import org.stanton.ui.internal.widgets.FlatButton;
import org.stanton.ui.internal.widgets.Icon;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.internal.widgets.Splitter;
import org.stanton.ui.internal.widgets.WindowThread;
import org.stanton.ui.results.internal.widgets.Background;
import org.stanton.ui.results.internal.widgets.Forms;
import org.stanton.ui.results.internal.widgets.Menus;
import org.stanton.ui.results.internal.widgets.Picker;
import org.stanton.ui.results.internal.widgets.Prose;
import org.stanton.ui.results.internal.widgets.ProseView;
import org.stanton.ui.results.internal.widgets.Saving;

/** The editor's page on which the studies of a case are defined, run and read. */
public final class StudyPage implements CasePanel {
  /** A study is checked once the edits have paused for this long. */
  private static final int PAUSE_MILLIS = 250;

  private final Runnable checking = this::check;
  private CaseSession session;
  private Runs runs;
  private Openings openings;
  private Study chosen;
  private Check check = Check.NONE;
  private boolean isApplying;
  private Composite page;
  private Picker<Study> picker;
  private FlatButton running;
  private FlatButton applying;
  private FlatButton exporting;
  private ProgressBar bar;
  private Label status;
  private Composite findings;
  private ProseView words;
  private ProseView summary;
  private Definition definition;
  private ChartsView charts;
  private TablesView tables;
  private Background checker;

  /** What is known of a study without running it. It has a fingerprint or an obstacle. */
  private record Check(String fingerprint, OptionalInt size, String obstacle) {
    static final Check NONE = new Check("", OptionalInt.empty(), "");
  }

  @Override
  public void create(Composite parent, CaseSession newSession) {
    Display display = parent.getDisplay();
    Executor later = new WindowThread(display);
    if (runs == null) {
      session = newSession;
      openings =
          new Openings(
              session,
              message -> MessageDialog.openError(page.getShell(), "Study", Look.literal(message)));
      runs = new Runs(session.desk().catalog(), later, this::refresh);
    }
    Splitter columns = Splitter.withFixedEnd(parent, SWT.HORIZONTAL, InputForm.WIDTH);
    page = Look.panel(columns, Look.theme().background(), 1);
    createBar();
    createFindings();
    definition = new Definition(columns, session, this::part);
    checker =
        new Background(page)
            .onFailure(obstacle -> take(new Check("", OptionalInt.empty(), obstacle)));
    session.listen(
        page,
        change -> {
          if (change == Change.INPUTS || change == Change.OUTCOME) {
            checker.cancel();
            display.timerExec(PAUSE_MILLIS, checking);
          }
          if (change == Change.INPUTS) {
            runs.forgetRemarks();
            // Not from within an event of a control that the change takes away.
            later.execute(this::refresh);
          } else if (change == Change.UNITS) {
            charts.draw();
            tables.draw();
            refresh();
          }
        });
    page.addListener(
        SWT.Dispose,
        event -> {
          display.timerExec(-1, checking);
          // After a change of theme the page is there again, and its run goes on.
          later.execute(
              () -> Optional.of(runs).filter(all -> page.isDisposed()).ifPresent(Runs::close));
        });
    refresh();
    check();
  }

  private void createBar() {
    Composite tools = Look.padded(Look.panel(page, Look.theme().panel(), 7), 8, 6, 6);
    Look.wide().hint(SWT.DEFAULT, 38).applyTo(tools);
    picker = new Picker<>(tools, () -> choose(picker.chosen().orElseThrow()));
    GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(picker.control());
    Menus.dropDown(
        tools,
        "New",
        "Add a study to the case",
        menu ->
            Studies.kinds()
                .forEach(kind -> Menus.action(menu, Studies.label(kind), () -> add(kind))));
    running = new FlatButton(tools, Icon.PLAY, "Run", this::toggle).coloured(Look.theme().accent());
    GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(running);
    bar = new ProgressBar(tools, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(bar);
    status = Look.text(tools, "", Look.theme().muted());
    applying =
        new FlatButton(tools, Icon.NONE, "Apply to the case", this::applyBest)
            .coloured(Look.theme().accent())
            .tip("Give the case the inputs that were found. Undo takes them back.");
    exporting = new FlatButton(tools, Icon.SAVE, "Export…", this::export);
    Look.rule(page);
  }

  private void createFindings() {
    words = new ProseView(page);
    words.control().setMargins(24, 20, 24, 20);
    words.onLink(
        name ->
            Studies.kinds().stream()
                .filter(kind -> kind.getName().equals(name))
                .forEach(this::add));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(words.control());
    findings = Look.filling(Splitter.withShare(page, SWT.VERTICAL, 0.6));
    charts = new ChartsView(findings, openings);
    Splitter lower = Splitter.withShare(findings, SWT.HORIZONTAL, 0.38);
    summary = new ProseView(lower);
    tables = new TablesView(lower, openings);
  }

  private List<Study> studies() {
    return session.inputs().root().getStudies();
  }

  /** The chosen study, or the first if that is gone. */
  private Optional<Study> study() {
    return studies().contains(chosen) ? Optional.of(chosen) : studies().stream().findFirst();
  }

  private Optional<Part> part() {
    return study()
        .flatMap(study -> session.inputs().findPart("studies." + (studies().indexOf(study) + 1)));
  }

  private Optional<StudyResult> result() {
    return study().flatMap(runs::resultOf).map(Runs.Done::result);
  }

  private void add(EClass kind) {
    definition.commit();
    choose(new Additions(session).addStudy(kind));
  }

  private void choose(Study study) {
    definition.commit();
    chosen = study;
    check = Check.NONE;
    definition.turn();
    refresh();
    check();
  }

  private void toggle() {
    if (runs.active().isPresent()) {
      runs.stop();
      refresh();
    } else {
      definition.commit();
      study().ifPresent(study -> runs.start(session.inputs(), study, session.desk().units()));
      check();
    }
  }

  private void applyBest() {
    result()
        .ifPresent(
            found -> {
              // What was found stays true of the case that has taken it.
              isApplying = !isStale();
              openings.apply(found, found.findings().answers().getFirst());
              page.getDisplay().timerExec(0, checking);
            });
  }

  private void export() {
    result()
        .ifPresent(
            found -> {
              UnitSystem units = session.desk().units();
              Saving.ask(
                      page.getShell(),
                      "Export the study",
                      Saving.formats(StudyReports.EXTENSIONS),
                      session.file().path().map(Path::getParent),
                      found.study().getName())
                  .ifPresent(
                      file ->
                          Saving.write(
                              page.getShell(), progress -> StudyReports.write(found, file, units)));
            });
  }

  private void check() {
    if (study().isEmpty()) {
      return;
    }
    Catalog catalog = session.desk().catalog();
    Inputs copy = session.inputs().copy();
    Study frozen = EcoreUtil.copy(study().get());
    checker.start(
        progress -> {
          PreparedStudy prepared = new PreparedStudy(catalog, copy, frozen);
          return new Check(prepared.fingerprint(), prepared.size(), "");
        },
        this::take);
  }

  private void take(Check found) {
    check = found;
    if (isApplying && found.obstacle().isEmpty()) {
      study()
          .flatMap(runs::resultOf)
          .ifPresent(done -> done.fingerprints().add(found.fingerprint()));
    }
    isApplying = false;
    refresh();
  }

  private boolean isStale() {
    return check != Check.NONE
        && study()
            .flatMap(runs::resultOf)
            .filter(done -> !done.fingerprints().contains(check.fingerprint()))
            .isPresent();
  }

  private void refresh() {
    if (page.isDisposed()) {
      return;
    }
    picker.offer(
        studies(),
        study -> {
          String kind = Studies.label(study.eClass()).toLowerCase(Locale.ROOT);
          return kind.equals(study.getName()) ? kind : study.getName() + "  (" + kind + ")";
        });
    study().ifPresent(picker::choose);
    definition.refresh();
    Optional<StudyResult> result = result();
    showRun(result);
    String obstacle =
        check.obstacle().isEmpty() ? study().map(runs::remark).orElse("") : check.obstacle();
    Prose prose =
        study()
            .map(
                study ->
                    Summaries.of(
                        study,
                        result,
                        obstacle,
                        isStale(),
                        runs.active().filter(run -> run.study == study).isPresent()))
            .orElseGet(Summaries::invitation);
    (result.isPresent() ? summary : words).show(prose);
    Forms.setShown(words.control(), result.isEmpty());
    Forms.setShown(findings, result.isPresent());
    charts.show(result);
    charts.setNotice(isStale() ? "Out of date" : "");
    tables.show(result, isStale());
  }

  private void showRun(Optional<StudyResult> result) {
    Optional<Runs.Active> active = runs.active();
    running.show(active.isPresent() ? Icon.CLOSE : Icon.PLAY, active.isPresent() ? "Stop" : "Run");
    running.setEnabled(active.isPresent() || study().isPresent());
    Forms.setShown(bar, active.isPresent());
    active.ifPresent(run -> bar.setSelection((int) (100 * run.fraction)));
    status.setText(
        Look.literal(
            active
                .map(
                    run ->
                        (run.study == study().orElse(null) ? "" : run.study.getName() + ": ")
                            + run.activity)
                .orElse(
                    check.size().isPresent() && study().isPresent()
                        ? check.size().getAsInt() + " points"
                        : "")));
    Forms.setShown(
        applying, result.filter(found -> found.findings().answers().size() == 1).isPresent());
    exporting.setEnabled(result.isPresent());
  }
}
