package dev.segcom.devices.checks;

import static dev.segcom.api.internal.Mistake.A0_WIRING;
import static dev.segcom.api.internal.Mistake.SERIAL_WIRING;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import dev.segcom.api.internal.Mistake;
import dev.segcom.devices.checks.log.Diagnosis;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.controller.PinInterface;
import dev.segcom.devices.controller.Straps;
import dev.segcom.devices.model.AcTables;

/** SI and SCL: which is which, the edge that samples, and the length of a frame. */
final class SerialWiringCheck implements PinCheck {
  /** Edges that chance may have kept out of a count, among them the first byte's. */
  private static final int CHANCE = 8;

  /** No set-up starts with this many commands that are all 00h, or all FFh. */
  private static final int SET_UP_BYTES = 8;

  private final Scene scene;
  private final Reading received;
  private final Shifter swapped;
  private final Shifter otherEdge;
  private final Shifter nineBits;
  private int commands;
  private long clockEdges;
  private long dataEdges;
  private long edgesTogether;
  private long firstAt;
  private long roseAt;

  SerialWiringCheck(Scene scene, Reading received) {
    this.scene = scene;
    this.received = received;
    swapped = new Shifter(scene.chip, Byte.SIZE);
    otherEdge = new Shifter(scene.chip, Byte.SIZE);
    nineBits = new Shifter(scene.chip, Byte.SIZE + 1);
  }

  @Override
  public void before(Cycle cycle) {
    if (cycle.kind == Kind.RESET) {
      restored();
    } else if (cycle.kind == Kind.COMMAND) {
      commands = Math.min(commands + 1, SET_UP_BYTES);
    }
  }

  @Override
  public void restored() {
    swapped.clear();
    otherEdge.clear();
    nineBits.clear();
    commands = 0;
    clockEdges = 0;
    dataEdges = 0;
    edgesTogether = 0;
  }

  @Override
  public void pins(int before, int after) {
    Straps straps = scene.chip.straps;
    if (straps.protocol() != Protocol.SERIAL || straps.mismatch() || (after & Pins.RES) == 0) {
      return;
    }
    if (!PinInterface.selected(before) || !PinInterface.selected(after)) {
      swapped.endFrame();
      otherEdge.endFrame();
      nineBits.endFrame();
      return;
    }
    int rose = after & ~before;
    int changed = after ^ before;
    if (clockEdges + dataEdges == 0) {
      firstAt = scene.reporter.mark();
    }
    clockEdges += Integer.bitCount(changed & Pins.SCL);
    dataEdges += Integer.bitCount(changed & Pins.SI);
    if ((rose & Pins.SCL) != 0) {
      roseAt = scene.clock.nanos();
    }
    if ((changed & Pins.SI) != 0 && (after & Pins.SCL) != 0) {
      changedWhileHigh((rose & Pins.SCL) != 0);
    }
    if (scene.traffic.inOpening()) {
      shift(before, after);
    }
  }

  private void shift(int before, int after) {
    if ((after & ~before & Pins.SI) != 0) {
      swapped.shift((after & Pins.SCL) != 0, after);
    }
    if ((before & ~after & Pins.SCL) != 0) {
      otherEdge.shift((before & Pins.SI) != 0, before);
    }
    if ((after & ~before & Pins.SCL) != 0) {
      nineBits.shift((after & Pins.SI) != 0, after);
    }
  }

  /** Here the chip takes the bit, or the next; a real one may take either. */
  private void changedWhileHigh(boolean together) {
    // Until the lines are known not to be swapped, this could be the clock.
    if (clockEdges < 2 * Byte.SIZE || dataEdges >= clockEdges) {
      return;
    }
    AcTables.SetupAndHold least = scene.chip.model.timing.setupAndHold(Protocol.SERIAL);
    long held = scene.clock.nanos() - roseAt;
    long doubt = scene.probe.samplePeriod;
    edgesTogether += together ? 1 : 0;
    boolean wrong =
        together
            ? doubt == 0 || likelyLead(doubt) < least.dataSetup()
            : held > 0 && held + doubt < least.dataHold();
    if (wrong && scene.reporter.isFirst(SERIAL_WIRING)) {
      scene.reporter.raise(
          SERIAL_WIRING,
          "SI changed "
              + (together ? "as" : held + " ns after")
              + " SCL rose, which is the edge that samples it, so hardware may take the wrong bit. "
              + modeAdvice());
    }
  }

  /**
   * Returns how long before SCL the edges of SI come, at the most that is likely. One that leads by
   * a tenth of the sample period falls in an earlier sample one time in ten.
   */
  private long likelyLead(long samplePeriod) {
    return samplePeriod * Math.min(dataEdges, dataEdges - edgesTogether + CHANCE) / dataEdges;
  }

  private static String modeAdvice() {
    return "That is SPI mode 1 or 2. Use mode 0 or 3: change SI while SCL is low, then raise SCL.";
  }

  @Override
  public void judge(Diagnosis diagnosis) {
    if (swapped.reading.beats(received)) {
      add(
          diagnosis,
          SERIAL_WIRING,
          "SI and SCL are swapped: SI carries the clock, and SCL the bits of a set-up. Swap them;"
              + " SCL is D6 and SI is D7.");
    } else if (otherEdge.reading.beats(received)) {
      add(
          diagnosis,
          SERIAL_WIRING,
          "The bits of the set-up are right as SCL falls, but the chip samples SI as it rises, so"
              + " every byte is one bit out. "
              + modeAdvice());
    } else if (nineBits.reading.beats(received)) {
      add(
          diagnosis,
          A0_WIRING,
          "The bytes come in frames of nine bits with A0 as the first, as 3-wire SPI has it. This"
              + " chip takes eight, and A0 on a wire of its own: connect A0 and use a 4-wire"
              + " driver.");
    } else if (dataEdges == 0 && clockEdges > 0 && commands == SET_UP_BYTES) {
      add(
          diagnosis,
          SERIAL_WIRING,
          "SCL runs but SI never changes, so every byte is the same. Check the wire to SI, which is"
              + " D7, and that the program drives that pin.");
    }
  }

  private void add(Diagnosis diagnosis, Mistake mistake, String message) {
    diagnosis.add(scene.reporter.warning(mistake, firstAt, message));
  }
}
