package dev.segcom.bench;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures the figures of docs/figures.md, each against its baseline in this same run. */
public final class Figures {
  private static final int FORKS = Integer.getInteger("forks", 5);
  private static final List<String> GROUPS =
      List.of("glass", "z80", "dots", "write", "picture", "6809", "start", "memory", "soak");
  private static final String SAME = "the same";

  /** Milliseconds of warming up in a fork. A CPU core takes the JIT compiler longer. */
  private static final int SHORT = 800;

  private static final int LONG = 1600;

  /** The rows go into a UTF-8 page, whatever the locale. */
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  /** What lies behind each ratio. It is printed last, so that the table stays in one piece. */
  private final List<String> details = new ArrayList<>();

  /** The nanoseconds of a call in the fastest fork, by benchmark and number of families. */
  private final Map<String, Double> results = new HashMap<>();

  private Figures() {}

  public static void main(String[] args) throws Exception {
    List<String> groups = args[0].equals("all") ? GROUPS : List.of(args[0].split(","));
    if (!GROUPS.containsAll(groups)) {
      System.err.println("-Dbench takes all, or some of " + String.join(",", GROUPS));
      System.exit(2);
    }
    Figures figures = new Figures();
    OUT.println("| Work | Baseline | Ratio |");
    OUT.println("|---|---|---|");
    for (String group : groups) {
      figures.measure(group);
    }
    OUT.println();
    figures.details.forEach(OUT::println);
  }

  private void measure(String group) throws Exception {
    switch (group) {
      case "glass" -> glass();
      case "dots" -> dots();
      case "z80" -> z80();
      case "write" -> write();
      case "picture" -> picture();
      case "6809" -> {
        run(Mc6809Benchmark.class, FORKS, SHORT);
        row(
            "The 6809 core, instructions a second",
            "Z80Processor on a like loop",
            ratio("baseline", "core"));
      }
      case "start" ->
          row(
              "`segcom run` of a test ROM, whole process",
              "an empty Java program",
              times(Startup.ratio()));
      case "memory" -> Footprint.report();
      default -> Soak.report();
    }
  }

  private void glass() throws RunnerException {
    run(GlassBenchmark.class, FORKS, SHORT);
    row(
        "A whole picture, `Look.glass` at scale 4",
        "`System.arraycopy` of as many pixels",
        ratio("whole", "baseline"));
    row("The same after one byte changed, with `update`", SAME, ratio("oneByte", "baseline"));
  }

  private void dots() throws RunnerException {
    run(DotBenchmark.class, FORKS, SHORT);
    row(
        "Setting dots through `Lcd`: address, two reads, address, write",
        "a bare class with a bus holder",
        ratio("detached", "baseline"));
    row("The same with the checks", SAME, ratio("checked", "baseline"));
  }

  private void z80() throws RunnerException {
    // How the JIT compiler treats Z80Processor differs by a third from fork to fork.
    run(Z80Benchmark.class, 2 * FORKS + 1, LONG);
    row(
        "The Z80 demo through the adapter, `Look.glass` at scale 4 and 60 Hz",
        "Z80Processor with an empty port handler",
        ratio("hosted", "baseline"));
    row("The same with `Look.exact`", SAME, ratio("adapter", "baseline"));
    row("The same with `Look.exact` and time keeping", SAME, ratio("timed", "baseline"));
    row(
        "The demo on a `Machine`, as `segcom run` and `test` do",
        SAME,
        ratio("machine", "baseline"));
    row(
        "The same with a 60 ms response and `Look.glass`, as the window does",
        SAME,
        ratio("window", "baseline"));
  }

  private void write() throws RunnerException {
    run(WriteBenchmark.class, FORKS, SHORT);
    row(
        "A frame of data writes with its addressing",
        "a bare class that stores a byte and counts the column",
        byFamilies("detached", "baseline"));
    row("The same with the checks", SAME, byFamilies("checked", "baseline"));
    row(
        "The same with a running clock too, so that each write is timed",
        SAME,
        byFamilies("timed", "baseline"));
  }

  private void picture() throws RunnerException {
    run(PictureBenchmark.class, FORKS, SHORT);
    row(
        "A whole picture, `Look.exact`",
        "a plain loop that shifts a RAM byte for each dot",
        byFamilies("full", "baseline"));
    row("An unchanged picture", "a whole one", byFamilies("unchanged", "full"));
  }

  /**
   * The forks take turns and the fastest counts: a busy host slows whole forks for seconds on end,
   * and a median then sets a slowed figure against one that was spared.
   */
  private void run(Class<?> benchmark, int forks, int warmUp) throws RunnerException {
    Map<String, DoubleSummaryStatistics> nanos = new TreeMap<>();
    Map<String, Double> bytes = new HashMap<>();
    for (int fork = 0; fork < forks; fork++) {
      for (RunResult result : new Runner(oneFork(benchmark, warmUp)).run()) {
        String families = result.getParams().getParam("families");
        String name = result.getPrimaryResult().getLabel() + (families == null ? "" : families);
        nanos
            .computeIfAbsent(name, key -> new DoubleSummaryStatistics())
            .accept(result.getPrimaryResult().getStatistics().getPercentile(50));
        bytes.merge(
            name, result.getSecondaryResults().get("gc.alloc.rate.norm").getScore(), Math::max);
      }
    }
    results.clear();
    nanos.forEach(
        (name, times) -> {
          results.put(name, times.getMin());
          details.add(
              String.format(
                  Locale.ROOT,
                  "%-28s forks from %.1f to %.1f ns, at most %.0f B allocated",
                  benchmark.getSimpleName() + "." + name,
                  times.getMin(),
                  times.getMax(),
                  bytes.get(name)));
        });
  }

  private static Options oneFork(Class<?> benchmark, int warmUp) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .warmupIterations(4)
        .warmupTime(TimeValue.milliseconds(warmUp / 4))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(120))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  private String byFamilies(String name, String baseline) {
    return ratio(name + 1, baseline + 1) + " (" + ratio(name + 5, baseline + 5) + ")";
  }

  private String ratio(String name, String baseline) {
    return times(results.get(name) / results.get(baseline));
  }

  private static String times(double ratio) {
    return new BigDecimal(ratio).round(new MathContext(2)).toPlainString() + "×";
  }

  private static void row(String work, String baseline, String ratio) {
    OUT.println("| " + work + " | " + baseline + " | " + ratio + " |");
  }
}
