package dev.segcom.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Times whole processes: {@code segcom run} and an empty Java program, turn about. */
final class Startup {
  private static final int RUNS = 31;

  private Startup() {}

  /** The baseline. */
  public static final class Empty {
    private Empty() {}

    public static void main(String[] args) {
      // Starting and stopping the JVM is all that is timed.
    }
  }

  static double ratio() throws Exception {
    Path classes = Path.of(Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> empty = List.of(java, "-cp", classes.toString(), Empty.class.getName());
    List<String> run =
        List.of("../segcom", "run", "roms/chips/splc501c-z80.hex", "--cpu", "z80", "--headless");
    // The first run may build.
    time(run);
    long[] empties = new long[RUNS];
    long[] runs = new long[RUNS];
    for (int i = 0; i < RUNS; i++) {
      empties[i] = time(empty);
      runs[i] = time(run);
    }
    Arrays.sort(empties);
    Arrays.sort(runs);
    return (double) runs[RUNS / 2] / empties[RUNS / 2];
  }

  private static long time(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return System.nanoTime() - start;
  }
}
