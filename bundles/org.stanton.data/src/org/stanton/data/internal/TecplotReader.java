package org.stanton.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stanton.data.Column;
import org.stanton.data.ReadOption;
import org.stanton.data.Table;
import org.stanton.data.internal.TecplotTokens.Token;

/** Reads Tecplot's ASCII files of ordered zones, which are joined one below the other. */
final class TecplotReader {
  private static final Pattern VARIABLES =
      Pattern.compile("(?i)(?:^\\s*|^\\s*title\\s*=.*[\\s,\"])variables\\s*=");
  private static final Pattern ZONE =
      Pattern.compile("(?i)\\s*zone\\b.*\\b(?:i|f|datapacking)\\s*=");
  private static final Set<String> RECORDS =
      Set.of("ZONE", "TEXT", "GEOMETRY", "CUSTOMLABELS", "AUXDATA", "DATASETAUXDATA", "VARAUXDATA");
  private static final int MOST_REPEATS = 10_000_000;

  private final Reading reading;
  private final Lines lines;
  private final TecplotTokens tokens;
  private final char mark;
  private final NumberScanner numbers = new NumberScanner();
  private final List<Heading> headings = new ArrayList<>();
  private final Map<String, String> zone = new HashMap<>();
  private Values[] columns = {};
  private double[] lineValues = new double[64];
  private int zoneLine;
  private boolean inGeometry;

  // Of the zone whose numbers are being read. No nodes means that their count is not stated.
  private long count;
  private long nodes;
  private boolean block;

  TecplotReader(Reading reading, Lines lines, List<String> sample) {
    this.reading = reading;
    this.lines = lines;
    boolean hasCommas =
        reading
            .stated
            .get(ReadOption.DECIMAL)
            .map("comma"::equals)
            .orElseGet(() -> hasDecimalCommas(sample));
    reading.settle(ReadOption.DECIMAL, hasCommas ? "comma" : "point");
    mark = hasCommas ? ',' : '.';
    tokens = new TecplotTokens(lines, reading.preamble, hasCommas);
  }

  /** Tecplot has none, but other programs write its format in the user's locale: 0,5 1,25. */
  private static boolean hasDecimalCommas(List<String> sample) {
    List<String> data =
        sample.stream()
            .map(String::strip)
            .filter(line -> TecplotTokens.DATA.matcher(line).lookingAt())
            .toList();
    return data.stream()
            .anyMatch(line -> line.contains(",") && Splitter.SPACE.split(line).size() > 1)
        && data.stream()
            .flatMap(line -> Splitter.SPACE.split(line).stream())
            .allMatch(word -> word.matches("[^,.]++(?:,\\d[^,.]*+)?"));
  }

