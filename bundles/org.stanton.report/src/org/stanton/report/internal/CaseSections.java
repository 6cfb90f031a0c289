package org.stanton.report.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stanton.model.Input;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.Part;
import org.stanton.model.Quantity;
import org.stanton.report.internal.document.Document;
import org.stanton.report.internal.document.Rows;

/** The sections that say what was solved, in the page of a case and in that of a study. */
public final class CaseSections {
  private static final long ATTACHED_BYTES = 4 << 20;

  private CaseSections() {}

  /** Adds a section with the inputs as they were typed. */
  public static void addInputs(Document page, Inputs inputs) {
    Rows rows = new Rows("Part", "Input", "Value", "Path");
    String previous = "";
    for (Input input : CaseTables.inputs(inputs)) {
      String owner = input.path().substring(0, Math.max(input.path().lastIndexOf('.'), 0));
      String part =
          owner.isEmpty() ? "Case" : inputs.findPart(owner).map(Part::label).orElse(owner);
      String value = shown(input);
      rows.addTexts(
          previous.equals(owner + part) ? "" : part,
          input.label(),
          value.length() > 200 ? value.substring(0, 200) + "…" : value,
          input.path());
      previous = owner + part;
    }
    page.section("Inputs").table(rows.named("Inputs", ""));
  }

  /** An input's value as the form shows it. */
  private static String shown(Input input) {
    String text = input.text();
    if (input.kind() == Input.Kind.FLAG) {
      return Boolean.parseBoolean(text) ? "yes" : "no";
    }
    if (input.kind() == Input.Kind.QUANTITY && !input.isEmpty() && input.problem().isEmpty()) {
      String unit = Quantity.of(text).unit();
      if (text.endsWith(unit)) {
        String number = text.substring(0, text.length() - unit.length()).strip();
        String label = input.unit().label();
        return label.isEmpty() || "°".equals(label) ? number + label : number + " " + label;
      }
    }
    return input.choices().stream()
        .filter(choice -> choice.literal().equals(text))
        .map(Input.Choice::label)
        .findFirst()
        .orElse(text);
  }

  /** Adds a section with the case file and the files that it links to, as far as they are small. */
  public static void addCase(Document page, Inputs inputs, String command) {
    String text = CaseTables.caseText(inputs);
    page.section("The case")
        .paragraph("To run it again, save this text as case.stanton and type: " + command);
    page.add(new Document.Attachment("case.stanton", text.getBytes(StandardCharsets.UTF_8)));
    List<String> links = new ArrayList<>();
    long room = ATTACHED_BYTES;
    for (Input input : CaseTables.inputs(inputs)) {
      if (input.kind() == Input.Kind.FILE || input.kind() == Input.Kind.FILES) {
        Optional<List<Document.Attachment>> files = attachments(inputs, input, room);
        for (Document.Attachment file : files.orElse(List.of())) {
          page.add(file);
          room -= file.content().length;
        }
        links.add(
            "It needs %s (%s), relative to the case file. This page %s."
                .formatted(
                    input.text(),
                    input.path(),
                    files.isPresent() ? "carries a copy" : "has no copy"));
      }
    }
    page.items(links).add(new Document.Listing("Case", text));
  }

  /** Empty if the files are too large, or cannot be read. */
  private static Optional<List<Document.Attachment>> attachments(
      Inputs inputs, Input input, long room) {
    try {
      List<Document.Attachment> files = new ArrayList<>();
      long left = room;
      for (Path file :
          input.kind() == Input.Kind.FILE
              ? List.of(inputs.file(input.path()))
              : inputs.files(input.path())) {
        left -= Files.size(file);
        if (left < 0 || !Files.isRegularFile(file)) {
          return Optional.empty();
        }
        files.add(new Document.Attachment(file.getFileName().toString(), Files.readAllBytes(file)));
      }
      return Optional.of(files);
    } catch (IOException | InputException absent) {
      return Optional.empty();
    }
  }
}
