package org.stanton.benchmarks;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the chosen benchmarks with their peers, and prints each time as a ratio. */
public final class Main {
  private static final String PREFIX = Main.class.getPackageName() + ".";
  private static final String YARDSTICK = Yardstick.class.getName() + ".decomposition";

  private final List<BenchmarkListEntry> all = entries();
  private final List<RunResult> results = new ArrayList<>();
  private final Set<String> done = new TreeSet<>();
  private final boolean isQuick;
  private final List<String> examples;

  private Main(boolean isQuick, List<String> examples) {
    this.isQuick = isQuick;
    this.examples = examples;
  }

  public static void main(String[] arguments) throws Exception {
    var words = new ArrayList<>(List.of(arguments));
    boolean onlyLists = words.remove("--list");
    var examples = new ArrayList<>(Examples.of(Examples.EACH));
    examples.retainAll(words);
    words.removeAll(examples);
    var main = new Main(words.remove("--quick"), examples);
    Set<String> chosen = main.choose(words);
    if (chosen.isEmpty()) {
      System.err.println("No benchmark has such a name: see releng/benchmark --list.");
      System.exit(2);
    }
    for (String name : chosen) {
      String peer = peerOf(name);
      if (onlyLists) {
        System.out.println(shortName(name) + "  against " + shortName(peer));
      } else {
        NeedsPython needs = method(peer).getAnnotation(NeedsPython.class);
        if (needs != null && !Python.has(needs.value())) {
          System.out.println(
              shortName(peer)
                  + " is absent: set STANTON_PYTHON to a Python with "
                  + needs.value()
                  + ".");
          peer = YARDSTICK;
        }
        main.measure(peer);
        main.measure(name);
        main.print(name, peer);
      }
    }
  }

  private static List<BenchmarkListEntry> entries() {
    var silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
    return List.copyOf(BenchmarkList.defaultList().getAll(silent, List.of()));
  }

  /** Those that match, without the ones that exist to be divided by. */
  private Set<String> choose(List<String> words) throws ReflectiveOperationException {
    var chosen = new TreeSet<String>();
    var peers = new TreeSet<String>();
    for (BenchmarkListEntry entry : all) {
      String name = entry.getUsername();
      String text = shortName(name).toLowerCase(Locale.ROOT);
      peers.add(peerOf(name));
      if (words.isEmpty()
          || words.stream().anyMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)))) {
        chosen.add(name);
      }
    }
    for (String peer : peers) {
      if (peerOf(peer).equals(YARDSTICK)) {
        chosen.remove(peer);
      }
    }
    return chosen;
  }

  private static String peerOf(String name) throws ReflectiveOperationException {
    Against against = method(name).getAnnotation(Against.class);
    return against == null
        ? YARDSTICK
        : name.substring(0, name.lastIndexOf('.') + 1) + against.value();
  }

  private static Method method(String name) throws ReflectiveOperationException {
    String type = name.substring(0, name.lastIndexOf('.'));
    for (Method method : Class.forName(type, false, Main.class.getClassLoader()).getMethods()) {
      if (name.equals(type + "." + method.getName())) {
        return method;
      }
    }
    throw new NoSuchMethodException(name + " is named as a peer, and does not exist");
  }

  private void measure(String name) throws RunnerException, ReflectiveOperationException {
    if (!done.add(name)) {
      return;
    }
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(name) + "$")
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(isQuick ? 2 : 4)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(isQuick ? 1 : 5)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (method(name).isAnnotationPresent(Once.class)) {
      options.mode(Mode.SingleShotTime).warmupIterations(0).measurementIterations(1);
    } else {
      options.mode(Mode.AverageTime);
    }
    examplesOf(name).ifPresent(ids -> options.param(Examples.PARAMETER, ids));
    results.addAll(new Runner(options.build()).run());
  }

  private Optional<String[]> examplesOf(String name) {
    return all.stream()
        .filter(entry -> entry.getUsername().equals(name))
        .map(entry -> entry.getParams().orElse(Map.of()).get(Examples.PARAMETER))
        .filter(Objects::nonNull)
        .map(values -> examples.isEmpty() ? Examples.of(values[0]) : examples)
        .map(ids -> ids.toArray(String[]::new))
        .findFirst();
  }

  private void print(String name, String peer) {
    for (RunResult result : resultsOf(name)) {
      RunResult other =
          resultsOf(peer).stream()
              .filter(each -> hasSameParameters(each.getParams(), result.getParams()))
              .findFirst()
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%-56s %10.4g ms = %8.3g x %s (%.4g ms)%n",
          shortName(name) + parameters(result.getParams()),
          median(result),
          median(result) / median(other),
          shortName(peer),
          median(other));
      var counters = new TreeMap<>(other.getSecondaryResults());
      counters.putAll(result.getSecondaryResults());
      counters.forEach(
          (counter, value) ->
              System.out.printf(
                  Locale.ROOT, "  %s: %.4g%n", counter, value.getStatistics().getMax()));
    }
  }

  private List<RunResult> resultsOf(String name) {
    return results.stream().filter(each -> each.getParams().getBenchmark().equals(name)).toList();
  }

  private static boolean hasSameParameters(BenchmarkParams peer, BenchmarkParams own) {
    return peer.getParamsKeys().stream()
        .allMatch(key -> peer.getParam(key).equals(own.getParam(key)));
  }

  private static String parameters(BenchmarkParams run) {
    Object[] values = run.getParamsKeys().stream().map(run::getParam).toArray();
    return values.length == 0 ? "" : " " + Arrays.toString(values);
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static String shortName(String name) {
    return name.substring(PREFIX.length()).replace("Benchmark.", ".");
  }
}
