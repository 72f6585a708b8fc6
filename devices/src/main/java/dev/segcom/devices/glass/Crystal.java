package dev.segcom.devices.glass;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.controller.Observer;
import dev.segcom.devices.model.Row;
import java.util.Arrays;

/**
 * The liquid crystal's lag. Just before a chip changes, the dots are moved on to that moment, so a
 * picture depends on the bus traffic alone and not on when anybody drew it.
 */
final class Crystal implements Observer {
  /** After this many time constants, what is left cannot show in 8 bits. */
  private static final int SETTLING = 8;

  /**
   * Changes closer than this count as one: RAM changes a little at a time, commands all at once.
   */
  private static final long RAM_QUANTUM = 1_000_000;

  private static final long COMMAND_QUANTUM = 50_000;

  private final Display display;
  private final long timeConstant;
  private final Dots dots;

  /** The darkness of each dot at some time, with what it takes to move that on. */
  final class Dots {
    final int[][] darkness = new int[display.height()][display.width()];
    private final int[] target = new int[display.width()];
    private final Scan scan = display.newScan();
    private volatile long nanos;

    private void advance(long now) {
      if (now < nanos || now - nanos >= settlingNanos()) {
        approach(now - settlingNanos(), 0);
        nanos = now - settlingNanos();
        if (scan.nextPageBlink(nanos) >= now) {
          nanos = now;
        }
      }
      for (long from = nanos; from < now; ) {
        long to = Math.max(from + 1, Math.min(now, scan.nextPageBlink(from)));
        approach(from, (float) StrictMath.exp((from - to) / (double) timeConstant));
        from = to;
      }
      nanos = now;
    }

    private void approach(long at, float remaining) {
      scan.capture(at);
      int off = display.optics.darkness(false);
      int on = display.optics.darkness(true);
      for (int y = 0; y < darkness.length; y++) {
        scan.row(y, target, 0, off, on);
        int[] row = darkness[y];
        // Dots that have arrived stay, and whole rows of them are common.
        int first = Arrays.mismatch(row, target);
        for (int x = first < 0 ? row.length : first; x < row.length; x++) {
          row[x] = target[x] + (int) ((row[x] - target[x]) * remaining);
        }
      }
    }
  }

  Crystal(Display display, long timeConstant) {
    this.display = display;
    this.timeConstant = timeConstant;
    dots = newDots();
  }

  Dots newDots() {
    return new Dots();
  }

  private long settlingNanos() {
    return SETTLING * timeConstant;
  }

  /** Works out the dots at a time in a drawing thread's own copy. */
  void project(Dots copy, long now) {
    long from;
    int tries = 3;
    do {
      from = dots.nanos;
      for (int y = 0; y < copy.darkness.length; y++) {
        System.arraycopy(dots.darkness[y], 0, copy.darkness[y], 0, display.width());
      }
    } while (from != dots.nanos && --tries > 0);
    copy.nanos = from;
    // The emulation may have gone past the time that the drawing thread read.
    copy.advance(from > now && from <= display.uptime.nanos() ? from : now);
  }

  boolean settled(long now) {
    return now - dots.nanos >= settlingNanos();
  }

  @Override
  public void before(Cycle cycle) {
    Row row = cycle.row;
    if (cycle.kind != Kind.READ && cycle.kind != Kind.STATUS) {
      boolean ramOnly = row == null ? cycle.kind == Kind.DATA : row.addresses();
      long now = display.uptime.nanos();
      if (now < dots.nanos || now - dots.nanos >= (ramOnly ? RAM_QUANTUM : COMMAND_QUANTUM)) {
        dots.advance(now);
      }
    }
  }

  /** The dots are not in a saved state, so they start out settled. */
  @Override
  public void onRestore() {
    long now = display.uptime.nanos();
    dots.approach(now, 0);
    dots.nanos = now;
  }
}
