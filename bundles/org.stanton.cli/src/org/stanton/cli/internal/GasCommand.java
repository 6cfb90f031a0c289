package org.stanton.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stanton.core.CaseGases;
import org.stanton.core.Status;
import org.stanton.core.internal.GasSheet;
import org.stanton.core.internal.InputChecks;
import org.stanton.core.internal.UnitWording;
import org.stanton.core.result.Result;
import org.stanton.core.result.Scalar;
import org.stanton.model.Dimension;
import org.stanton.model.InputException;
import org.stanton.model.Inputs;
import org.stanton.model.UnitSystem;
import org.stanton.model.base.BaseFactory;
import org.stanton.model.base.GasModel;
import org.stanton.physics.Figures;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.gas.Composition;
import org.stanton.physics.gas.Gas;
import org.stanton.physics.gas.GasState;
import org.stanton.physics.gas.Gases;
import org.stanton.physics.recovery.RecoveryConditions;
import org.stanton.physics.recovery.RecoveryFormula;
import org.stanton.physics.validity.Warning;
import org.stanton.report.internal.Amounts;
import org.stanton.report.internal.Json;
import org.stanton.report.internal.ResultJson;
import org.stanton.report.internal.TextFormat;
import org.stanton.report.internal.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the properties of a gas, and the recovery factor by each formula.",
    footer = "Example: stanton gas \"He:0.72 Xe:0.28\" --temperature 20C --pressure 5bar")
final class GasCommand extends StantonCommand {
  @Parameters(
      paramLabel = "COMPOSITION",
      arity = "1..*",
      description = "air, CH4, or mole fractions: He:0.72 Xe:0.28.")
  List<String> composition;

  @Option(
      names = "--temperature",
      order = 1,
      required = true,
      paramLabel = "T",
      description = "A bare number is in kelvins.")
  String temperature;

  @Option(
      names = "--pressure",
      order = 2,
      required = true,
      paramLabel = "P",
      description = "Absolute; a bare number is in pascals.")
  String pressure;

  @Option(
      names = "--model",
      order = 3,
      paramLabel = "M",
      description =
          "thermal (the default), peng-robinson, or perfect, which keeps the gas's constants at 300 K.")
  String model = "thermal";

  @Option(
      names = "--reynolds",
      order = 4,
      paramLabel = "RE",
      description = "Of the plate, for the turbulent recovery factors (default: 1e7).")
  String reynolds = "1e7";

  @Option(names = "--mach", order = 5, paramLabel = "M", description = "Of the plate (default: 0).")
  String mach = "0";

  @Option(
      names = "--set",
      order = 6,
      paramLabel = "PATH=VALUE",
      description = "Change a constant of the perfect gas, such as gas.gamma.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--strict", order = 7, description = "Exit with code 3 if there is a warning.")
  boolean isStrict;

  @Mixin UnitsOption units = new UnitsOption();

