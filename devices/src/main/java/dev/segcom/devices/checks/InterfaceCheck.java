package dev.segcom.devices.checks;

import static dev.segcom.api.Register.RESET_HELD;
import static dev.segcom.api.internal.Mistake.SERIAL_PARTIAL_BYTE;
import static dev.segcom.api.internal.Mistake.SERIAL_READ;
import static dev.segcom.api.internal.Mistake.STRAP_MISMATCH;
import static dev.segcom.api.internal.Mistake.WRITE_WHILE_BUSY;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import dev.segcom.api.internal.Words;
import dev.segcom.devices.checks.advice.CommandBytes;
import dev.segcom.devices.checks.log.Diagnosis;
import dev.segcom.devices.checks.log.Reporter;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.controller.PinInterface;
import dev.segcom.devices.model.StatusBits;

/** Cycles that never reach the command decoder or the RAM. */
final class InterfaceCheck implements PinCheck {
  /** More reads of the status than a wait with an 8-bit time limit makes. */
  private static final int ENDLESS = 300;

  private final Controller chip;
  private final PinInterface pins;
  private final Reporter reporter;

  /** The reads of the status in a reset that only the program can end, and the first's place. */
  private int polls;

  private long polledAt;

  InterfaceCheck(Scene scene) {
    chip = scene.chip;
    pins = chip.pins;
    reporter = scene.reporter;
  }

  @Override
  public void before(Cycle cycle) {
    if (cycle.kind == Kind.STATUS && isHeld()) {
      polledAt = polls == 0 ? reporter.mark() : polledAt;
      polls = Math.min(polls + 1, ENDLESS);
    } else {
      polls = 0;
    }
    if (cycle.ready()) {
      return;
    }
    boolean write = cycle.kind == Kind.COMMAND || cycle.kind == Kind.DATA;
    if (cycle.refusal == Cycle.Refusal.STRAPS) {
      strapMismatch();
    } else if (cycle.refusal == Cycle.Refusal.SERIAL) {
      serialRead();
    } else if (write && reporter.isFirst(WRITE_WHILE_BUSY)) {
      reporter.raise(
          WRITE_WHILE_BUSY, "The write of " + Words.hex(cycle.data) + " was lost: " + why(cycle));
    }
  }

  private boolean isHeld() {
    return chip.reset.lineLow() || chip.get(RESET_HELD) != 0;
  }

  @Override
  public void judge(Diagnosis diagnosis) {
    if (polls == ENDLESS && isHeld()) {
      String cause =
          chip.reset.lineLow()
              ? "/RES is low. Take it high before the first wait."
              : "after the reset command this chip stays so until a NOP. Send "
                  + CommandBytes.of(chip, RESET_HELD, 0)
                  + " without waiting.";
      diagnosis.add(
          reporter.warning(
              WRITE_WHILE_BUSY,
              polledAt,
              "The program polls the status of a chip that stays busy: " + cause));
    }
  }

  private String why(Cycle cycle) {
    if (cycle.refusal == Cycle.Refusal.RESET_HELD) {
      return "after the reset command this chip ignores writes until a NOP. Send "
          + CommandBytes.of(chip, RESET_HELD, 0)
          + " first.";
    }
    if (chip.reset.lineLow()) {
      return "/RES is low. Take it high before the first command.";
    }
    return "a reset takes "
        + chip.model.timing.reset().time()
        + " ns. Wait that long"
        + orPoll()
        + ".";
  }

  private String orPoll() {
    StatusBits status = chip.model.status;
    if (chip.straps.protocol() == Protocol.SERIAL || (status.busy() | status.reset()) == 0) {
      return "";
    }
    return ", or poll the status until " + (status.busy() != 0 ? "BUSY" : "RESET") + " is 0";
  }

  @Override
  public void pins(int before, int after) {
    if (chip.straps.mismatch()) {
      // The wrong interface may never complete a cycle, so it is enough that the chip is addressed.
      if (PinInterface.selected(after) && ((before ^ after) & ~Pins.RES) != 0) {
        strapMismatch();
      }
    } else if (chip.straps.protocol() == Protocol.SERIAL && PinInterface.selected(before)) {
      int bits = pins.state().shiftedBits;
      if (PinInterface.selected(after)) {
        if ((before & ~after & Pins.RD) != 0) {
          serialRead();
        }
      } else if (bits > 0 && reporter.isFirst(SERIAL_PARTIAL_BYTE)) {
        reporter.raise(
            SERIAL_PARTIAL_BYTE,
            "The chip was deselected after "
                + Words.count(bits, "bit")
                + " of a byte, which is lost. Give SCL exactly 8 rising edges for each byte while"
                + " the chip is selected.");
      }
    }
  }

  private void strapMismatch() {
    if (reporter.isFirst(STRAP_MISMATCH)) {
      Protocol wiring = chip.straps.wiring();
      String straps =
          switch (wiring) {
            case I8080 -> "P/S high and C86 low (ps=1, c86=0)";
            case M6800 -> "P/S high and C86 high (ps=1, c86=1)";
            case SERIAL -> "P/S low (ps=0)";
          };
      reporter.raise(
          STRAP_MISMATCH,
          "The board is wired for the "
              + Words.protocol(wiring)
              + " interface but the straps select "
              + Words.protocol(chip.straps.protocol())
              + ", so nothing reaches the chip. Strap "
              + straps
              + ".");
    }
  }

  private void serialRead() {
    if (reporter.isFirst(SERIAL_READ)) {
      reporter.raise(
          SERIAL_READ,
          "The serial interface cannot be read, so the program saw a floating bus. Keep a copy of"
              + " the picture in the CPU's RAM, and wait instead of polling the status.");
    }
  }
}
