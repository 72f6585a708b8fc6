package dev.segcom.devices.checks;

import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.PinInterface;
import dev.segcom.devices.model.AcTables;
import org.jspecify.annotations.Nullable;

/** Lines that move too near to the edge that samples them. */
final class SetupAndHoldCheck implements PinCheck {
  private static final int SELECTS = Pins.CS1 | Pins.CS2;

  private final Scene scene;
  private final Limits limits;

  /** When each line last moved. */
  private long a0At;

  private long dataAt;
  private long selectAt;

  /** When each was last sampled. */
  private long a0TakenAt;

  private long dataTakenAt;
  private long selectTakenAt;
  private @Nullable Protocol protocol;
  private AcTables.SetupAndHold least = new AcTables.SetupAndHold(0, 0, 0, 0, 0, 0, 0);

  SetupAndHoldCheck(Scene scene) {
    this.scene = scene;
    limits = scene.limits;
    restored();
  }

  @Override
  public void restored() {
    a0At = Limits.NEVER;
    dataAt = Limits.NEVER;
    selectAt = Limits.NEVER;
    a0TakenAt = Limits.NEVER;
    dataTakenAt = Limits.NEVER;
    selectTakenAt = Limits.NEVER;
  }

  @Override
  public void pins(int before, int after) {
    Controller chip = scene.chip;
    if (chip.straps.mismatch()) {
      return;
    }
    Protocol now = chip.straps.protocol();
    if (now != protocol) {
      protocol = now;
      least = chip.model.timing.setupAndHold(now);
    }
    long nanos = scene.clock.nanos();
    if (now == Protocol.SERIAL) {
      // SI that moves while SCL is high is a matter of the SPI mode.
      moved(nanos, before ^ after, Pins.SI, (after & Pins.SCL) == 0);
      serial(nanos, before, after);
    } else {
      strobeEnds(now, nanos, before, after);
      moved(nanos, before ^ after, Pins.DATA, true);
      if (strobes(now, after) && !strobes(now, before)) {
        setUp(nanos - a0At, least.a0Setup(), "A0's set-up time was ");
        setUp(nanos - selectAt, least.selectSetup(), "The chip select's set-up time was ");
      }
    }
  }

  private void moved(long nanos, int changed, int dataLines, boolean holdsData) {
    if ((changed & Pins.A0) != 0) {
      limits.meets(nanos - a0TakenAt, least.a0Hold(), "A0's hold time was ", "");
      a0At = nanos;
    }
    if ((changed & dataLines) != 0) {
      if (holdsData) {
        limits.meets(nanos - dataTakenAt, least.dataHold(), "The data's hold time was ", "");
      }
      dataAt = nanos;
    }
    if ((changed & SELECTS) != 0) {
      limits.meets(
          nanos - selectTakenAt, least.selectHold(), "The chip select's hold time was ", "");
      selectAt = nanos;
    }
  }

  private void serial(long nanos, int before, int after) {
    if (PinInterface.selected(before)
        && PinInterface.selected(after)
        && (after & ~before & Pins.SCL) != 0) {
      setUp(nanos - selectAt, least.selectSetup(), "The chip select's set-up time was ");
      setUp(nanos - dataAt, least.dataSetup(), "The data's set-up time was ");
      selectTakenAt = nanos;
      dataTakenAt = nanos;
      if (scene.chip.pins.state().shiftedBits == Byte.SIZE - 1) {
        setUp(nanos - a0At, least.a0Setup(), "A0's set-up time was ");
        a0TakenAt = nanos;
      }
    }
  }

  private void strobeEnds(Protocol bus, long nanos, int before, int after) {
    if (strobes(bus, before) && !strobes(bus, after)) {
      a0TakenAt = nanos;
      selectTakenAt = nanos;
      if (PinInterface.writing(bus, before)) {
        setUp(nanos - dataAt, least.dataSetup(), "The data's set-up time was ");
        dataTakenAt = nanos;
      }
    }
  }

  private static boolean strobes(Protocol bus, int levels) {
    return PinInterface.writing(bus, levels) || PinInterface.reading(bus, levels);
  }

  private void setUp(long nanos, int needed, String what) {
    limits.meets(nanos, needed, what, "");
  }
}
