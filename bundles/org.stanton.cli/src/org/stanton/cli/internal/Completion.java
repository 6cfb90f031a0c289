package org.stanton.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.core.Example;
import org.stanton.core.PluginException;
import org.stanton.core.SolverEntry;
import org.stanton.core.internal.Options;
import org.stanton.core.result.Output;
import org.stanton.model.CaseFile;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.base.Study;
import org.stanton.study.internal.Studies;
import org.stanton.study.internal.study.Sampling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What may come next on a command line. With no candidate the shell offers files. */
final class Completion {
  private static final Pattern WORD =
      Pattern.compile("(?:\"[^\"]*\"?|'[^']*'?|\\\\.|[^\\s\"'\\\\])++");

  private final Catalog catalog;
  private final List<String> before;
  private final String begun;

  Completion(Catalog catalog, String line) {
    this.catalog = catalog;
    // The mark keeps an empty last word from vanishing.
    List<String> words =
        WORD.matcher(line + "§")
            .results()
            .map(MatchResult::group)
            .map(word -> word.replaceAll("[\"'\\\\]", ""))
            .toList();
    before = words.subList(Math.min(1, words.size() - 1), words.size() - 1);
    begun = words.getLast().substring(0, words.getLast().length() - 1);
  }

  /** The shell completes only what follows an equals sign. */
  List<String> candidates() {
    try {
      return all()
          .filter(word -> word.startsWith(begun))
          .map(word -> word.substring(begun.lastIndexOf('=') + 1))
          .distinct()
          .toList();
    } catch (InputException | PluginException nothingToOffer) {
      return List.of();
    }
  }

  private Stream<String> all() {
    if (before.isEmpty()) {
      return Stream.concat(Stream.of("open", "--help", "--version"), Commands.listed().stream());
    }
    if ("open".equals(before.getFirst())) {
      return cases();
    }
    CommandSpec command = Main.parser(before.getFirst()).getCommandSpec();
    List<String> operands = new ArrayList<>();
    OptionSpec pending = null;
    for (String word : before.subList(1, before.size())) {
      if (pending != null) {
        pending = null;
      } else if (command.subcommands().containsKey(word)) {
        command = command.subcommands().get(word).getCommandSpec();
      } else if (word.startsWith("-")) {
        OptionSpec option = command.optionsMap().get(word);
        pending = option != null && option.arity().min() > 0 ? option : null;
      } else {
        operands.add(word);
      }
    }
    if (pending != null) {
      return values(pending, operands.stream().findFirst().orElse(""));
    }
    if (begun.startsWith("-")) {
      return command.options().stream()
          .filter(option -> !option.hidden())
          .map(OptionSpec::longestName);
    }
    if ("study".equals(before.getFirst()) && operands.size() == 1) {
      return catalog.open(operands.getFirst()).inputs().root().getStudies().stream()
          .map(Study::getName);
    }
    boolean takesCase =
        command.positionalParameters().stream().anyMatch(each -> "CASE".equals(each.paramLabel()));
    return takesCase && operands.isEmpty() ? cases() : command.subcommands().keySet().stream();
  }

  private Stream<String> values(OptionSpec option, String caseName) {
    if (option.paramLabel().startsWith("PATH=")) {
      Inputs inputs = catalog.open(caseName).inputs();
      Options.addAll(catalog, inputs);
      String path = begun.substring(0, Math.max(0, begun.indexOf('=')));
      return path.isEmpty()
          ? inputs.settablePaths().stream().map(each -> each + "=")
          : inputs.find(path).stream()
              .flatMap(input -> input.choices().stream())
              .map(choice -> path + "=" + choice.literal());
    }
    return switch (option.longestName()) {
      case "--solver" ->
          Stream.concat(
              Stream.of("all"),
              catalog.solvers(catalog.kindOf(catalog.open(caseName).inputs())).stream()
                  .map(SolverEntry::id));
      case "--fit" -> Studies.numberPaths(catalog.open(caseName).inputs()).stream();
      case "--maximise", "--minimise", "--target", "--require", "--show" ->
          catalog.solverFor(catalog.open(caseName).inputs()).solver().outputs().stream()
              .map(Output::name);
      case "--on" -> Stream.of("local", "slurm");
      case "--sampling" -> Sampling.VALUES.stream().map(Sampling::getLiteral);
      case "--kind" -> catalog.kinds().stream().map(CaseKind::id);
      case "--units" -> Stream.of("engineering", "si", "us");
      default -> Stream.empty();
    };
  }

  private Stream<String> cases() {
    Stream<String> examples = catalog.examples().stream().map(Example::id);
    if (begun.contains("/")) {
      return Stream.empty();
    }
    try (Stream<Path> files = Files.list(Path.of(""))) {
      List<String> here =
          files
              .map(file -> file + (Files.isDirectory(file) ? "/" : ""))
              .filter(
                  name ->
                      !name.startsWith(".")
                          && (name.endsWith("/") || name.endsWith(CaseFile.EXTENSION)))
              .sorted()
              .toList();
      return Stream.concat(examples, here.stream());
    } catch (IOException unreadable) {
      return examples;
    }
  }
}
