package dev.segcom.bench;

import dev.segcom.api.Lcd;
import dev.segcom.api.Look;
import dev.segcom.api.Palette;
import dev.segcom.api.Renderer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;

/** 250 million random bus cycles with the checks attached, while a second thread draws. */
final class Soak {
  private static final int STAGES = 10;
  private static final int CYCLES_IN_A_STAGE = 25_000_000;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Lcd> lcds = new ArrayList<>();
  private long nanos;
  private volatile boolean done;

  private Soak() {
    for (String part : Traffic.FAMILIES) {
      lcds.add(Lcd.builder(part).clock(() -> nanos).vop(9).checks().build());
    }
  }

  static void report() {
    new Soak().run();
  }

  private void run() {
    CompletableFuture<Long> pictures = CompletableFuture.supplyAsync(this::draw);
    long[] heap = new long[STAGES];
    long[] millis = new long[STAGES];
    for (int stage = 0; stage < STAGES; stage++) {
      long start = System.nanoTime();
      for (Lcd lcd : lcds) {
        send(lcd, CYCLES_IN_A_STAGE / lcds.size());
      }
      millis[stage] = (System.nanoTime() - start) / 1_000_000;
      lcds.forEach(Lcd::findings);
      heap[stage] = Footprint.liveHeap();
    }
    done = true;
    // The first stage loads classes and compiles, so the second is the baseline.
    System.out.printf(
        Locale.ROOT,
        "%n250 million cycles, %d pictures drawn meanwhile: the last tenth against the second held"
            + " %.3fx the heap; the tenths took %s ms%n",
        pictures.join(),
        (double) heap[STAGES - 1] / heap[1],
        Arrays.toString(millis));
  }

  private void send(Lcd lcd, int cycles) {
    for (int i = 0; i < cycles; i++) {
      int bits = random.nextInt();
      nanos += bits >>> 22;
      int kind = bits >> 8 & 15;
      if (kind < 2) {
        lcd.read(kind);
      } else {
        lcd.write(kind < 5 ? 0 : 1, bits);
      }
    }
  }

  private long draw() {
    List<Renderer> renderers =
        lcds.stream().map(lcd -> lcd.renderer(Look.glass(Palette.BLUE, 3))).toList();
    List<int[]> arrays = renderers.stream().map(r -> new int[r.width() * r.height()]).toList();
    long pictures = 0;
    while (!done) {
      for (int i = 0; i < renderers.size(); i++) {
        pictures += renderers.get(i).update(arrays.get(i)) ? 1 : 0;
      }
    }
    return pictures;
  }
}
