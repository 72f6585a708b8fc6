package dev.segcom.emustudio;

import dev.segcom.api.Clock;
import dev.segcom.api.Lcd;
import net.emustudio.emulib.plugins.cpu.CPUContext;

/**
 * As much time as the host can give. It has no cycle count, but the Z80 of 0.41 calls back every so
 * many cycles, which is enough for blinking. Other CPUs leave the LCD without a clock.
 *
 * <p>Each bus cycle also moves time on by a step that outlasts any chip's reset. Otherwise a reset
 * command would keep the chip busy, and dropping writes, until the next call back.
 */
final class CpuTime implements Clock {
  private static final int TICK_CYCLES = 1000;
  private static final long STEP_NANOS = 4000;

  private boolean ticking;
  private long tickNanos;
  private long steps;

  void follow(CPUContext cpu) {
    try {
      // The host's counter runs from 0 to the number given, so its period is one more.
      cpu.getTimedEventsProcessor()
          .ifPresent(
              events -> {
                events.schedule(TICK_CYCLES - 1, () -> tick(cpu.getCPUFrequency()));
                ticking = true;
              });
    } catch (LinkageError removedAfter041) {
      ticking = false;
    }
  }

  Lcd build(Lcd.Builder module) {
    if (!ticking) {
      return module.build();
    }
    Lcd lcd = module.clock(this).build();
    lcd.chip().addListener(cycle -> steps++);
    return lcd;
  }

  /** Whole steps only, so that no two bus cycles ever seem too close together. */
  @Override
  public long nanos() {
    return steps * STEP_NANOS;
  }

  private void tick(int kilohertz) {
    tickNanos += TICK_CYCLES * 1_000_000L / Math.max(1, kilohertz);
    steps = Math.max(steps, tickNanos / STEP_NANOS);
  }
}
