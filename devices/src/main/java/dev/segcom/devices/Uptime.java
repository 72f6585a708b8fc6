package dev.segcom.devices;

import dev.segcom.api.Clock;

/** Emulated time since the module's power-on, which a saved state carries with it. */
final class Uptime {
  private final Clock clock;
  private volatile long origin;

  Uptime(Clock clock) {
    this.clock = clock;
    origin = clock.nanos();
  }

  long nanos() {
    return clock.nanos() - origin;
  }

  void set(long nanos) {
    origin = clock.nanos() - nanos;
  }
}
