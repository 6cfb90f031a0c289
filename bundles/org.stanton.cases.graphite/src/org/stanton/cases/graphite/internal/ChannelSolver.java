package org.stanton.cases.graphite.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stanton.cases.graphite.internal.burning.HeatedWall;
import org.stanton.cases.graphite.internal.burning.HeldWall;
import org.stanton.cases.graphite.internal.burning.History;
import org.stanton.cases.graphite.internal.burning.Moment;
import org.stanton.cases.graphite.internal.burning.Stepper;
import org.stanton.cases.graphite.internal.flow.Channel;
import org.stanton.cases.graphite.internal.flow.Transfer;
import org.stanton.core.Progress;
import org.stanton.core.Solver;
import org.stanton.core.result.Output;
import org.stanton.core.result.Result;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.validity.Warnings;

/** The channel at the start and as it burns, by the approach that the solver's id names. */
public final class ChannelSolver implements Solver {
  private final Approach approach;

  /** The solver with this id, such as {@code graphite.closed-form}. */
  public ChannelSolver(String id) {
    approach =
        Approach.valueOf(
            id.substring(id.indexOf('.') + 1).replace('-', '_').toUpperCase(Locale.ROOT));
  }

  @Override
  public List<Output> outputs() {
    return Summary.OUTPUTS;
  }

  @Override
  public Optional<Problem> objection(Inputs inputs) {
    return approach.objection(inputs);
  }

  @Override
  public Result solve(Inputs inputs, Progress progress) {
    progress.check();
    Warnings warnings = new Warnings();
    Setup setup = SetupReader.read(inputs, warnings);
    Channel channel = setup.channel();
    Transfer transfer = approach.transfer(setup, inputs, warnings);
    Moment first =
        new Moment(
            0, channel.firstBore(), transfer.along(channel.firstBore(), setup.temperatures()));
    Stepper stepper =
        setup.heaterPower().isPresent()
            ? new HeatedWall(
                setup.streams(),
                setup.solid(),
                transfer,
                setup.heaterPower().getAsDouble(),
                setup.surface().temperatureLimit())
            : new HeldWall(channel, setup.solid(), transfer);
    History history = History.follow(channel, first, stepper, setup.duration(), progress);

    Result.Builder result = Result.builder().method(approach.formula()).blame(Doubts.INPUTS);
    new Summary(setup, approach, history).addTo(result, warnings);
    new Doubts(setup, history, result).check();
    return result.warnings(warnings.toList()).build();
  }
}
