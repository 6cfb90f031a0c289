package org.stanton.cli.internal;

import java.io.IOException;
import java.util.stream.Stream;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.core.Runner;
import org.stanton.core.internal.Options;
import org.stanton.model.CaseFile;
import org.stanton.model.Inputs;
import org.stanton.report.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Show a case's inputs, with their values, limits and meaning, and its solvers.")
final class DescribeCommand extends StantonCommand {
  @Mixin CaseArgument source = new CaseArgument();

  @Option(
      names = "--all",
      order = 20,
      description = "Also show the inputs that have no effect now. JSON always has them.")
  boolean showsAll;

  @Override
  ExitCode run(Terminal terminal) throws IOException {
    Catalog catalog = catalog();
    CaseFile file = source.open(catalog);
    Inputs inputs = file.inputs();
    CaseKind kind = source.blamingCase(() -> catalog.kindOf(inputs));
    Options.addAll(catalog, inputs);
    Description description = new Description(inputs, kind, catalog.solvers(kind));
    if (wantsJson) {
      Json.write(terminal.out(), description::write);
    } else {
      terminal.out().print(description.text(showsAll));
    }
    Stream.concat(file.unknownContent().stream(), Runner.problems(inputs).stream())
        .forEach(problem -> terminal.warn(source.name + ": " + problem));
    return ExitCode.DONE;
  }
}
