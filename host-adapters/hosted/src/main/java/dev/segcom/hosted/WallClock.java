package dev.segcom.hosted;

import dev.segcom.api.Clock;
import java.util.function.LongSupplier;

/**
 * Time for an LCD that a person watches. Neither host gives a device its cycle count, and a chip
 * blinks by its own oscillator, even while the CPU is halted or paused.
 *
 * <p>It moves in whole milliseconds. Two bus cycles are then at the same instant, which a chip
 * takes as far enough apart, or further apart than any reset lasts: the host's speed changes
 * nothing but the blinking.
 */
final class WallClock implements Clock {
  private static final long STEP_NANOS = 1_000_000;

  private final LongSupplier wall;
  private final long start;

  WallClock(LongSupplier wallNanos) {
    wall = wallNanos;
    start = wallNanos.getAsLong();
  }

  @Override
  public long nanos() {
    return (wall.getAsLong() - start) / STEP_NANOS * STEP_NANOS;
  }
}
