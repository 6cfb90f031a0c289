package org.stanton.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.stanton.core.Catalog;
import org.stanton.core.internal.UnitWording;
import org.stanton.model.CaseFile;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.base.BasePackage;
import org.stanton.model.base.Study;
import org.stanton.report.internal.Json;
import org.stanton.report.internal.Targets;
import org.stanton.study.internal.Execution;
import org.stanton.study.internal.PreparedStudy;
import org.stanton.study.internal.findings.Findings;
import org.stanton.study.internal.findings.StudyReports;
import org.stanton.study.internal.findings.StudyResult;
import org.stanton.study.slurm.internal.SlurmBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Sweep, optimise, propagate uncertainty or calibrate.",
    footer =
        "Example: stanton study mine.stanton --vary gas.composition.He=0.1..0.9:9 --out rows.csv")
final class StudyCommand extends StantonCommand {
  private static final int MOST_THREADS = 1024;

  @Mixin CaseArgument source = new CaseArgument();
  @Mixin StudyOptions options = new StudyOptions();
  @Mixin ClusterOptions cluster = new ClusterOptions();
  @Mixin UnitsOption units = new UnitsOption();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "A study that the case stores. It may be left out if there is only one.")
  String name;

  @Option(
      names = "--out",
      order = 20,
      paramLabel = "FILE",
      description =
          "Write csv, json, txt, html, xlsx, svg, png or md. May be repeated. With it, an interrupted study resumes.")
  List<Path> reports = new ArrayList<>();

  @Option(names = "--restart", order = 21, description = "Drop the rows of an unfinished run.")
  boolean restarts;

  @Option(
      names = "--store",
      order = 22,
      paramLabel = "NAME",
      description = "Add the study to the case file under this name, and do not run it.")
  String storedName;

  @Option(
      names = "--apply",
      order = 23,
      paramLabel = "FILE",
      description = "Write the case at the best or fitted point to a new file.")
  Path applied;

  @Option(
      names = "--threads",
      order = 25,
      paramLabel = "N",
      description =
          "How many points to solve at once (default: all cores; in a task of Slurm, one).")
  Integer threads;

  @Option(
      names = "--strict",
      order = 30,
      description = "Exit with code 3 if there is a warning or a failed point.")
  boolean isStrict;

  @Override
  ExitCode run(Terminal terminal) throws IOException {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new InputException("--threads", "Give a number from 1 to " + MOST_THREADS + ".");
    }
    Execution execution =
        threads == null
            ? Execution.local(units.system())
            : Execution.local(threads, units.system());
    Catalog catalog = catalog();
    CaseFile file = source.open(catalog);
    Study study = source.blamingCase(() -> options.study(file, Optional.ofNullable(name)));
    PreparedStudy prepared =
        source.blamingCase(() -> new PreparedStudy(catalog, file.inputs(), study));
    if (storedName != null) {
      return store(terminal, catalog, study);
    }
    requireWritable(file, prepared);
    Optional<Path> csv =
        reports.stream()
            .filter(report -> "csv".equals(StudyReports.requireWritable(report, 0)))
            .findFirst();
    Optional<Path> main = csv.or(() -> reports.stream().findFirst());
    Optional<Path> journal = main.map(path -> path.resolveSibling(path.getFileName() + ".resume"));
    if (journal.isPresent()) {
      // To delete the CSV is the plainest way to ask for a new start.
      boolean drops = restarts || csv.filter(Files::notExists).isPresent();
      if (!drops && Files.exists(journal.get())) {
        terminal.say("Found " + journal.get() + ", the rows of an unfinished run.");
      }
      execution = execution.keeping(journal.get(), drops, csv);
    }
    OptionalInt cores = threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
    Optional<SlurmBackend> slurm = cluster.backend(terminal, prepared, file, main, cores, restarts);
    try (Interruption progress = new Interruption(terminal)) {
      try {
        if (cluster.detaches && slurm.orElseThrow().submitAndLeave()) {
          return detached(terminal);
        }
        ExitCode code;
        try (StudyResult result =
            prepared.run(slurm.isPresent() ? execution.on(slurm.get()) : execution, progress)) {
          file.unknownContent()
              .forEach(each -> result.findings().warn("unknown-content", each.toString()));
          result.findings().warn(source.idleSettings(file.inputs()));
          code = deliver(terminal, result, csv, file);
        }
        if (slurm.isPresent()) {
          slurm.get().tidy();
        }
        if (journal.isPresent()) {
          Files.deleteIfExists(journal.get());
        }
        return code;
      } catch (CancellationException cancelled) {
        boolean resumes = journal.isPresent() || slurm.isPresent();
        terminal.say(
            "Stopped. " + (resumes ? "The same command resumes." : "With --out it could resume."));
        return ExitCode.FAILED;
      }
    }
  }

  private void requireWritable(CaseFile file, PreparedStudy prepared) {
    for (Path report : reports) {
      StudyReports.requireWritable(report, prepared.size().orElse(0));
      InputFiles.requireUnused(report, file);
      InputFiles.requireUnused(report, CaseFile.of(prepared.inputs()));
    }
    if (applied != null) {
      Targets.require(applied, List.of(CaseFile.EXTENSION.substring(1)));
      if (Files.exists(applied)) {
        throw new InputException(applied + ": This file exists. Choose a new name.");
      }
      if (!prepared.hasOneAnswer()) {
        throw new InputException(
            "--apply", "It needs a calibration, or an optimisation with one objective.");
      }
    }
  }

  private ExitCode deliver(Terminal terminal, StudyResult result, Optional<Path> csv, CaseFile file)
      throws IOException {
    Findings findings = result.findings();
    if (wantsJson) {
      Json.write(terminal.out(), StudyReports.json(result));
    } else {
      terminal.out().print(StudyReports.text(result, units.system(), !terminal.isInteractive()));
    }
    findings
        .warnings()
        .forEach(warning -> terminal.warn(new UnitWording(units.system()).of(warning)));
    findings.failure().ifPresent(reason -> terminal.error(source.name + ": " + reason));
    for (Path report : reports) {
      boolean isPicture = report.toString().matches("(?is).*\\.(svg|png)");
      if (csv.filter(report::equals).isPresent()) {
        terminal.say("Wrote " + report);
      } else if (!isPicture || findings.failure().isEmpty()) {
        StudyReports.write(result, report, units.system())
            .forEach(each -> terminal.say("Wrote " + each));
      }
    }
    if (applied != null && findings.failure().isEmpty()) {
      result.apply(findings.answers().getFirst(), file.inputs());
      file.save(applied);
      terminal.say("Wrote " + applied);
    }
    return switch (findings.status()) {
      case OK -> ExitCode.DONE;
      case WARNING -> isStrict ? ExitCode.STRICT_WARNING : ExitCode.DONE;
      case FAILED -> ExitCode.FAILED;
    };
  }

  private ExitCode detached(Terminal terminal) throws IOException {
    confirm(
        terminal,
        "The study is with Slurm. The same command collects it: without --detach, it waits.",
        Map.of("status", "submitted"));
    return ExitCode.DONE;
  }

  private ExitCode store(Terminal terminal, Catalog catalog, Study study) throws IOException {
    CaseFile file = catalog.open(source.name);
    if (file.path().isEmpty() || !source.settings.isEmpty() || !reports.isEmpty()) {
      throw new InputException(
          "--store",
          "It takes a case file as it is, without --set or --out. 'stanton new' writes one.");
    }
    List<Study> studies = file.inputs().root().getStudies();
    study.eSet(
        BasePackage.Literals.STUDY__NAME,
        new Input("--store", study, BasePackage.Literals.STUDY__NAME).parse(storedName));
    if (study.getName().isEmpty()
        || studies.stream().map(Study::getName).anyMatch(study.getName()::equals)) {
      throw new InputException(
          "--store", "The name '" + storedName + "' is empty or taken. Choose another.");
    }
    studies.add(study);
    file.save(file.path().get());
    confirm(
        terminal,
        "Stored the study '" + study.getName() + "' in " + source.name + ".",
        Map.of("study", study.getName(), "file", source.name));
    return ExitCode.DONE;
  }
}
