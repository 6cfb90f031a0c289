package org.stanton.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stanton.model.CaseFile;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.base.Study;
import org.stanton.study.internal.Studies;
import org.stanton.study.internal.points.Subject;
import org.stanton.study.internal.study.Calibration;
import org.stanton.study.internal.study.Goal;
import org.stanton.study.internal.study.Objective;
import org.stanton.study.internal.study.Optimisation;
import org.stanton.study.internal.study.SolverStudy;
import org.stanton.study.internal.study.StudyFactory;
import org.stanton.study.internal.study.StudyPackage;
import org.stanton.study.internal.study.Sweep;
import org.stanton.study.internal.study.SweepSampling;
import org.stanton.study.internal.study.SweptInput;
import org.stanton.study.internal.study.Uncertainty;
import picocli.CommandLine.Option;

/** Picks a stored study, or makes one from the command line, and changes its settings. */
final class StudyOptions {
  @Option(
      names = "--vary",
      order = 1,
      paramLabel = "PATH=FROM..TO:N",
      description =
          "Sweep an input over N values; add :log for equal factors. PATH=A,B,C is a list. Several make a grid.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--rows",
      order = 2,
      paramLabel = "FILE",
      description = "Sweep the rows of a table that is headed by input paths.")
  String table;

  @Option(
      names = "--solver",
      order = 5,
      paramLabel = "ID",
      description = "The solver; in a sweep, 'all' takes each that suits the case.")
  String solver;

  @Option(
      names = {"--maximise", "--maximize"},
      order = 11,
      paramLabel = "SCALAR",
      description = "Optimise within the ranges of --vary. Two objectives give a Pareto front.")
  List<String> maximised = new ArrayList<>();

  @Option(
      names = {"--minimise", "--minimize"},
      order = 11,
      paramLabel = "SCALAR",
      description = "Likewise.")
  List<String> minimised = new ArrayList<>();

  @Option(
      names = "--target",
      order = 12,
      paramLabel = "SCALAR=VALUE",
      description = "Find the input that gives this output.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--require",
      order = 13,
      paramLabel = "SCALAR<=VALUE",
      description = "Constrain an optimisation, with <= or >=.")
  List<String> constraints = new ArrayList<>();

  @Option(
      names = "--extrapolate",
      order = 13,
      description = "Let an optimisation use points outside a method's range.")
  boolean extrapolates;

  @Option(
      names = "--uncertain",
      order = 14,
      paramLabel = "PATH=SPREAD",
      description =
          "Propagate a standard deviation (0.3K, 5%), a range (1mm..2mm), or either with a shape (5%:uniform).")
  List<String> uncertain = new ArrayList<>();

  @Option(names = "--indices", order = 15, description = "Also find Sobol indices.")
  boolean wantsIndices;

  @Option(
      names = "--fit",
      order = 16,
      paramLabel = "PATH",
      description = "Calibrate an input to the measurements. PATH=FROM..TO bounds it.")
  List<String> fitted = new ArrayList<>();

  @Option(
      names = "--samples",
      order = 17,
      paramLabel = "N",
      description = "The size of a sample. It makes a sweep a Latin hypercube.")
  String samples;

  @Option(
      names = "--sampling",
      order = 17,
      paramLabel = "KIND",
      description = "latin-hypercube, sobol or random.")
  String sampling;

  @Option(
      names = "--seed",
      order = 17,
      paramLabel = "N",
      description = "The seed of a sample (default: 1).")
  String seed;

  @Option(
      names = "--show",
      order = 18,
      paramLabel = "SCALARS",
      description = "The scalars to tabulate and plot, with commas. The CSV has them all.")
  String shown;

  @Option(
      names = "--time-limit",
      order = 40,
      paramLabel = "TIME",
      description = "Fail a point that shows no progress for this long (default: 30 s).")
  String timeLimit;

  /** The study, as a copy that is not in the case. */
  Study study(CaseFile file, Optional<String> name) {
    List<SolverStudy> given = given(file);
    if (given.size() + (name.isPresent() ? 1 : 0) > 1) {
      throw new InputException(
          "Give one study: a NAME, or one of --vary, --rows, --uncertain and --fit.");
    }
    Study study = given.isEmpty() ? EcoreUtil.copy(stored(file.inputs(), name)) : given.getFirst();
    if (!constraints.isEmpty() || !objectives().isEmpty()) {
      if (!(study instanceof Optimisation optimisation)) {
        throw new InputException(
            "An optimisation needs bounds by --vary, and --maximise, --minimise or --target.");
      }
      constraints.forEach(
          text -> optimisation.getConstraints().add(StudyNotation.constraint(text)));
      if (!objectives().isEmpty()) {
        optimisation.getObjectives().clear();
        optimisation.getObjectives().addAll(objectives());
      }
    }
    if (study instanceof Sweep sweep) {
      adjust(sweep);
    }
    change(
        study,
        "--solver",
        "solver",
        "all".equals(solver) && study instanceof Sweep ? null : solver);
    change(study, "--samples", "samples", samples);
    change(study, "--sampling", "sampling", sampling);
    change(study, "--seed", "seed", seed);
    change(study, "--show", "outputs", shown);
    change(study, "--time-limit", "timeLimit", timeLimit);
    change(study, "--indices", "indices", wantsIndices ? "true" : null);
    change(study, "--extrapolate", "allowOutOfRange", extrapolates ? "true" : null);
    return study;
  }

