package org.stanton.ui.results.internal.measure;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.stanton.core.internal.Measurements;
import org.stanton.core.result.Output;
import org.stanton.core.result.Profile;
import org.stanton.core.result.Result;
import org.stanton.data.Table;
import org.stanton.model.InputException;
import org.stanton.ui.results.internal.widgets.Forms;
import org.stanton.ui.results.internal.widgets.Picker;

/** Which columns of a table are which, and what they measure. */
final class LinkForm {
  private static final int NO_COLUMN = 0;

  private final Composite grid;
  private final Result result;
  private final Runnable listener;
  private final Picker<String> target;
  private final Picker<Integer> places;
  private final Combo placeUnit;
  private final Picker<Integer> values;
  private final Combo valueUnit;
  private final Picker<Integer> spreads;
  private final Text spread;
  private final Text name;
  private List<String> headings = List.of();
  private boolean isTargetChosen;
  private boolean isQuiet = true;

  LinkForm(Composite parent, Result result, String initialName, Runnable listener) {
    this.result = result;
    this.listener = listener;
    grid = Forms.grid(parent, 4);
    target =
        Forms.picker(
            grid,
            "Measures",
            "The computed quantity that was measured",
            () -> {
              isTargetChosen = true;
              offerUnits();
              changed();
            });
    places =
        Forms.picker(
            grid, "Position", "The column that says where each value was taken", this::changed);
    placeUnit =
        Forms.combo(
            grid,
            "in",
            "Its unit, if the file gives none or a wrong one",
            List.of(),
            this::changed);
    values = Forms.picker(grid, "Value", "The column of measured values", this::changed);
    valueUnit =
        Forms.combo(
            grid,
            "in",
            "Their unit, if the file gives none or a wrong one",
            List.of(),
            this::changed);
    spreads =
        Forms.picker(
            grid, "Uncertainty", "A column with the uncertainty of each value", this::changed);
    spread =
        Forms.text(grid, "or", "One uncertainty for all values: 5 % or 0.3 K", "", this::changed);
    spread.setMessage("e.g. 5 %");
    name = Forms.text(grid, "Name", "Its name in legends", initialName, this::changed);
    List.of(target.control(), name)
        .forEach(control -> ((GridData) control.getLayoutData()).horizontalSpan = 3);
    List.of(places, values, spreads)
        .forEach(picker -> ((GridData) picker.control().getLayoutData()).widthHint = 150);
    target.offer(
        Measurements.targets(result), each -> output(each).label() + " – " + profile(each).label());
    offerUnits();
    isQuiet = false;
  }

  Control control() {
    return grid;
  }

  /** Offers the table's columns. For new ones, it guesses which are which. */
  void offer(Table table) {
    List<String> found = table.columns().stream().map(LinkForm::heading).toList();
    if (found.equals(headings)) {
      return;
    }
    headings = found;
    List<Integer> numeric =
        IntStream.rangeClosed(1, found.size())
            .filter(number -> !table.columns().get(number - 1).isText())
            .boxed()
            .toList();
    Function<Integer, String> labelOf =
        number -> number == NO_COLUMN ? "no column" : found.get(number - 1);
    places.offer(numeric, labelOf);
    values.offer(numeric, labelOf);
    spreads.offer(Stream.concat(Stream.of(NO_COLUMN), numeric.stream()).toList(), labelOf);
    if (numeric.size() > 1) {
      places.choose(numeric.get(0));
      values.choose(numeric.get(1));
      if (!isTargetChosen) {
        guessTarget(
            table.columns().get(numeric.get(0) - 1).unit(),
            table.columns().get(numeric.get(1) - 1));
      }
    }
  }

  /** The inputs of the measurement, but for its file and how that is read. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("profile", target.chosen().orElseThrow());
    settings.put("name", name.getText());
    settings.put("coordinateColumn", places.chosen().map(String::valueOf).orElse(""));
    settings.put("coordinateUnit", placeUnit.getText());
    settings.put("valueColumn", values.chosen().map(String::valueOf).orElse(""));
    settings.put("valueUnit", valueUnit.getText());
    spreads
        .chosen()
        .filter(number -> number != NO_COLUMN)
        .ifPresentOrElse(
            number -> settings.put("uncertaintyColumn", number.toString()),
            () -> settings.put("uncertainty", spread.getText()));
    return settings;
  }

  /** Says which chosen columns have no unit from anywhere, and so are taken as SI. */
  List<String> assumptions(Table table) {
    String chosen = target.chosen().orElseThrow();
    return Stream.of(
            assumption(table, places, placeUnit, profile(chosen).coordinate().output()),
            assumption(table, values, valueUnit, output(chosen)))
        .flatMap(Optional::stream)
        .toList();
  }

  static String heading(org.stanton.data.Column column) {
    return column.unit().isEmpty() ? column.name() : column.name() + " [" + column.unit() + "]";
  }

  private static Optional<String> assumption(
      Table table, Picker<Integer> picker, Combo unit, Output output) {
    return picker
        .chosen()
        .map(number -> table.columns().get(number - 1))
        .filter(
            column ->
                column.unit().isEmpty()
                    && unit.getText().isBlank()
                    && !output.dimension().siSymbol().isEmpty())
        .map(
            column ->
                column.name()
                    + " has no unit, so it is read in "
                    + output.dimension().siSymbol()
                    + ".");
  }

  /** Prefers a quantity that the units fit, and among those one with the column's name. */
  private void guessTarget(String placeSymbol, org.stanton.data.Column column) {
    Measurements.targets(result).stream()
        .filter(
            each ->
                fits(profile(each).coordinate().output(), placeSymbol)
                    && fits(output(each), column.unit()))
        .min(Comparator.comparing(each -> !isNamed(output(each), column.name())))
        .ifPresent(target::choose);
    offerUnits();
  }

  private static boolean isNamed(Output output, String heading) {
    String word = heading.toLowerCase(Locale.ROOT);
    return output.name().equalsIgnoreCase(word)
        || word.length() > 1 && output.label().toLowerCase(Locale.ROOT).startsWith(word);
  }

  private static boolean fits(Output output, String symbol) {
    try {
      output.dimension().unit(symbol);
      return true;
    } catch (InputException ofAnotherKind) {
      return false;
    }
  }

  private void offerUnits() {
    boolean wasQuiet = isQuiet;
    isQuiet = true;
    String chosen = target.chosen().orElseThrow();
    offerUnits(placeUnit, profile(chosen).coordinate().output());
    offerUnits(valueUnit, output(chosen));
    isQuiet = wasQuiet;
  }

  private static void offerUnits(Combo combo, Output output) {
    String typed = combo.getText();
    combo.setItems(output.dimension().usualUnits().toArray(String[]::new));
    combo.setText(fits(output, typed) ? typed : "");
  }

  private void changed() {
    if (!isQuiet) {
      spread.setEnabled(spreads.chosen().orElse(NO_COLUMN) == NO_COLUMN);
      listener.run();
    }
  }

  private Profile profile(String each) {
    return result.profile(each.substring(0, each.lastIndexOf('.')));
  }

  private Output output(String each) {
    return profile(each).column(each.substring(each.lastIndexOf('.') + 1)).output();
  }
}
