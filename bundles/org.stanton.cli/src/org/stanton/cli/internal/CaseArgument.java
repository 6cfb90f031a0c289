package org.stanton.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stanton.core.Catalog;
import org.stanton.core.internal.InputChecks;
import org.stanton.core.internal.Options;
import org.stanton.model.CaseFile;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.validity.Warning;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and the changes to it that the command line gives. */
final class CaseArgument {
  @Parameters(index = "0", paramLabel = "CASE", description = "A case file, or an example's name.")
  String name;

  @Option(
      names = "--set",
      order = 10,
      paramLabel = "PATH=VALUE",
      description =
          "Change an input; a bare number is SI. PART=default adds an optional part, and PART=none removes it.")
  List<String> settings = new ArrayList<>();

  /** Opens the case and changes it. The file on disk stays as it is. */
  CaseFile open(Catalog catalog) {
    return blamingCase(
        () -> {
          CaseFile file = catalog.open(name);
          for (String setting : settings) {
            apply(catalog, file, Setting.parse(setting));
          }
          return file;
        });
  }

  /** A warning for each changed input that the others leave without effect. */
  List<Warning> idleSettings(Inputs inputs) {
    return settings.stream()
        .flatMap(text -> InputChecks.idleness(inputs, Setting.parse(text).path()).stream())
        .toList();
  }

  /** Does a step, and puts the case's name before each fault in the input that it finds. */
  <T> T blamingCase(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException fault) {
      InputException named =
          new InputException(
              fault.problems().stream().map(each -> new Problem(name, each.toString())).toList());
      named.initCause(fault);
      throw named;
    }
  }

  private static void apply(Catalog catalog, CaseFile file, Setting setting) {
    Inputs inputs = file.inputs();
    String path = setting.path();
    Options.addAt(catalog, inputs, path);
    inputs.set(path, setting.value());
    Optional<Input> input = inputs.find(path).filter(found -> !found.isEmpty());
    if (input
        .filter(found -> found.kind() == Input.Kind.FILE || found.kind() == Input.Kind.FILES)
        .isPresent()) {
      // On the command line a file is relative to the working folder, and in a case to the case.
      inputs.set(path, file.link(input.get(), setting.value(), Path.of("").toAbsolutePath()));
    }
  }
}
