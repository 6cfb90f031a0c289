package org.stanton.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stanton.core.Outcome;
import org.stanton.core.result.Field;
import org.stanton.model.InputException;
import org.stanton.model.internal.support.AtomicFiles;
import org.stanton.report.Report;

/** A format that holds one field in a file. A report with several gets a file for each. */
abstract class FieldFormat implements ReportFormat {
  @Override
  public List<Path> write(Report report, Path file) throws IOException {
    List<Outcome> solved = CaseTables.solved(report);
    int count = solved.stream().mapToInt(outcome -> outcome.orThrow().fields().size()).sum();
    if (count == 0 && !solved.isEmpty()) {
      throw new InputException(
          file
              + ": This format holds a two-dimensional field, and the result has none. Write .csv for its profiles.");
    }
    String name = file.getFileName().toString();
    int dot = name.lastIndexOf('.');
    List<Path> written = new ArrayList<>();
    for (Outcome outcome : solved) {
      for (Field field : outcome.orThrow().fields()) {
        String part = (solved.size() > 1 ? "-" + outcome.solver().id() : "") + "-" + field.name();
        Path target =
            count == 1
                ? file
                : file.resolveSibling(
                    name.substring(0, dot)
                        + part.replaceAll("[^\\w.-]", "_")
                        + name.substring(dot));
        List<String> remarks =
            outcome.warnings().stream()
                .map(warning -> TextTable.oneLine(warning.message()))
                .toList();
        AtomicFiles.write(
            target,
            stream -> {
              Writer text =
                  new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
              write(TextTable.oneLine(report.title()), remarks, new FilledField(field), text);
              text.flush();
            });
        written.add(target);
      }
    }
    return written;
  }

  /** Writes one field. The title and each warning are single lines. */
  abstract void write(String title, List<String> warnings, FilledField field, Writer text)
      throws IOException;
}