  static boolean recognises(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.startsWith("#"))
        .limit(10)
        .anyMatch(line -> VARIABLES.matcher(line).find() || ZONE.matcher(line).lookingAt());
  }

  List<Column> read() throws IOException {
    while (true) {
      if (count > 0 && tokens.atFreshLine() && lines.hasNext() && quickLine()) {
        continue;
      }
      Token token = tokens.next();
      if (token.is("")) {
        break;
      }
      if (!token.quoted() && !takeNumber(token)) {
        keyword(token);
      }
    }
    endZone();
    List<Column> result = new ArrayList<>();
    for (int index = 0; index < columns.length; index++) {
      result.add(new StoredColumn(headings.get(index), columns[index]));
    }
    if (reading.zones.size() > 1) {
      reading.note("Its " + reading.zones.size() + " zones were joined, one below the other.");
    }
    return result;
  }

  private boolean quickLine() {
    byte[] bytes = lines.buffer;
    int at = lines.position;
    int found = 0;
    while (!Lines.isLineEnd(bytes[at])) {
      if (isSpace(bytes[at])) {
        at++;
        continue;
      }
      at = numbers.scan(bytes, at, mark);
      if (at < 0 || !isSpace(bytes[at]) && !Lines.isLineEnd(bytes[at])) {
        return false;
      }
      if (found == lineValues.length) {
        lineValues = Arrays.copyOf(lineValues, 2 * found);
      }
      lineValues[found++] = numbers.value;
    }
    lines.pass(at);
    for (int index = 0; index < found; index++) {
      add(lineValues[index]);
    }
    return true;
  }

  private static boolean isSpace(byte character) {
    return character == ' ' || character == ',' || character == '\t';
  }

  private static OptionalDouble number(String text) {
    if (text.toLowerCase(Locale.ROOT).matches("[-+]?nan")) {
      return OptionalDouble.of(Double.NaN);
    }
    // Fortran drops the E from an exponent of three digits.
    return Numeral.of(text.replaceFirst("(?<=\\.\\d{1,20})(?=[-+]\\d{3}$)", "E")).stream()
        .filter(numeral -> numeral.unit().isEmpty() && numeral.form() != Numeral.Form.GROUPED)
        .mapToDouble(Numeral::value)
        .findAny();
  }

  private boolean takeNumber(Token token) throws IOException {
    String text = token.text();
    int star = text.matches("\\d{1,9}\\*.+") ? text.indexOf('*') : -1;
    OptionalDouble value = number(text.substring(star + 1));
    if (value.isEmpty() || inGeometry) {
      return value.isPresent();
    }
    if (count == 0) {
      beginZone(token.line());
    }
    int repeats = star < 0 ? 1 : Integer.parseInt(text.substring(0, star));
    if (repeats > MOST_REPEATS) {
      throw reading.source.fault(
          token.line(),
          "a number is repeated more often than the limit of ten million times. Correct it.");
    }
    for (int repeat = 0; repeat < repeats; repeat++) {
      add(value.getAsDouble());
    }
    return true;
  }

  private void add(double value) {
    if (nodes > 0 && count == nodes * columns.length) {
      throw reading.source.fault(
          lines.number,
          "the zone has more numbers than its %d nodes of %d variables. Correct I, J and K, or VARIABLES; for decimal commas give decimal=comma."
              .formatted(nodes, columns.length));
    }
    Values column = columns[(int) (block ? count / nodes : count % columns.length)];
    if (column.size() == Limits.ROWS) {
      throw reading.source.fault(
          lines.number, "the table passes the limit of 100 million rows. Split it.");
    }
    column.add(value);
    count++;
  }

  private void keyword(Token token) throws IOException {
    String word = token.text().toUpperCase(Locale.ROOT);
    if (RECORDS.contains(word)) {
      record(word, token.line());
    } else if (tokens.peek(0).is("=")) {
      tokens.next();
      if ("VARIABLES".equals(word)) {
        variables(token.line());
      } else if ("TITLE".equals(word)) {
        reading.properties.put(word, tokens.next().text());
      } else if (count == 0) {
        zone.put(word, tokens.next().text());
      } else {
        tokens.next();
      }
    } else if (count > 0 || token.text().matches("[-+.]?\\d.*") && !headings.isEmpty()) {
      throw reading.source.fault(
          token.line(),
          Reading.shown(token.text())
              + " is not a number. Correct it, or write NaN for a missing value.");
    }
  }

  private void record(String word, int line) throws IOException {
    if (word.endsWith("AUXDATA")) {
      if (word.startsWith("VAR")) {
        tokens.next();
      }
      String key = tokens.next().text();
      tokens.next();
      reading.properties.put(key, tokens.next().text());
    } else if (count > 0 || "ZONE".equals(word) || "GEOMETRY".equals(word)) {
      endZone();
      zoneLine = "ZONE".equals(word) ? line : 0;
      inGeometry = "GEOMETRY".equals(word);
    }
  }

  private void variables(int line) throws IOException {
    List<Heading> named = new ArrayList<>();
    while (isVariable(tokens.peek(0))) {
      named.add(heading(tokens.next().text().strip(), named.size()));
      if (named.size() > Limits.COLUMNS) {
        throw reading.source.fault(
            line, "it has more variables than the limit of 16384. Export fewer.");
      }
    }
    if (headings.isEmpty()) {
      declare(named);
    } else if (!headings.equals(named)) {
      throw reading.source.fault(
          line,
          "other VARIABLES start here. Give last="
              + (line - 1)
              + " to read up to them, or split the file.");
    }
  }

  private boolean isVariable(Token token) throws IOException {
    return token.quoted()
        || !token.is("")
            && !token.text().matches("(?i)[-+]?(?:\\.?\\d.*|nan)")
            && !RECORDS.contains(token.text().toUpperCase(Locale.ROOT))
            && !tokens.peek(1).is("=");
  }

  /** Here a unit may also follow a mere space, as in "U m/s". */
  private static Heading heading(String text, int index) {
    Heading heading = Heading.of(text.isEmpty() ? "Column " + (index + 1) : text);
    int space = text.lastIndexOf(' ');
    String last = text.substring(space + 1);
    return heading.unit().isEmpty()
            && space > 0
            && last.matches("\\p{Ll}.*|..+")
            && Heading.isUnit(last)
        ? new Heading(text.substring(0, space).strip(), last)
        : heading;
  }

  /** Without VARIABLES, the first line of a POINT zone has one number for each variable. */
  private void countVariables(int line, String packing) throws IOException {
    if (zoneLine == 0 || !"POINT".equals(packing)) {
      throw reading.source.fault(
          line,
          "numbers come before VARIABLES names them. Add that line, or give format=delimited.");
    }
    int width = 1;
    while (width < Limits.COLUMNS
        && !tokens.peek(width - 1).is("")
        && tokens.peek(width - 1).line() == line) {
      width++;
    }
    declare(IntStream.range(0, width).mapToObj(index -> heading("", index)).toList());
  }

  private void declare(List<Heading> named) {
    headings.addAll(named);
    columns = named.stream().map(each -> new Values()).toArray(Values[]::new);
  }

  private void beginZone(int line) throws IOException {
    tokens.endPreamble();
    String packing =
        zone.getOrDefault("DATAPACKING", zone.getOrDefault("F", "POINT")).toUpperCase(Locale.ROOT);
    if (columns.length == 0) {
      countVariables(line, packing);
    }
    if (packing.startsWith("FE")
        || zone.getOrDefault("ZONETYPE", "").toUpperCase(Locale.ROOT).startsWith("FE")
        || zone.containsKey("ET")) {
      throw reading.source.fault(
          zoneLine, "this is a finite-element zone. Export an ordered zone, or the points alone.");
    }
    if (zone.getOrDefault("VARLOCATION", "").toUpperCase(Locale.ROOT).contains("CELLCENTERED")
        || zone.containsKey("VARSHARELIST")
        || zone.containsKey("PASSIVEVARLIST")
        || zone.containsKey("D")) {
      throw reading.source.fault(
          zoneLine,
          "this zone has cell-centred, shared or passive variables. Export all variables at the nodes.");
    }
    double product =
        shape().stream().mapToDouble(Integer::doubleValue).reduce(1, (one, other) -> one * other);
    if (product > Limits.ROWS) {
      throw reading.source.fault(
          zoneLine, "the zone passes the limit of 100 million rows. Check I, J and K.");
    }
    nodes = shape().isEmpty() ? 0 : (long) product;
    block = "BLOCK".equals(packing);
    if (nodes > 1
        && columns.length > 1
        && !zone.containsKey("F")
        && !zone.containsKey("DATAPACKING")) {
      reading.note(
          "A zone states no packing, and was read node by node. If it goes variable by variable, add DATAPACKING=BLOCK.");
    }
    if (block && nodes == 0) {
      throw reading.source.fault(zoneLine, "a BLOCK zone needs its size. Add I= to it.");
    }
  }

  private List<Integer> shape() {
    List<Integer> shape = new ArrayList<>();
    for (String key : List.of("I", "J", "K")) {
      String size = zone.getOrDefault(key, "1");
      if (!size.matches("0*[1-9]\\d{0,8}")) {
        throw reading.source.fault(
            zoneLine,
            key + "=" + Reading.shown(size) + " is not a size. Give a whole number above 0.");
      }
      shape.add(Integer.valueOf(size));
    }
    return zone.containsKey("I") || zone.containsKey("J") || zone.containsKey("K")
        ? shape
        : List.of();
  }

  private void endZone() {
    if (count > 0) {
      if (lines.number == reading.lastLine() && !block && count < nodes * columns.length) {
        // The user asked for a part, which has no shape.
        nodes = 0;
        zone.keySet().removeAll(List.of("I", "J", "K"));
      }
      if (count % columns.length != 0 || nodes > 0 && count != nodes * columns.length) {
        throw reading.source.fault(
            lines.number,
            "the zone ends after %d numbers, which do not fill %s of %d variables. The file may be cut short: export it again."
                .formatted(count, nodes > 0 ? nodes + " nodes" : "whole nodes", columns.length));
      }
      int rows = (int) (count / columns.length);
      reading.zones.add(
          new Table.Zone(zone.getOrDefault("T", ""), columns[0].size() - rows, rows, shape()));
    } else if (zoneLine > 0) {
      reading.tally("A zone has no numbers", zoneLine);
    }
    zone.clear();
    count = 0;
  }
}