  private void adjust(Sweep sweep) {
    if (samples != null && sweep.getSampling() == SweepSampling.GRID) {
      sweep.setSampling(SweepSampling.LATIN_HYPERCUBE);
    }
    if ("all".equals(solver)) {
      if (sweep.getSampling() != SweepSampling.GRID || sampling != null) {
        throw new InputException("--solver all", "It needs a grid. Name one solver.");
      }
      sweep.getVariables().add(StudyNotation.swept("solver=all"));
    }
  }

  private List<SolverStudy> given(CaseFile file) {
    List<SolverStudy> given = new ArrayList<>();
    StudyFactory factory = StudyFactory.eINSTANCE;
    if (!varied.isEmpty() && !objectives().isEmpty()) {
      Optimisation study = factory.createOptimisation();
      varied.forEach(text -> study.getVariables().add(StudyNotation.bounded(text)));
      given.add(study);
    } else if (!varied.isEmpty()) {
      Sweep study = factory.createSweep();
      varied.forEach(text -> study.getVariables().add(linked(StudyNotation.swept(text), file)));
      given.add(study);
    }
    if (table != null) {
      Sweep study = factory.createSweep();
      study.setSampling(SweepSampling.TABLE);
      study.setFile(link(file, new Input("", study, StudyPackage.Literals.SWEEP__FILE), table));
      given.add(study);
    }
    if (!uncertain.isEmpty()) {
      Uncertainty study = factory.createUncertainty();
      uncertain.forEach(text -> study.getVariables().add(StudyNotation.uncertain(text)));
      given.add(study);
    }
    if (!fitted.isEmpty()) {
      Calibration study = factory.createCalibration();
      fitted.forEach(text -> study.getVariables().add(StudyNotation.fitted(text)));
      given.add(study);
    }
    given.forEach(study -> study.setName(study.eClass().getName().toLowerCase(Locale.ROOT)));
    return given;
  }

  /** On the command line a file is relative to the working folder, and in a case to the case. */
  private static SweptInput linked(SweptInput variable, CaseFile file) {
    Optional<Input> input =
        file.inputs()
            .find(variable.getInput())
            .filter(found -> found.kind() == Input.Kind.FILE || found.kind() == Input.Kind.FILES);
    if (input.isPresent() && variable.getValues() != null) {
      variable.setValues(
          Subject.items(variable.getValues()).stream()
              .map(each -> link(file, input.get(), each))
              .collect(Collectors.joining(";", "", ";")));
    }
    return variable;
  }

  private static String link(CaseFile file, Input input, String typed) {
    return file.link(input, typed, Path.of("").toAbsolutePath());
  }

  private List<Objective> objectives() {
    List<Objective> all = new ArrayList<>();
    maximised.forEach(text -> all.add(StudyNotation.objective(Goal.MAXIMISE, text)));
    minimised.forEach(text -> all.add(StudyNotation.objective(Goal.MINIMISE, text)));
    targets.forEach(text -> all.add(StudyNotation.objective(Goal.TARGET, text)));
    return all;
  }

  private static Study stored(Inputs inputs, Optional<String> name) {
    List<Study> all = inputs.root().getStudies();
    if (name.isPresent() || all.size() == 1) {
      return name.isPresent() ? Studies.named(inputs, name.get()) : all.getFirst();
    }
    throw new InputException(
        all.isEmpty()
            ? "The case stores no study. Give a sweep by --vary PATH=FROM..TO:N, or see 'stanton study --help'."
            : "Name one of its studies: "
                + all.stream().map(Study::getName).collect(Collectors.joining(", "))
                + ".");
  }

  private static void change(Study study, String option, String setting, String text) {
    if (text == null) {
      return;
    }
    if (!(study.eClass().getEStructuralFeature(setting) instanceof EAttribute attribute)) {
      throw new InputException(option, "This kind of study has no use for it. Leave it out.");
    }
    study.eSet(attribute, new Input(option, study, attribute).parse(text));
  }
}
