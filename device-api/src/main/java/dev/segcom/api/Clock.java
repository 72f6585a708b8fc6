package dev.segcom.api;

import java.util.function.LongSupplier;

/**
 * Emulated time, which a chip asks for when it needs to. A thread that draws the glass asks too, so
 * it should be a plain read of a counter.
 *
 * <p>A coarse clock is safe: two cycles at the same instant are taken to be far enough apart.
 */
@FunctionalInterface
public interface Clock {
  /** A clock that stands still. */
  Clock NONE = () -> 0;

  /** Returns the nanoseconds since any fixed start. */
  long nanos();

  /**
   * Returns a clock that follows a CPU's cycle counter.
   *
   * @throws IllegalArgumentException unless the frequency is from 1 Hz to 1 GHz
   */
  static Clock ofCycles(LongSupplier cycles, long hertz) {
    long second = 1_000_000_000;
    if (hertz < 1 || hertz > second) {
      throw new IllegalArgumentException("a clock of " + hertz + " Hz is outside 1 Hz to 1 GHz");
    }
    if (second % hertz == 0) {
      long period = second / hertz;
      return () -> cycles.getAsLong() * period;
    }
    return () -> {
      // Whole seconds first, so that the product cannot overflow.
      long count = cycles.getAsLong();
      return count / hertz * second + count % hertz * second / hertz;
    };
  }
}
