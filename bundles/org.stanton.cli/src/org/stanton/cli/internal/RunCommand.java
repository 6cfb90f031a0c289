package org.stanton.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.core.Status;
import org.stanton.core.internal.Measurements;
import org.stanton.core.internal.Outcomes;
import org.stanton.core.result.Result;
import org.stanton.model.CaseFile;
import org.stanton.model.Inputs;
import org.stanton.model.UnitSystem;
import org.stanton.physics.validity.Warning;
import org.stanton.plugins.internal.PluginFolder;
import org.stanton.report.Report;
import org.stanton.report.Reports;
import org.stanton.report.internal.Doubts;
import org.stanton.report.internal.Json;
import org.stanton.report.internal.JsonFormat;
import org.stanton.report.internal.TextFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Solve a case, print a summary, and write reports.",
    footer =
        "Example: stanton run mine.stanton --set \"gas.composition=He:0.72 Xe:0.28\" --out report.html")
final class RunCommand extends StantonCommand {
  @Mixin CaseArgument source = new CaseArgument();
  @Mixin UnitsOption units = new UnitsOption();
  @Mixin SolverOption choice = new SolverOption();

  @Option(
      names = "--overlay",
      order = 15,
      paramLabel = "CASE",
      description =
          "Lay another case's result, such as reduced measurements, over this one's. May be repeated.")
  List<String> overlays = new ArrayList<>();

  @Option(
      names = "--out",
      order = 20,
      paramLabel = "FILE",
      description = "Write a report; the extension picks the format. May be repeated.")
  List<Path> reports = new ArrayList<>();

  @Option(
      names = "--frames",
      order = 25,
      description =
          "Put each moment's profiles and fields into the JSON of a result that varies in time.")
  boolean wantsFrames;

  @Option(names = "--strict", order = 30, description = "Exit with code 3 if there is a warning.")
  boolean isStrict;

  @Option(
      names = "--time-limit",
      order = 40,
      paramLabel = "TIME",
      description = "Stop a solver that shows no progress for this long (default: 30 s).")
  String timeLimit = "30 s";

  @Override
  ExitCode run(Terminal terminal) throws IOException {
    UnitSystem system = units.system();
    Duration longestSilence = Amount.duration("--time-limit", timeLimit);
    reports.forEach(Reports::requireWritable);
    for (String jar : PluginFolder.refusedAtStart()) {
      terminal.say("The plugin " + jar + " did not load. 'stanton plugins' says why.");
    }
    Catalog catalog = catalog();
    CaseFile file = source.open(catalog);
    Inputs inputs = file.inputs();
    reports.forEach(report -> InputFiles.requireUnused(report, file));
    CaseKind kind = source.blamingCase(() -> catalog.kindOf(inputs));
    List<SolverEntry> solvers =
        source.blamingCase(() -> choice.solvers(catalog, inputs, longestSilence, terminal));
    Function<SolverEntry, Outcome> solve =
        solver -> Runner.run(inputs, solver, new TerminalProgress(terminal), longestSilence);
    if (!overlays.isEmpty()) {
      // Only a result says which profiles there are to lay something over.
      solvers.stream()
          .map(solve)
          .flatMap(outcome -> outcome.result().stream())
          .filter(result -> !result.profiles().isEmpty())
          .findFirst()
          .ifPresentOrElse(
              result -> overlay(catalog, inputs, result, terminal),
              () ->
                  terminal.warn(
                      "There is no profile to lay the overlay on. Choose a solver that gives one."));
    }
    List<Warning> idle = source.idleSettings(inputs);
    List<Outcome> outcomes =
        solvers.stream()
            .map(solve)
            .map(outcome -> Outcomes.warned(Outcomes.noting(outcome, file.unknownContent()), idle))
            .toList();
    if (outcomes.stream()
        .allMatch(each -> each.failure().filter(Failure::isBadInput).isPresent())) {
      file.unknownContent().forEach(problem -> terminal.warn(source.name + ": " + problem));
      source.blamingCase(outcomes.getFirst()::orThrow);
    }
    Report report =
        Report.of(inputs, kind, outcomes)
            .withUnits(system)
            .withComparison(choice.isAll())
            .withWholeFrames(wantsFrames);
    show(terminal, report);
    for (Path path : reports) {
      Reports.write(report, path).forEach(written -> terminal.say("Wrote " + written));
    }
    if (outcomes.stream().anyMatch(outcome -> outcome.status() == Status.FAILED)) {
      return ExitCode.FAILED;
    }
    boolean hasWarning = outcomes.stream().anyMatch(outcome -> outcome.status() == Status.WARNING);
    return isStrict && hasWarning ? ExitCode.STRICT_WARNING : ExitCode.DONE;
  }

  private void overlay(Catalog catalog, Inputs inputs, Result result, Terminal terminal) {
    for (String name : overlays) {
      File file = new File(name);
      String link = file.isFile() || name.contains(".") ? file.getAbsolutePath() : name;
      Measurements.linkCase(catalog, inputs, link, result, new TerminalProgress(terminal));
      if (!reports.isEmpty()) {
        CaseFile overlaid = catalog.open(link);
        reports.forEach(report -> InputFiles.requireUnused(report, overlaid));
      }
    }
  }

  private void show(Terminal terminal, Report report) throws IOException {
    if (wantsJson) {
      Json.write(terminal.out(), JsonFormat.content(report));
    } else if (report.outcomes().stream().anyMatch(outcome -> outcome.result().isPresent())) {
      terminal.out().print(TextFormat.text(report, !terminal.isInteractive()));
    }
    Doubts.warnings(report).forEach(terminal::warn);
    Doubts.failures(report).forEach(reason -> terminal.error(source.name + ": " + reason));
    if (wantsTrace) {
      for (Outcome outcome : report.outcomes()) {
        outcome
            .failure()
            .flatMap(Failure::cause)
            .ifPresent(cause -> cause.printStackTrace(terminal.err()));
      }
    }
  }
}
