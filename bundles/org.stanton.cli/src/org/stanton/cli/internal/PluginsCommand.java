package org.stanton.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stanton.core.CaseKind;
import org.stanton.core.Catalog;
import org.stanton.model.InputException;
import org.stanton.model.internal.support.Suggestions;
import org.stanton.plugins.internal.Plugin;
import org.stanton.plugins.internal.PluginFolder;
import org.stanton.report.internal.Json;
import org.stanton.report.internal.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "List, install, remove or start writing plugins.",
    footer = "A plugin runs with your rights. Install only what you trust.",
    synopsisSubcommandLabel = "[install JAR | remove ID | new FOLDER]",
    commandListHeading = "%n",
    subcommands = {
      PluginsCommand.Install.class,
      PluginsCommand.Remove.class,
      NewPluginCommand.class,
      ViewpointCommand.class
    })
final class PluginsCommand extends StantonCommand {
  @Override
  ExitCode run(Terminal terminal) throws IOException {
    List<Plugin> plugins = PluginFolder.current().list(catalog());
    if (wantsJson) {
      Json.write(terminal.out(), json -> write(json, plugins));
    } else {
      TextTable table = new TextTable();
      plugins.forEach(each -> table.row(each.id(), each.version(), each.status(), each.summary()));
      terminal.out().print(table.toText(""));
    }
    return ExitCode.DONE;
  }

  private static void write(JsonGenerator json, List<Plugin> plugins) throws IOException {
    json.writeStartArray();
    for (Plugin plugin : plugins) {
      json.writeStartObject();
      json.writeStringField("id", plugin.id());
      json.writeStringField("version", plugin.version());
      json.writeStringField("status", plugin.status());
      json.writeStringField("reason", plugin.problem().orElse(null));
      json.writeStringField("file", plugin.file().map(Path::toString).orElse(null));
      Json.texts(json, "contributions", plugin.contributions());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static CaseKind kind(Catalog catalog, String id) {
    List<String> known = catalog.kinds().stream().map(CaseKind::id).toList();
    return catalog
        .findKind(id)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no kind of case '" + id + "'. " + Suggestions.offer(id, known)));
  }

  @Command(
      name = "install",
      description = "Install plugins, each in place of any other version of it.")
  static final class Install extends StantonCommand {
    @Parameters(paramLabel = "JAR", arity = "1..*", description = "A plugin's jar.")
    List<Path> jars;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
      List<String> lines = new ArrayList<>();
      Map<String, String> versions = new HashMap<>();
      for (Path jar : jars) {
        Plugin plugin = PluginFolder.current().install(jar);
        versions.put(plugin.id(), plugin.version());
        lines.add(
            "Installed %s %s: %s"
                .formatted(
                    plugin.id(), plugin.version(), String.join(", ", plugin.contributions())));
        plugin
            .problem()
            .ifPresent(reason -> terminal.warn(plugin.id() + " will not load. " + reason));
      }
      confirm(terminal, String.join("\n", lines), versions);
      return ExitCode.DONE;
    }
  }

  @Command(name = "remove", description = "Remove a plugin. Cases that use it lose nothing.")
  static final class Remove extends StantonCommand {
    @Parameters(paramLabel = "ID", description = "As 'stanton plugins' lists it.")
    String id;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
      PluginFolder.current().remove(id);
      confirm(terminal, "Removed " + id, Map.of("removed", id));
      return ExitCode.DONE;
    }
  }
}