  @Override
  ExitCode run(Terminal terminal) throws IOException {
    UnitSystem system = units.system();
    double kelvins = Amount.positive("--temperature", temperature, Dimension.TEMPERATURE);
    double pascals = Amount.positive("--pressure", pressure, Dimension.PRESSURE);
    double plateReynolds = Amount.positive("--reynolds", reynolds, Dimension.NUMBER);
    double plateMach = Amount.of("--mach", mach, Dimension.NUMBER);
    if (plateMach < 0) {
      throw new InputException("--mach", mach + " is not allowed. It must be at least 0.");
    }
    Inputs inputs = gas();
    Gas gas = CaseGases.of(inputs);
    try {
      gas.at(kelvins, pascals);
    } catch (PhysicsException noState) {
      throw new InputException("--temperature and --pressure", noState.getMessage());
    }
    Result sheet = GasSheet.of(gas, kelvins, pascals, plateReynolds, plateMach);
    List<Warning> warnings = new ArrayList<>(sheet.warnings());
    if (gas.composition().isEmpty()) {
      // The constants of such a model were taken from the composition.
      CaseGases.composition(inputs, "gas.composition").warning().ifPresent(warnings::add);
    }
    for (String text : settings) {
      InputChecks.idleness(inputs, Setting.parse(text).path()).ifPresent(warnings::add);
    }
    if (wantsJson) {
      Json.write(terminal.out(), json -> write(json, inputs, sheet, warnings));
    } else {
      terminal
          .out()
          .print(
              "%s at %s and %s, %s model\n\n"
                  .formatted(
                      inputs.text("gas.composition"),
                      Amounts.of(kelvins, Dimension.TEMPERATURE, system),
                      Amounts.of(pascals, Dimension.PRESSURE, system),
                      inputs.text("gas.model")));
      terminal
          .out()
          .print(
              text(
                  sheet,
                  system,
                  new RecoveryConditions(sheet.value("prandtl"), plateReynolds, plateMach)));
    }
    warnings.forEach(warning -> terminal.warn(new UnitWording(units.system()).of(warning)));
    return isStrict && !warnings.isEmpty() ? ExitCode.STRICT_WARNING : ExitCode.DONE;
  }

  private Inputs gas() {
    Inputs inputs = Inputs.of(BaseFactory.eINSTANCE.createCase(), Path.of(""));
    inputs.set("gas.composition", String.join(" ", composition));
    inputs.set("gas.model", model);
    Composition mixture = CaseGases.composition(inputs, "gas.composition");
    GasModel chosen = inputs.root().getGas().getModel();
    // The defaults of these two models are those of air, and of no other gas.
    if ((chosen == GasModel.PERFECT || chosen == GasModel.CONSTANT)
        && !mixture.equals(Composition.parse("air"))) {
      GasState usual =
          Gases.thermallyPerfect(mixture).at(inputs.number("gas.referenceTemperature"), 101325);
      inputs.set("gas.gamma", usual.gamma());
      inputs.set("gas.gasConstant", usual.gasConstant());
      inputs.set("gas.prandtl", usual.prandtl());
      inputs.set("gas.viscosity", usual.viscosity());
      inputs.set("gas.density", usual.density());
      inputs.set("gas.cp", usual.cp());
      inputs.set("gas.conductivity", usual.conductivity());
      inputs.set("gas.soundSpeed", usual.soundSpeed());
    }
    settings.stream().map(Setting::parse).forEach(each -> inputs.set(each.path(), each.value()));
    return inputs;
  }

  private static String text(Result sheet, UnitSystem system, RecoveryConditions plate) {
    List<Scalar> properties = new ArrayList<>(sheet.scalars());
    TextTable factors = new TextTable();
    for (RecoveryFormula formula : RecoveryFormula.values()) {
      Scalar factor = sheet.findScalar(GasSheet.recoveryOutput(formula).name()).orElseThrow();
      properties.remove(factor);
      factors.row(
          factor.output().label(),
          Amounts.number(factor, system),
          formula.isLaminar() ? "laminar" : "turbulent",
          formula.warnings(plate).isEmpty() ? "" : "outside its range");
    }
    return TextFormat.scalars(properties, system).toText("  ")
        + "\nRecovery factor of a plate at Reynolds number %s and Mach number %s\n"
            .formatted(Figures.format(plate.reynolds()), Figures.format(plate.mach()))
        + factors.toText("  ");
  }

  private static void write(JsonGenerator json, Inputs inputs, Result sheet, List<Warning> warnings)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("composition", inputs.text("gas.composition"));
    json.writeStringField("model", inputs.text("gas.model"));
    json.writeStringField("status", (warnings.isEmpty() ? Status.OK : Status.WARNING).id());
    ResultJson.scalars(json, sheet.scalars());
    ResultJson.warnings(json, warnings);
    json.writeEndObject();
  }
}
