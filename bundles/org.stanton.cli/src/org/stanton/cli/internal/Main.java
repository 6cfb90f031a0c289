package org.stanton.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stanton.core.Catalog;
import org.stanton.core.PluginException;
import org.stanton.model.InputException;
import org.stanton.model.internal.support.Suggestions;
import org.stanton.physics.PhysicsException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line, runs the command, and turns whatever goes wrong into a line or two. */
final class Main {
  private Main() {}

  static int execute(Terminal terminal, String... arguments) {
    return execute(terminal, Catalog::installed, arguments);
  }

  static int execute(Terminal terminal, Supplier<Catalog> installation, String... arguments) {
    ExitCode code;
    try {
      code = dispatch(terminal, installation, new ArrayList<>(List.of(arguments)));
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError thrown) {
      code = explain(terminal, thrown);
      if (List.of(arguments).contains("--debug")) {
        thrown.printStackTrace(terminal.err());
      }
    }
    if (terminal.out().checkError() && code == ExitCode.DONE) {
      terminal.error("The output could not be written in full. Check the disk or the pipe.");
      code = ExitCode.FAILED;
    }
    terminal.err().flush();
    return code.number;
  }

  private static ExitCode dispatch(
      Terminal terminal, Supplier<Catalog> installation, List<String> words) throws IOException {
    Optional<String> name = words.stream().filter(word -> !word.startsWith("-")).findFirst();
    if (name.isEmpty()) {
      return Overview.answer(terminal, words);
    }
    words.remove(name.get());
    if ("help".equals(name.get())) {
      words.add("--help");
      return dispatch(terminal, installation, words);
    }
    CommandLine line = parser(name.get());
    List<CommandLine> chosen = line.parseArgs(words.toArray(String[]::new)).asCommandLineList();
    for (CommandLine each : chosen) {
      if (each.isUsageHelpRequested()) {
        each.usage(terminal.out(), CommandLine.Help.Ansi.OFF);
        return ExitCode.DONE;
      }
    }
    StantonCommand command = chosen.getLast().getCommand();
    command.wantsJson |= line.<StantonCommand>getCommand().wantsJson;
    command.installation = installation;
    return command.run(terminal);
  }

  static CommandLine parser(String name) {
    return new CommandLine(Commands.create(name))
        .setCommandName("stanton " + name)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true);
  }

  private static ExitCode explain(Terminal terminal, Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof ParameterException usage) {
      terminal.error(message + ". " + advice(usage));
      return ExitCode.BAD_INPUT;
    }
    if (thrown instanceof InputException) {
      terminal.error(message);
      return ExitCode.BAD_INPUT;
    }
    if (thrown instanceof OutOfMemoryError) {
      terminal.error("Stanton ran out of memory. Give it more, as in STANTON_OPTS=-Xmx8g.");
      return ExitCode.FAILED;
    }
    boolean isExplained =
        thrown instanceof IOException
            || thrown instanceof PhysicsException
            || thrown instanceof PluginException;
    terminal.error(
        isExplained ? message : "Stanton broke down (" + thrown + "). --debug shows where.");
    return ExitCode.FAILED;
  }

  private static String advice(ParameterException usage) {
    var command = usage.getCommandLine().getCommandSpec();
    String help = "See '" + command.qualifiedName() + " --help'.";
    if (usage instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().getFirst();
      return word.startsWith("-")
          ? Suggestions.offer(word.split("=")[0], command.optionsMap().keySet(), help)
          : Suggestions.offer(
              word, command.subcommands().keySet(), "Quote a value that has a blank. " + help);
    }
    return help;
  }
}
