package org.stanton.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stanton.core.Failure;
import org.stanton.core.Outcome;
import org.stanton.core.Runner;
import org.stanton.core.SolverEntry;
import org.stanton.model.Dimension;
import org.stanton.model.Input;
import org.stanton.model.Inputs;
import org.stanton.model.Problem;
import org.stanton.physics.PhysicsException;
import org.stanton.physics.validity.Warning;

/**
 * Drives a solver with seeded random cases. Each must end within a minute, with finite numbers or
 * with a reason that names an input. In range, 99.9 % of the possible cases must solve. Immutable.
 */
public final class RandomCases {
  private static final String COUNT = "stanton.randomCases";
  private static final Duration LONGEST = Duration.ofMinutes(1);
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?<!write )\\b(NaN|Infinity)\\b(?!.?')");
  private static final Pattern PATH = Pattern.compile("\\b[a-z]\\w+(\\.\\w+)+");
  private static final int MOST_SHOWN = 20;

  private final SolverEntry solver;
  private final int count;
  private final Duration longest;
  private final Predicate<Outcome> isImpossible;
  private final Predicate<Outcome> isPartial;

  /** Makes one case. */
  @FunctionalInterface
  public interface Draw {
    /** The case that these random numbers give, with any linked files written. */
    Inputs from(SplittableRandom random) throws IOException;
  }

  private RandomCases(
      SolverEntry solver,
      int count,
      Duration longest,
      Predicate<Outcome> isImpossible,
      Predicate<Outcome> isPartial) {
    this.solver = solver;
    this.count = count;
    this.longest = longest;
    this.isImpossible = isImpossible;
    this.isPartial = isPartial;
  }

  /**
   * So many cases, half of them in range and half beyond, unless the system property {@code
   * stanton.randomCases} asks for another number. With that property, the tallies are logged.
   */
  public static RandomCases of(SolverEntry solver, int usualCount) {
    return new RandomCases(
        solver,
        Integer.getInteger(COUNT, usualCount) / 2,
        LONGEST,
        outcome -> false,
        outcome -> false);
  }

  /** The same, where such an outcome shows that a case in range is physically impossible. */
  public RandomCases impossibleIf(Predicate<Outcome> test) {
    return new RandomCases(solver, count, longest, test, isPartial);
  }

  /** The same, where such an outcome has a result, but does not count as solved. */
  public RandomCases unsolvedIf(Predicate<Outcome> test) {
    return new RandomCases(solver, count, longest, isImpossible, test);
  }

  RandomCases within(Duration time) {
    return new RandomCases(solver, count, time, isImpossible, isPartial);
  }

  /**
   * Runs the cases in range, and gives each solved one to the check.
   *
   * @throws AssertionError with the number and the settings of the cases at fault
   */
  public void inRange(Draw draw, BiConsumer<Inputs, Outcome> check) {
    List<String> unsolved = new ArrayList<>();
    List<Integer> impossible = new ArrayList<>();
    run(
        draw,
        0,
        (number, inputs, outcome) -> {
          if (isImpossible.test(outcome)) {
            impossible.add(number);
          } else if (isSolved(outcome)) {
            check.accept(inputs, outcome);
          } else {
            unsolved.add(describe(number, words(outcome), inputs));
          }
        });
    int possible = count - impossible.size();
    tally("in range, " + possible + " possible", possible - unsolved.size());
    if (unsolved.size() > possible / 1000) {
      throw failed("in range did not solve", unsolved);
    }
    if (2 * possible < count) {
      throw new AssertionError("Most cases for " + solver.id() + " are impossible. Draw others.");
    }
  }

  /**
   * Runs the cases beyond the range, and gives each to the check, solved or not.
   *
   * @throws AssertionError with the number and the settings of the cases at fault
   */
  public void beyond(Draw draw, BiConsumer<Inputs, Outcome> check) {
    List<Integer> solved = new ArrayList<>();
    run(
        draw,
        1,
        (number, inputs, outcome) -> {
          check.accept(inputs, outcome);
          if (isSolved(outcome)) {
            solved.add(number);
          }
        });
    tally("beyond", solved.size());
  }

  /**
   * Multiplies about a quarter of the case's quantities by factors of up to 100,000 either way, or
   * 15 for a temperature, as far as their limits allow.
   */
  public static Inputs stretch(Inputs inputs, SplittableRandom random) {
    for (Input input : inputs.relevant()) {
      if (input.kind() == Input.Kind.QUANTITY && !input.isEmpty() && random.nextInt(4) == 0) {
        double far = input.dimension().equals(Dimension.TEMPERATURE) ? 15 : 1e5;
        double reach = random.nextBoolean() ? 3 : far;
        double value = input.number() * spread(random, 1 / reach, reach);
        if (input.limits().contains(value)) {
          inputs.set(input.path(), value);
        }
      }
    }
    return inputs;
  }

  /** A number between two positive ones, with each decade as likely as another. */
  public static double spread(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** One of the texts. */
  public static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @FunctionalInterface
  private interface Judge {
    void accept(int number, Inputs inputs, Outcome outcome);
  }

  /** Each case has a seed of its own, so a short run is the start of a long one. */
  private void run(Draw draw, int parity, Judge judge) {
    List<String> faults = new ArrayList<>();
    for (int number = parity; number < 2 * count && faults.size() < MOST_SHOWN; number += 2) {
      Inputs inputs;
      try {
        inputs = draw.from(new SplittableRandom(number));
      } catch (IOException unwritten) {
        throw new UncheckedIOException(unwritten);
      }
      try {
        judge.accept(number, inputs, explained(inputs));
      } catch (AssertionError | RuntimeException fault) {
        faults.add(describe(number, fault.toString(), inputs));
      }
    }
    if (!faults.isEmpty()) {
      throw failed("broke a rule", faults);
    }
  }

  /** A result refuses a number that is not finite, so that shows here as a solver's breakdown. */
  private Outcome explained(Inputs inputs) {
    long deadline = System.nanoTime() + longest.toNanos();
    Outcome outcome;
    try {
      outcome = Runner.run(inputs, solver, () -> System.nanoTime() - deadline > 0, LONGEST);
    } catch (CancellationException late) {
      throw new AssertionError("It did not end in time.", late);
    }
    Optional<Failure> failure = outcome.failure();
    if (failure.isPresent() && !namesInput(failure.get(), inputs)) {
      throw new AssertionError("It names no input: " + failure.get().message());
    }
    if (NOT_FINITE.matcher(words(outcome)).find()) {
      throw new AssertionError("It quotes a number that is not finite: " + words(outcome));
    }
    return outcome;
  }

  private static boolean namesInput(Failure failure, Inputs inputs) {
    if (!failure.isBadInput()
        && failure.cause().filter(PhysicsException.class::isInstance).isEmpty()) {
      return false;
    }
    return Stream.concat(
            failure.problems().stream().map(Problem::path).filter(path -> !path.isEmpty()),
            PATH.matcher(failure.message()).results().map(found -> found.group()))
        .anyMatch(path -> inputs.find(path).isPresent() || inputs.findPart(path).isPresent());
  }

  private boolean isSolved(Outcome outcome) {
    return outcome.result().isPresent() && !isPartial.test(outcome);
  }

  private static String words(Outcome outcome) {
    return outcome
        .failure()
        .map(Failure::message)
        .orElseGet(() -> outcome.warnings().stream().map(Warning::message).toList().toString());
  }

  private static String describe(int number, String fault, Inputs inputs) {
    return inputs.relevant().stream()
        .filter(input -> !input.isEmpty() && !List.of("name", "notes").contains(input.path()))
        .map(input -> " --set '" + input.path() + "=" + input.text() + "'")
        .collect(Collectors.joining("", "Case " + number + ": " + fault + "\n ", ""));
  }

  /** Every case's fault, and then the settings of the first. */
  private AssertionError failed(String what, List<String> cases) {
    return new AssertionError(
        cases.stream()
            .limit(MOST_SHOWN)
            .map(each -> each.substring(0, each.lastIndexOf('\n')))
            .collect(
                Collectors.joining(
                    "\n",
                    solver.id() + ": these cases " + what + ".\n",
                    "\n\n" + cases.getFirst())));
  }

  private void tally(String what, int solved) {
    if (Integer.getInteger(COUNT) != null) {
      System.getLogger(COUNT)
          .log(
              System.Logger.Level.INFO,
              solver.id() + ": " + count + " cases " + what + ", " + solved + " solved");
    }
  }
}
