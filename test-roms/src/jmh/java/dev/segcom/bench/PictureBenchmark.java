package dev.segcom.bench;

import dev.segcom.api.Lcd;
import dev.segcom.api.Look;
import dev.segcom.api.Palette;
import dev.segcom.api.Renderer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A 132 x 64 picture of random dots to ARGB, from one chip or from one of each family in turn. */
@State(Scope.Thread)
public class PictureBenchmark {
  private static final Palette PALETTE = Palette.YELLOW_GREEN;

  @Param({"1", "5"})
  public int families;

  private final byte[] ram = Traffic.picture(1);
  private final int[] argb = new int[Traffic.COLUMNS * Traffic.PAGES * 8];
  private Lcd[] lcds;
  private Renderer[] renderers;
  private int reverse;

  @Setup
  public void make() {
    lcds =
        Traffic.parts(families).stream()
            .map(part -> Traffic.switchOn(Traffic.glass(part).build()))
            .toArray(Lcd[]::new);
    renderers = new Renderer[families];
    for (int i = 0; i < families; i++) {
      Traffic.frame(lcds[i], ram);
      renderers[i] = lcds[i].renderer(Look.exact(PALETTE));
    }
  }

  @Benchmark
  public int[] baseline() {
    int on = PALETTE.on();
    int off = PALETTE.off();
    for (int i = 0; i < families; i++) {
      for (int y = 0; y < Traffic.PAGES * 8; y++) {
        for (int x = 0; x < Traffic.COLUMNS; x++) {
          int dot = ram[(y >> 3) * Traffic.COLUMNS + x] >> (y & 7) & 1;
          argb[y * Traffic.COLUMNS + x] = dot != 0 ? on : off;
        }
      }
    }
    return argb;
  }

  /** The reverse command changes every dot, so the RAM is fetched and every pixel is drawn. */
  @Benchmark
  public int[] full() {
    reverse ^= 1;
    for (int i = 0; i < families; i++) {
      lcds[i].write(0, 0xA6 | reverse);
      if (!renderers[i].render(argb)) {
        throw new IllegalStateException("a changed picture was not drawn");
      }
    }
    return argb;
  }

  @Benchmark
  public boolean unchanged() {
    boolean drew = false;
    for (Renderer renderer : renderers) {
      drew |= renderer.render(argb);
    }
    return drew;
  }
}
