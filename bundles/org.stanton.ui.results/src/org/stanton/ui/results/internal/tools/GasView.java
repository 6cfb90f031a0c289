package org.stanton.ui.results.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stanton.core.internal.GasSheet;
import org.stanton.core.internal.UnitWording;
import org.stanton.core.internal.plot.Plots;
import org.stanton.core.result.PlotChoice;
import org.stanton.core.result.Result;
import org.stanton.model.UnitSystem;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Species;
import org.stanton.physics.recovery.RecoveryFormula;
import org.stanton.ui.Desk;
import org.stanton.ui.internal.widgets.Look;
import org.stanton.ui.results.internal.chart.PlotView;
import org.stanton.ui.results.internal.pages.Sheets;
import org.stanton.ui.results.internal.widgets.Background;
import org.stanton.ui.results.internal.widgets.Cell;
import org.stanton.ui.results.internal.widgets.Forms;
import org.stanton.ui.results.internal.widgets.Menus;
import org.stanton.ui.results.internal.widgets.Picker;
import org.stanton.ui.results.internal.widgets.Prose;
import org.stanton.ui.results.internal.widgets.ProseView;
import org.stanton.ui.results.internal.widgets.Sheet;
import org.stanton.ui.results.internal.widgets.SheetView;
import org.stanton.ui.results.internal.widgets.Tone;

/**
 * The properties of a gas and its recovery factors, at one state and against temperature or
 * mixture.
 */
public final class GasView extends Tool {
  private Combo gas;
  private Picker<Boolean> model;
  private Text temperature;
  private Text pressure;
  private Text reynolds;
  private Text mach;
  private Picker<Boolean> against;
  private Composite heating;
  private Text from;
  private Text to;
  private Composite mixing;
  private Combo other;
  private Picker<PlotChoice> quantity;
  private SheetView numbers;
  private PlotView plot;
  private ProseView doubts;
  private Background work;
  private GasQuery.Heating range = new GasQuery.Heating("200 K", "1500 K");
  private GasQuery.Mixing added = new GasQuery.Mixing("He");
  private GasQuery query = new GasQuery("air", false, "300 K", "1 atm", "1e7", "0.8", range);
  private Optional<GasQuery.Answer> answer = Optional.empty();
  private String fault = "";
  private boolean isReady;

  @Override
  void fillTool(Composite parent) {
    isReady = false;
    SashForm halves = Forms.halves(parent);
    Composite state = Look.padded(Forms.grid(halves, 4), 8, 8, 6);
    List<String> gases =
        Stream.concat(
                Composition.knownMixtures().stream(),
                Composition.knownSpecies().stream().map(Species::toString))
            .toList();
    gas =
        Forms.combo(state, "Gas", "A gas, or a mixture by mole: He:0.72 Xe:0.28", gases, this::ask);
    gas.setText(query.composition());
    model = Forms.picker(state, "Model", "Peng-Robinson allows for a high pressure", this::ask);
    model.offer(List.of(false, true), isDense -> isDense ? "Peng-Robinson" : "Thermally perfect");
    model.choose(query.isDense());
    temperature =
        Forms.text(
            state, "Temperature", "With any unit: 300 K, 25 °C", query.temperature(), this::ask);
    pressure =
        Forms.text(state, "Pressure", "With any unit: 1 atm, 7.5 bar", query.pressure(), this::ask);
    reynolds =
        Forms.text(
            state,
            "Reynolds",
            "Of the plate, for the turbulent recovery factors",
            query.reynolds(),
            this::ask);
    mach =
        Forms.text(
            state, "Mach", "Of the plate, for the recovery factors", query.mach(), this::ask);
    numbers = new SheetView(state);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, true)
        .hint(100, 60)
        .applyTo(numbers.control());

