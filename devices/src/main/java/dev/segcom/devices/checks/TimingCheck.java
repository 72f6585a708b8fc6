package dev.segcom.devices.checks;

import static dev.segcom.devices.checks.Limits.NEVER;

import dev.segcom.api.Clock;
import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.PinInterface;
import dev.segcom.devices.model.AcTables;

/** Holds the bus against the AC table for the board's interface and VDD. */
public final class TimingCheck implements Runnable {
  private final Controller chip;
  private final Clock clock;
  private final Limits limits;
  private final int resetPulse;
  private AcTables.Strobe table;
  private int writeNanos;
  private int readNanos;

  /** Whether whole cycles are timed: not with no times to go by, if serial, or if made of edges. */
  private boolean timesCycles;

  /** A write that comes at least this long after another needs no closer look. */
  private long safeWriteGap;

  private long startedAt = NEVER;
  private long endedAt = NEVER;
  private long resetFellAt = NEVER;
  private boolean wasRead;

  TimingCheck(Controller chip, Clock clock, Limits limits) {
    this.chip = chip;
    this.clock = clock;
    this.limits = limits;
    resetPulse = chip.model.timing.reset().pulse();
    connect(0, 0);
  }

  public void connect(int write, int read) {
    table = chip.model.timing.strobe(chip.straps.protocol());
    writeNanos = write;
    readNanos = read;
    boolean narrow = write > 0 && write < table.writePulse();
    boolean known = write > 0 || read > 0 || !clock.equals(Clock.NONE);
    timesCycles = known && chip.straps.protocol() != Protocol.SERIAL && !chip.straps.mismatch();
    safeWriteGap = narrow ? Long.MAX_VALUE : Math.max(table.cycle(), write + table.writeRest());
  }

  /** Returns when the last cycle that was timed whole began. */
  long lastCycleAt() {
    return timesCycles ? startedAt : NEVER;
  }

  boolean timesCycles() {
    return timesCycles;
  }

  void forget() {
    startedAt = NEVER;
    endedAt = NEVER;
    resetFellAt = NEVER;
  }

  /** Times a write, while {@link #timesCycles}. */
  @Override
  public void run() {
    long now = clock.nanos();
    if (wasRead || now - startedAt < safeWriteGap) {
      examine(now, false);
    }
    startedAt = now;
  }

  void cycle(boolean read) {
    if (timesCycles && read) {
      long now = clock.nanos();
      examine(now, true);
      startedAt = now;
    } else if (timesCycles) {
      run();
    }
  }

  private void examine(long now, boolean read) {
    long gap = now - startedAt;
    int lastPulse = wasRead ? readNanos : writeNanos;
    boolean sound =
        limits.meets(gap, table.cycle(wasRead), "A bus cycle came ", " after the one before")
            && pulse(read ? readNanos : writeNanos, read);
    if (sound && lastPulse > 0) {
      rest(gap - lastPulse);
    }
    wasRead = read;
  }

  public void pins(int before, int after) {
    long now = clock.nanos();
    if ((before & ~after & Pins.RES) != 0) {
      resetFellAt = now;
    } else if ((after & ~before & Pins.RES) != 0) {
      limits.meets(now - resetFellAt, resetPulse, "/RES was low for ", "");
    }
    boolean active = strobe(after);
    if (active == strobe(before) || chip.straps.mismatch()) {
      return;
    }
    timesCycles = false;
    Protocol protocol = chip.straps.protocol();
    if (protocol == Protocol.SERIAL) {
      serialEdge(now, before, after);
    } else if (active) {
      if (limits.meets(
          now - startedAt, table.cycle(wasRead), "A bus cycle came ", " after the one before")) {
        rest(now - endedAt);
      }
      startedAt = now;
      wasRead = PinInterface.reading(protocol, after);
    } else {
      pulse(now - startedAt, wasRead);
      endedAt = now;
    }
  }

  private boolean strobe(int levels) {
    Protocol protocol = chip.straps.protocol();
    return protocol == Protocol.SERIAL
        ? (levels & Pins.SCL) != 0
        : PinInterface.writing(protocol, levels) || PinInterface.reading(protocol, levels);
  }

  private void serialEdge(long now, int before, int after) {
    if (!PinInterface.selected(before) || !PinInterface.selected(after)) {
      // SCL may be another device's for now, and as fast as that one likes.
      startedAt = NEVER;
      endedAt = NEVER;
    } else if ((after & Pins.SCL) != 0) {
      if (limits.meets(now - startedAt, table.cycle(), "SCL rose ", " after it last did")) {
        limits.meets(now - endedAt, table.writeRest(), "SCL was low for ", "");
      }
      startedAt = now;
    } else {
      limits.meets(now - startedAt, table.writePulse(), "SCL was high for ", "");
      endedAt = now;
    }
  }

  private boolean pulse(long nanos, boolean read) {
    return read
        ? limits.meets(nanos, table.readPulse(), "The read strobe lasted ", "")
        : limits.meets(nanos, table.writePulse(), "The write strobe lasted ", "");
  }

  private void rest(long nanos) {
    int least = wasRead ? table.readRest() : table.writeRest();
    limits.meets(nanos, least, "The strobe rested for ", " between two cycles");
  }
}
