package org.stanton.report.internal.document;

import static org.stanton.report.internal.figure.Markup.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.stanton.core.result.ResultTable;
import org.stanton.core.result.Scalar;
import org.stanton.report.internal.Amounts;
import org.stanton.report.internal.Product;
import org.stanton.report.internal.figure.Pictures;

/** A document as one HTML file, which runs no script and loads nothing. */
final class HtmlPage {
  private static final int LONGEST_TABLE = 2000;
  private static final int WIDE_TABLE = 7;
  private static final int SHORT_TABLE = 14;

  private final Document document;
  private final StringBuilder html = new StringBuilder();
  private int figures;

  private HtmlPage(Document document) {
    this.document = document;
  }

  static String of(Document document) throws IOException {
    return new HtmlPage(document).page();
  }

  private String page() throws IOException {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <meta name="generator" content="Stanton %s">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        """
            .formatted(Product.VERSION, escaped(document.title()), style()));
    element("h1", document.title());
    boolean inPlots = false;
    for (Document.Block block : document.blocks()) {
      // Plots that follow each other share rows.
      if (inPlots != block instanceof Document.Plotted) {
        inPlots = !inPlots;
        html.append(inPlots ? "<div class=\"plots\">\n" : "</div>\n");
      }
      block(block);
    }
    html.append(inPlots ? "</div>\n" : "");
    element("footer", "Written by Stanton " + Product.VERSION + ".");
    return html.append("</body>\n</html>\n").toString();
  }

  private static String style() throws IOException {
    try (InputStream stream = HtmlPage.class.getResourceAsStream("page.css")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }

  private void block(Document.Block block) {
    switch (block) {
      case Document.Heading heading -> element("h" + heading.level(), heading.text());
      case Document.Paragraph paragraph -> element("p", paragraph.text());
      case Document.Items items -> list(items.items());
      case Document.Alerts alerts -> {
        html.append("<aside>\n");
        element("strong", alerts.label());
        list(alerts.items());
        html.append("</aside>\n");
      }
      case Document.Headlines headlines -> headlines(headlines.scalars());
      case Document.Table table -> table(table.table());
      case Document.Listing listing -> element("pre", listing.text());
      case Document.Attachment file ->
          html.append(
              "<a class=\"file\" download=\"%1$s\" href=\"data:application/octet-stream;base64,%2$s\">Save %1$s</a>\n"
                  .formatted(
                      escaped(file.name()), Base64.getEncoder().encodeToString(file.content())));
      case Document.Figure figure -> figure(figure);
      case Document.Numbers numbers -> {
        // These are for sheets.
      }
    }
  }

  private void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escaped(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private void list(List<String> items) {
    html.append("<ul>\n");
    items.forEach(item -> element("li", item));
    html.append("</ul>\n");
  }

  private void headlines(List<Scalar> scalars) {
    html.append("<dl>\n");
    for (Scalar scalar : scalars) {
      html.append("<div>");
      element("dt", scalar.output().label());
      element("dd", Amounts.of(scalar, document.units()));
      html.append("</div>\n");
    }
    html.append("</dl>\n");
  }

  private void figure(Document.Figure figure) {
    figures++;
    html.append("<figure>\n");
    try {
      html.append(Pictures.inline(figure, document.units(), "figure" + figures));
    } catch (IOException noFonts) {
      element("aside", noFonts.getMessage());
    }
    element("figcaption", "Figure " + figures + ". " + figure.caption());
    html.append("</figure>\n");
  }

  private void table(ResultTable table) {
    ShownTable shown = ShownTable.of(table, document.units());
    html.append("<div class=\"table")
        .append(shown.headings().size() >= WIDE_TABLE ? " wide" : "")
        .append(shown.rows().size() <= SHORT_TABLE ? " short" : "")
        .append("\"><table>\n");
    if (!table.label().isEmpty()) {
      element("caption", table.label());
    }
    html.append("<thead>");
    row("th", shown.headings(), shown);
    html.append("</thead>\n<tbody>\n");
    shown.rows().stream().limit(LONGEST_TABLE).forEach(row -> row("td", row, shown));
    html.append("</tbody></table></div>\n");
    if (shown.rows().size() > LONGEST_TABLE) {
      element(
          "p",
          "These are the first %d of %d rows. XLSX and CSV hold them all."
              .formatted(LONGEST_TABLE, shown.rows().size()));
    }
  }

  /** A heading may wrap, but not within a unit such as [W/(m² K)]. */
  private static String withWholeUnit(String text) {
    return text.replaceFirst("\\[[^\\[\\]]* [^\\[\\]]*\\]$", "<span class=\"unit\">$0</span>");
  }

  private void row(String tag, List<String> cells, ShownTable table) {
    html.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String style = table.isNumeric().get(column) ? "number" : "";
      boolean isName = cell.length() < 32 && cell.matches("[\\w.-]*-[\\w.-]*");
      if (style.isEmpty() && (isName || "Unit".equals(table.headings().get(column)))) {
        style = "name";
      }
      if (List.of("failed", "missed").contains(cell)) {
        style = "failed".equals(cell) ? "bad" : "doubtful";
      }
      html.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
      html.append("th".equals(tag) ? withWholeUnit(escaped(cell)) : escaped(cell))
          .append("</")
          .append(tag)
          .append('>');
    }
    html.append("</tr>\n");
  }
}