    Composite sweep = Look.padded(Forms.grid(halves, 4), 8, 8, 6);
    quantity = Forms.picker(sweep, "Plot", "The quantity to plot", this::show);
    against = Forms.picker(sweep, "against", "What is varied", this::ask);
    against.offer(List.of(false, true), isMixing -> isMixing ? "Mixture fraction" : "Temperature");
    heating = Forms.grid(sweep, 4);
    from = Forms.text(heating, "From", "The lowest temperature", range.from(), this::ask);
    to = Forms.text(heating, "to", "The highest temperature", range.to(), this::ask);
    mixing = Forms.grid(sweep, 2);
    other =
        Forms.combo(
            mixing, "Mixed with", "The gas whose mole fraction runs from 0 to 1", gases, this::ask);
    other.setText(added.other());
    against.choose(query.sweep() == added);
    List.of(heating, mixing).forEach(GridDataFactory.fillDefaults().span(4, 1)::applyTo);
    plot = new PlotView(sweep);
    plot.addMenu(
        "Plot",
        menu ->
            Menus.action(menu, "Copy the curves", this::copyCurves).setEnabled(answer.isPresent()));
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(100, 60).applyTo(plot);
    doubts = new ProseView(sweep);
    GridDataFactory.fillDefaults().span(4, 1).hint(100, 56).applyTo(doubts.control());
    halves.setWeights(45, 55);

    work =
        new Background(halves)
            .onFailure(
                reason -> {
                  fault = reason;
                  show();
                });

    isReady = true;
    ask();
  }

  private void ask() {
    if (!isReady) {
      return;
    }
    boolean isMixing = against.chosen().orElseThrow();
    Forms.setShown(heating, !isMixing);
    Forms.setShown(mixing, isMixing);
    range = new GasQuery.Heating(from.getText(), to.getText());
    added = new GasQuery.Mixing(other.getText());
    query =
        new GasQuery(
            gas.getText(),
            model.chosen().orElseThrow(),
            temperature.getText(),
            pressure.getText(),
            reynolds.getText(),
            mach.getText(),
            isMixing ? added : range);
    work.start(
        query::answer,
        found -> {
          answer = Optional.of(found);
          fault = "";

          show();
        });
  }

  private static List<String> factors() {
    return Stream.of(RecoveryFormula.values())
        .map(formula -> GasSheet.recoveryOutput(formula).name())
        .toList();
  }

  /** The recovery factors bear only the names of their formulas, so they get a heading. */
  private static Sheet sheetOf(Result state, UnitSystem units) {
    Sheet all = Sheets.scalars(state, units);
    List<List<Cell>> rows =
        new ArrayList<>(IntStream.range(0, all.size()).mapToObj(all.rows()).toList());
    rows.add(
        all.size() - factors().size(),
        List.of(Cell.text("Recovery factors").in(Tone.STRONG), Cell.BLANK, Cell.BLANK));
    return Sheet.of(all.headings(), rows);
  }

  private static List<PlotChoice> choices(Result state) {
    List<String> factors = factors();
    List<PlotChoice> choices = new ArrayList<>();
    choices.add(PlotChoice.of("Recovery factor", GasQuery.PROFILE, factors.toArray(String[]::new)));
    state.scalars().stream()
        .filter(scalar -> !factors.contains(scalar.name()))
        .forEach(
            scalar ->
                choices.add(
                    PlotChoice.of(scalar.output().label(), GasQuery.PROFILE, scalar.name())));
    return choices;
  }

  @Override
  void show() {
    UnitSystem units = Desk.current().units();
    UnitWording wording = new UnitWording(units);
    Prose prose = new Prose();
    if (!fault.isEmpty()) {
      prose.add(fault, Tone.ERROR);
    }
    answer.ifPresent(
        found -> {
          quantity.offer(choices(found.state()), PlotChoice::title);
          numbers.show(sheetOf(found.state(), units), !fault.isEmpty());
          Plots.of(quantity.chosen().orElseThrow(), Map.of("", found.curves()), List.of())
              .ifPresent(curves -> plot.show(curves, units));
          if (fault.isEmpty()) {
            found
                .state()
                .warnings()
                .forEach(warning -> prose.line().add(wording.of(warning), Tone.WARNING));
            found.curves().warnings().stream()
                .filter(warning -> !found.state().warnings().contains(warning))
                .forEach(
                    warning ->
                        prose.line().add("Along the plot: " + wording.of(warning), Tone.WARNING));
          }
        });
    plot.setNotice(fault.isEmpty() ? "" : "No result for these inputs");
    doubts.show(prose);
    Forms.setShown(doubts.control(), !prose.text().isEmpty());
  }

  private void copyCurves() {
    answer.ifPresent(
        found ->
            numbers.copy(
                Sheets.profile(found.curves().profile(GasQuery.PROFILE), Desk.current().units())));
  }
}
