package dev.segcom.board.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.SegcomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Feeds mutated samples to a parser. Each must load or give the clear error, and soon. */
final class Fuzzer {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 20_000);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int SECONDS = 5;
  private static final int MAX_MESSAGE = 4000;
  private static final Path FOLDER = Path.of("target", "fuzz");

  private final String name;
  private final List<byte[]> samples;
  private UnaryOperator<byte[]> mend = UnaryOperator.identity();

  /** The name is that of the file for an input, extension included. */
  Fuzzer(String name, List<byte[]> samples) {
    this.name = name;
    this.samples = samples;
  }

  /** Puts the checksums of most inputs right, so that they reach what lies behind the check. */
  Fuzzer mending(UnaryOperator<byte[]> checksums) {
    mend = checksums;
    return this;
  }

  /** For a parser of files, whose errors must name the file. */
  void files(Consumer<Path> parser) throws IOException, InterruptedException {
    Path file = Files.createDirectories(FOLDER).resolve(name);
    run(
        file.toString(),
        input -> {
          // Some file systems flush a file that is truncated, which would take most of the run.
          Files.deleteIfExists(file);
          parser.accept(Files.write(file, input));
        });
    Files.delete(file);
  }

  void bytes(Consumer<byte[]> parser) throws IOException, InterruptedException {
    run("", parser::accept);
  }

  private void run(String named, Parser parser) throws IOException, InterruptedException {
    for (byte[] sample : samples) {
      parser.parse(sample);
    }
    Mutator mutator = new Mutator(SEED);
    ExecutorService worker = Executors.newSingleThreadExecutor(Fuzzer::daemon);
    int loaded = 0;
    try {
      for (int run = 0; run < RUNS; run++) {
        byte[] mutated = mutator.mutate(samples);
        byte[] input = run % 8 == 0 ? mutated : mend.apply(mutated);
        try {
          boolean loads =
              worker.submit(() -> loads(parser, input, named)).get(SECONDS, TimeUnit.SECONDS);
          loaded += loads ? 1 : 0;
        } catch (ExecutionException | TimeoutException e) {
          Path kept = Files.createDirectories(FOLDER).resolve(SEED + "-" + run + "-" + name);
          throw new AssertionError(e + " on " + Files.write(kept, input).toAbsolutePath(), e);
        }
      }
    } finally {
      worker.shutdownNow();
    }
    System.out.println(name + ": " + loaded + " of " + RUNS + " inputs loaded");
  }

  private static boolean loads(Parser parser, byte[] input, String named) throws IOException {
    try {
      parser.parse(input);
      return true;
    } catch (SegcomException refused) {
      assertClear(refused, named);
      return false;
    }
  }

  static void assertClear(SegcomException refused, String named) {
    assertThat(refused.getMessage())
        .startsWith(named)
        .hasSizeBetween(named.length() + 10, MAX_MESSAGE)
        .doesNotContain("Exception", "java.")
        .doesNotContainPattern("[\\p{Cntrl}&&[^\\n]]");
  }

  /** A parser that hangs must not keep the JVM alive. */
  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "fuzz");
    thread.setDaemon(true);
    return thread;
  }

  private interface Parser {
    void parse(byte[] input) throws IOException;
  }
}
