package dev.segcom.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures the figures of docs/figures.md, each against its baseline in this same run. */
public final class Figures {
  private static final int FORKS = Integer.getInteger("forks", 3);
  private static final List<String> GROUPS =
      List.of("write", "picture", "z80", "6809", "start", "memory", "soak");

  /** By benchmark and number of families. */
  private final Map<String, Measure> results = new HashMap<>();

  /** The nanoseconds of a call in the fastest and the middle fork, and the bytes it allocates. */
  private record Measure(double fastest, double median, double bytes) {}

  private Figures() {}

  public static void main(String[] args) throws Exception {
    List<String> groups = args[0].equals("all") ? GROUPS : List.of(args[0].split(","));
    if (!GROUPS.containsAll(groups)) {
      System.err.println("-Dbench takes all, or some of " + String.join(",", GROUPS));
      System.exit(2);
    }
    for (String group : groups) {
      new Figures().measure(group);
    }
  }

  private void measure(String group) throws Exception {
    switch (group) {
      case "write" -> {
        run(WriteBenchmark.class, FORKS);
        byFamilies("A frame of writes, checks detached", "detached", "baseline", "<= 3");
        byFamilies("A frame of writes, checks attached", "checked", "baseline", "<= 6");
        byFamilies("The same with a running clock", "timed", "baseline", "<= 6");
      }
      case "picture" -> {
        run(PictureBenchmark.class, FORKS);
        byFamilies("A full picture", "full", "baseline", "<= 0.25");
        byFamilies("An unchanged picture", "unchanged", "full", "<= 0.02");
      }
      case "z80" -> {
        // How the JIT compiler treats Z80Processor differs by a third from fork to fork.
        run(Z80Benchmark.class, 3 * FORKS);
        ratio("The Z80 demo, no time keeping", "adapter", "baseline", "<= 1.10");
        ratio("The Z80 demo, with time keeping", "timed", "baseline", "<= 1.5");
      }
      case "6809" -> {
        run(Mc6809Benchmark.class, FORKS);
        ratio("The 6809 core, instructions a second", "baseline", "core", ">= 0.5");
      }
      case "start" -> print("segcom run, whole process", Startup.ratio(), "<= 6", "");
      case "memory" -> Footprint.report();
      default -> Soak.report();
    }
  }

  private void run(Class<?> benchmark, int forks) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Pattern.quote(benchmark.getName()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(forks)
        .warmupIterations(4)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(400))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    for (RunResult result : new Runner(options.build()).run()) {
      String families = result.getParams().getParam("families");
      double[] times =
          result.getBenchmarkResults().stream()
              .mapToDouble(fork -> fork.getPrimaryResult().getStatistics().getPercentile(50))
              .sorted()
              .toArray();
      double bytes = result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
      results.put(
          result.getPrimaryResult().getLabel() + (families == null ? "" : families),
          new Measure(times[0], times[times.length / 2], bytes));
    }
  }

  private void byFamilies(String work, String name, String baseline, String target) {
    ratio(work, name + 1, baseline + 1, target);
    ratio("  five families in one JVM", name + 5, baseline + 5, target);
  }

  private void ratio(String work, String name, String baseline, String target) {
    Measure result = results.get(name);
    Measure base = results.get(baseline);
    String detail =
        String.format(
            Locale.ROOT,
            "%.0f / %.0f ns; fastest forks %.3fx; %.0f B allocated",
            result.median,
            base.median,
            result.fastest / base.fastest,
            result.bytes);
    print(work, result.median / base.median, target, detail);
  }

  private static void print(String work, double ratio, String target, String detail) {
    System.out.printf(Locale.ROOT, "%-40s %7.3fx  target %-8s %s%n", work, ratio, target, detail);
  }
}
