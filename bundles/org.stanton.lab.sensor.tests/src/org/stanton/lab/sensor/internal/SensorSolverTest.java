package org.stanton.lab.sensor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.core.CaseGases;
import org.stanton.core.Catalog;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.Progress;
import org.stanton.core.Runner;
import org.stanton.core.internal.Measurements;
import org.stanton.core.result.Result;
import org.stanton.core.validation.Score;
import org.stanton.core.validation.Validator;
import org.stanton.model.CaseFile;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.base.BaseFactory;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.validity.Warning;

/** Expected values are exact, or were computed from the same files apart from this code. */
@SuppressWarnings("restriction") // Overlays are made as the command line and the window make them.
class SensorSolverTest {
  private static final Catalog CATALOG = Catalog.installed();

  @TempDir Path folder;
  private final Inputs inputs = CATALOG.open("sensor-signal").inputs();

  SensorSolverTest() {
    set("gas.model=constant", "gas.conductivity=0.0257");
  }

  private void set(String... settings) {
    for (String setting : settings) {
      inputs.set(setting.split("=")[0], setting.split("=")[1]);
    }
  }

  private void link(String input, String text) throws IOException {
    inputs.set(input, Files.writeString(folder.resolve(input + ".csv"), text).toString());
  }

  private void record(String header, int rows, IntFunction<String> row) throws IOException {
    link(
        "record.file",
        IntStream.range(0, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private void sample(String name) {
    Path file = Path.of(System.getProperty("stanton.shared", "shared"), "samples", name);
    assumeTrue(Files.exists(file), "The sample files are absent.");
    inputs.set("record.file", file.toAbsolutePath().toString());
  }

  private Outcome outcome() {
    return Runner.run(inputs, CATALOG.solverFor(inputs), Progress.NONE);
  }

  private Result solve() {
    return outcome().orThrow();
  }

  private List<String> codes() {
    return solve().warnings().stream().map(Warning::code).toList();
  }

  private void assertRefused(String words) {
    Failure failure = outcome().failure().orElseThrow();
    assertTrue(failure.isBadInput() && failure.message().contains(words), failure.message());
  }

  private static double tone(int row) {
    return 1 + 0.2 * Math.sin(2 * Math.PI * 17.4 * row / 500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensor-signal", "sensor-thermogram", "sensor-series"})
  void examplesSolveWithoutWarning(String example) {
    Inputs opened = CATALOG.open(example).inputs();
    Result result = Runner.run(opened, CATALOG.solverFor(opened), Progress.NONE).orThrow();
    assertEquals(List.of(), result.warnings());
    assertTrue(result.tables().stream().anyMatch(table -> "nusseltBudget".equals(table.name())));
    assertFalse(
        new SensorSketcher()
            .sketch(opened, Optional.of(result))
            .views()
            .getFirst()
            .elements()
            .isEmpty());
  }

  @Test
  void passesItsValidation() {
    for (Score score : new Validator(CATALOG, Progress.NONE).run(new SensorValidation())) {
      assertEquals(Score.Verdict.PASSED, score.verdict(), score.toString());
    }
  }

  @Test
  void reducesTheSampleSignal() {
    sample("constructed/heat-flux-signal.csv");
    Result result = solve();
    assertEquals(3054.69, result.value("heatFlux"), 0.005);
    assertEquals(0.14589, result.value("intensity"), 5e-6);
    assertEquals(17.380, result.value("peakFrequency"), 5e-4);
    assertEquals(0.19118, result.value("strouhal"), 5e-6);
  }

  @Test
  void reducesTheRussianThermogram() {
    sample("constructed/thermogram-cp1251.csv");
    assertRefused("has angles and no times");
    set("record.kind=thermogram", "wall.temperature=50 °C");
    Result result = solve();
    assertEquals(3452.45, result.value("heatFlux"), 0.005);
    assertEquals(43.1557, result.value("heatTransferCoefficient"), 5e-5);
    assertEquals(110.828, result.value("nusselt"), 5e-4);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void findsThePeakOfALabviewChannel() {
    sample("labview/long_single_header_multi_ch.lvm");
    assertRefused("No column of long_single_header_multi_ch.lvm");
    set("record.voltageColumn=m_1", "record.voltageUnit=mV", "spectrum.segment=2048");
    assertEquals(21.115, solve().value("peakFrequency"), 5e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "tektronix-test.csv, 0.002133",
    "DS1102E-D.csv, 1.491467",
    "DS1102D-A.csv, 2.852109",
    "DS2072A-1.csv, 0.164886"
  })
  void takesAnOscilloscopesFirstTrace(String file, double mean) {
    sample("scope/" + file);
    Result result = solve();
    assertEquals(mean, result.value("heatFlux") * 0.2352e-6, 1e-6);
    assertTrue(result.value("samplingRate") > 1e3);
    assertTrue(codes().contains("ambiguous-column"));
  }

  @Test
  void takesEitherFormOfTheSensitivity() {
    double flux = solve().value("heatFlux");
    set("sensor.sensitivity=0.2352 µV/(W/m²)", "sensor.area=1 m2");
    assertEquals(flux, solve().value("heatFlux"), 1e-9);
    inputs.set("sensor.sensitivity", 2 * 0.2352e-6);
    assertEquals(flux / 2, solve().value("heatFlux"), 1e-9);
    assertThrows(InputException.class, () -> set("sensor.sensitivity=3 mV"));
    assertThrows(InputException.class, () -> set("sensor.sensitivity=0 µV/(W/m2)"));
  }

  @Test
  void appliesGainOffsetPolarityRadiationAndDrift() throws IOException {
    record("t [s];E [V]", 1, row -> "0;-0,095");
    set("amplifier.gain=100", "amplifier.offset=5 mV");
    assertTrue(codes().contains("negative-coefficient"));
    set("amplifier.polarity=reversed", "wall.emissivity=0.3");
    assertEquals(4251.7, solve().value("heatFlux"), 0.05);
    assertEquals(50.594, solve().value("heatTransferCoefficient"), 5e-4);
    assertEquals(129.93, solve().value("nusselt"), 5e-3);
    set("sensor.temperatureCoefficient=0.001");
    assertEquals(4251.7 / 1.08, solve().value("heatFlux"), 0.05);
  }

  @Test
  void filmPropertiesAreThoseMidwayToTheWall() {
    set("gas.model=thermal", "stream.properties=film");
    GasState film = CaseGases.of(inputs).at(333.15, 101325);
    Result result = solve();
    assertEquals(
        result.value("heatTransferCoefficient") * 0.066 / film.conductivity(),
        result.value("nusselt"),
        1e-9);
    assertEquals(6 * 0.066 / film.kinematicViscosity(), result.value("reynolds"), 1e-6);
  }

  @Test
  void aCalibrationRunReplacesTheSensitivity() throws IOException {
    record("t [s],E [mV]", 1, row -> "0,1");
    link("calibration.file", "P [W],E [mV]\n1,0.5\n2,1.0\n4,2.0\n");
    assertRefused("gives the heater's power");
    set("calibration.heaterArea=10 cm2");
    assertEquals(2000, solve().value("heatFlux"), 1e-6);
    assertEquals(0.5e-6 / 28e-6, solve().value("fittedSensitivity"), 1e-12);
  }

  @Test
  void fitsRunsThatWereReducedElsewhere() throws IOException {
    link("record.file", "Re,Nu\n1e4,66\n2e4,96\n3e4,124\n5e4,163\n8e4,218\n");
    set("record.kind=runs");
    assertEquals(0.57417, solve().value("exponent"), 5e-6);
    assertEquals(0.24878, solve().value("coefficientLow"), 2e-5);
  }

  @Test
  void aSteadyTurnGivesTheAngles() throws IOException {
    record("time [s],E [mV]", 91, row -> 10 + row + "," + (1 + row / 90.0));
    set("record.kind=thermogram");
    assertEquals(
        1.25e-3 / 0.2352e-6, solve().profile("surface").at("heatFlux", 45).orElseThrow(), 1e-6);
    set("record.endAngle=120");
    assertEquals(List.of("angle-gap"), codes());
  }

  @Test
  void warnsOfFaultsInTheRecord() throws IOException {
    record("t [ms],E [mV]", 5000, row -> 2 * (row < 3000 ? row : row + 40) + "," + tone(row));
    assertEquals(List.of("time-gap"), codes());
    record("t [ms],E [mV]", 5000, row -> 2 * row + "," + (row == 77 ? "NaN" : tone(row)));
    assertEquals(List.of("missing-readings"), codes());
    assertEquals(17.4, solve().value("peakFrequency"), 0.02);
    record("t [ms],E [mV]", 5000, row -> 2 * row + "," + Math.min(1.1, tone(row)));
    assertEquals(List.of("clipped-signal"), codes());
    record("t [ms],E [mV]", 5000, row -> 2 * row + 0.6 * Math.sin(row) + "," + tone(row));
    assertEquals(List.of("uneven-time"), codes());
    assertTrue(solve().findScalar("peakFrequency").orElseThrow().value().isEmpty());
    record(
        "t [ms],E [mV],T1 [°C]", 5000, row -> (row == 9 ? "" : 2 * row) + "," + tone(row) + ",70");
    assertEquals(List.of("unused-temperature", "missing-time"), codes());
    record("", 5000, row -> row / 500.0 + "," + tone(row));
    assertEquals(List.of("assumed-unit", "implausible"), codes());
  }

  @Test
  void aReductionLiesOverAnotherCaseWithItsErrorBarsAndDoubts() throws IOException {
    CaseFile other = CATALOG.open("sensor-thermogram");
    other.inputs().set("amplifier.polarity", "reversed");
    other.save(folder.resolve("other.stanton"));
    Result reduced = Runner.run(other.inputs(), CATALOG.solverFor(inputs), Progress.NONE).orThrow();
    assertThrows(
        InputException.class,
        () -> Measurements.linkCase(CATALOG, inputs, "sensor-series", solve(), Progress.NONE));
    assertEquals(0, inputs.count("measurements"));
    Measurements.linkCase(
        CATALOG, inputs, folder.resolve("other.stanton").toString(), solve(), Progress.NONE);
    assertEquals(
        reduced.profile("surface").column("nusselt"),
        outcome().comparisons().getFirst().measured().values());
    assertEquals("negative-coefficient", outcome().warnings().getFirst().code());
    Files.delete(folder.resolve("synthetic-thermogram.csv"));
    assertEquals("measurement-unused", outcome().warnings().getFirst().code());
  }

  @Test
  void refusesWhatHasNoAnswer() throws IOException {
    set("wall.temperature=20.2 °C");
    assertRefused("synthetic-signal.csv has no temperature difference");
    record("t [s],E [mV],Tw", 2, row -> row + ",1,100");
    assertRefused("may be in °C or K");
    record("t [s],E [mV],Tw [°C]", 2, row -> row + ",1,20");
    assertRefused("record.file.csv has no temperature difference");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sensor.sensitivity=8.4", "sensor.area=28", "sensor.sensitivity=8.4 uV/W"})
  void aSlipInAUnitIsDoubted(String slip) {
    assertEquals(List.of(), outcome().warnings());
    set(slip);
    assertEquals("implausible", outcome().warnings().getFirst().code());
  }

  @Test
  void anOverlayComparesWhatMeansTheSameInBothCases() {
    set("stream.properties=film");
    Measurements.linkCase(CATALOG, inputs, "sensor-thermogram", solve(), Progress.NONE);
    assertEquals("surface.heatTransferCoefficient", inputs.text("measurements.1.profile"));
    assertFalse(outcome().warnings().stream().anyMatch(each -> each.code().startsWith("other-")));
    set("measurements.1.profile=surface.nusselt");
    assertEquals("other-properties", outcome().warnings().getFirst().code());
  }

  @Test
  void anOverlayOnAnotherKindOfCaseNamesTheConditionsThatDiffer() {
    Inputs host = Inputs.of(BaseFactory.eINSTANCE.createCase(), folder);
    Measurements.linkCase(CATALOG, host, "sensor-thermogram", solve(), Progress.NONE);
    List<Warning> warnings =
        Measurements.compared(outcome(), CATALOG, host.with("gas.composition", "He"), Progress.NONE)
            .warnings();
    assertEquals("other-conditions", warnings.getFirst().code());
    assertTrue(warnings.getFirst().message().contains("gas.composition is air there and He here"));
  }

  @Test
  void aStreamBeyondTheGasDataIsNamed() {
    set("gas.model=thermal", "stream.temperature=20");
    assertRefused("stream.temperature");
  }

  @Test
  void readingsThatNoInstrumentCanMeanAreNotReduced() throws IOException {
    record("Time [s],E [mV]", 100, row -> row + "," + (row == 7 ? "9.9E37" : tone(row)));
    assertEquals(99, solve().value("readings"));
    record("Time [s],E [mV],Tw [°C]", 100, row -> row + ",1," + (row == 7 ? -9999 : 100));
    assertRefused("below absolute zero in reading 8");
    set("record.kind=runs");
    link("record.file", "Re,Nu\n10000,50\n10001,90\n10002,60\n");
    assertRefused("does not determine a power law");
  }

  @Test
  void serialDatesAreDoubtedUntilTheyAreDeclared() throws IOException {
    record("Time,E [mV]", 100, row -> (45_360 + row / 86_400.0) + "," + tone(row));
    assertTrue(codes().contains("assumed-unit"));
    inputs.set("record.reading", "dates=serial");
    assertEquals(1, solve().value("samplingRate"), 1e-9);
  }

  /** The GUM's sums for these products and quotients, by hand. */
  @Test
  void everyReducedValueHasItsBudget() throws IOException {
    record("Time [s],E [mV]", 4000, row -> row / 500.0 + "," + tone(row));
    Result result = solve();
    double scatter = 1 / Math.sqrt(2 * (result.value("independentReadings") - 1));
    double mean = result.value("intensity") / Math.sqrt(result.value("independentReadings"));
    assertEquals(
        Math.hypot(scatter, Math.hypot(0.00719, 0.00831)),
        relative(result, "heatFluxFluctuation"),
        1e-4);
    assertEquals(Math.hypot(scatter, Math.hypot(mean, 0.006)), relative(result, "intensity"), 1e-4);
    assertEquals(
        result.value("frequencyResolution") / Math.sqrt(12) / result.value("peakFrequency"),
        relative(result, "peakFrequency"),
        1e-9);
    set("record.kind=thermogram", "uncertainty.diameter=0");
    Result round = solve();
    assertEquals(
        Math.hypot(relative(round, "nusselt"), relative(round, "reynolds") / 2),
        relative(round, "frossling"),
        1e-4);
  }

  /** The residuals of ln Nu are 0.01 times 1, -2 and 1; Student's t is from the GUM's table G.2. */
  @Test
  void aFitOfReducedRunsHasItsScatterAsItsBudget() throws IOException {
    set("record.kind=runs");
    link(
        "record.file",
        "Re,Nu\n1e3,%s\n1e4,%s\n1e5,%s\n"
            .formatted(10 * Math.exp(0.01), 40 * Math.exp(-0.02), 160 * Math.exp(0.01)));
    assertEquals(13.97 / 2 * 0.01 * Math.sqrt(6.0 / 3), relative(solve(), "nusselt"), 1e-4);
  }

  /** Half the expanded uncertainty over the value, of a result that must have a table. */
  private static double relative(Result result, String name) {
    assertTrue(
        result.tables().stream().anyMatch(table -> table.name().equals(name + "Budget")), name);
    return result.findScalar(name).orElseThrow().uncertainty().orElseThrow()
        / 2
        / result.value(name);
  }
}
