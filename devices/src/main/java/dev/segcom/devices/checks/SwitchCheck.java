package dev.segcom.devices.checks;

import static dev.segcom.api.Register.ALL_ON;
import static dev.segcom.api.Register.DISPLAY_ON;
import static dev.segcom.api.Register.OSCILLATOR;
import static dev.segcom.api.Register.POWER_SAVE;
import static dev.segcom.api.internal.Mistake.DISPLAY_OFF;
import static dev.segcom.api.internal.Mistake.OSCILLATOR_OFF;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.PowerMode;
import dev.segcom.api.internal.Mistake;
import dev.segcom.api.internal.Words;
import dev.segcom.devices.checks.advice.CommandBytes;
import dev.segcom.devices.checks.advice.WakeUp;
import dev.segcom.devices.checks.log.Diagnosis;
import dev.segcom.devices.checks.log.Reporter;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.model.Row;

/**
 * The switches between a picture in RAM and the glass: display on, power save and all points on.
 */
final class SwitchCheck implements Check {
  private final Scene scene;
  private final Controller chip;
  private final Reporter reporter;

  /** Whether the display is on and awake, and whether it has been since the last reset pulse. */
  private boolean lit;

  private boolean wasLit;
  private long litAt;

  /** The last command that put it out, or that said again that it should be. */
  private int outCode;

  private long outAt;
  private long outCycle;

  /** Whether RAM has been written since. */
  private boolean drawn;

  private long drawnAt;
  private boolean drawnSincePulse;

  /** Whether a reset command put it out, and the program went on. */
  private boolean outByReset;

  private long allOnCycle;

  SwitchCheck(Scene scene) {
    this.scene = scene;
    chip = scene.chip;
    reporter = scene.reporter;
  }

  boolean isLit() {
    return chip.get(DISPLAY_ON) != 0 && scene.drive.powerMode() == PowerMode.NORMAL;
  }

  @Override
  public void before(Cycle cycle) {
    if (scene.stores(cycle)) {
      drawnSincePulse = true;
      if (!drawn) {
        drawn = true;
        drawnAt = reporter.mark();
      }
    }
  }

  @Override
  public void after(Cycle cycle) {
    Row row = cycle.completed();
    if (cycle.kind == Kind.RESET) {
      // The pulse turns the display off, so what is drawn after it must be turned on anew.
      drawn &= !wasLit;
      drawnSincePulse = false;
      wasLit = false;
      outByReset = false;
      lit = false;
    } else if (row != null) {
      ran(row, cycle.data);
    }
  }

  private void ran(Row row, int code) {
    boolean now = isLit();
    if (now && !wasLit) {
      wasLit = true;
      litAt = reporter.mark();
    }
    boolean again = row.role == Row.Role.PLAIN && wasLit && putsOut(row);
    if (!now && (lit || again)) {
      outCode = code;
      outAt = reporter.mark();
      outCycle = lit ? scene.traffic.cycles : outCycle;
      outByReset = row.role == Row.Role.RESET;
      drawn = false;
    }
    if (chip.get(ALL_ON) == 0 || !now) {
      allOnCycle = scene.traffic.cycles;
    }
    lit = now;
  }

  private boolean putsOut(Row row) {
    return (row.sets(DISPLAY_ON) && chip.get(DISPLAY_ON) == 0)
        || (row.sets(POWER_SAVE) && chip.get(POWER_SAVE) != 0)
        || (row.sets(ALL_ON) && chip.get(ALL_ON) != 0);
  }

  @Override
  public void restored() {
    lit = isLit();
    wasLit = lit;
    litAt = reporter.mark();
    drawn = false;
    outByReset = false;
    allOnCycle = scene.traffic.cycles;
  }

  /** What an earlier run drew before the reset is not the next one's mistake. */
  @Override
  public void cleared() {
    drawn &= drawnSincePulse;
  }

  /** Returns where the display was first turned on. */
  long litAt() {
    return litAt;
  }

  @Override
  public void judge(Diagnosis diagnosis) {
    long cycles = scene.traffic.cycles;
    boolean wentOn = drawn || (outByReset && cycles > outCycle);
    if (!wasLit && drawn) {
      diagnosis.addPassing(reporter.warning(DISPLAY_OFF, drawnAt, neverLit() + wake()), cycles);
    } else if (wasLit && !lit && wentOn && scene.hasPicture()) {
      diagnosis.addPassing(
          reporter.warning(DISPLAY_OFF, outAt, putOut() + wake()), cycles - outCycle);
    } else if (lit && chip.get(ALL_ON) != 0 && scene.hasPicture()) {
      diagnosis.addPassing(
          reporter.warning(
              Mistake.ALL_ON,
              scene.history.mark(litAt, ALL_ON),
              "All points are on, so the glass is solid and hides the picture in RAM. " + wake()),
          cycles - allOnCycle);
    }
    if (!chip.model.isSlave() && chip.get(DISPLAY_ON) != 0 && !scene.drive.oscillatorStarted()) {
      diagnosis.addPassing(
          reporter.warning(
              OSCILLATOR_OFF,
              scene.history.mark(litAt, DISPLAY_ON),
              "The display is on but the oscillator was never started, so nothing is scanned. "
                  + scene.history.explain(registers -> true, OSCILLATOR)
                  + "Send "
                  + CommandBytes.of(chip, OSCILLATOR, 1)
                  + " after the reset."),
          DriveAge.of(scene, diagnosis.moment));
    }
  }

  private boolean saving() {
    return chip.get(POWER_SAVE) != 0
        || (chip.get(ALL_ON) != 0 && scene.drive.powerMode() != PowerMode.NORMAL);
  }

  private String neverLit() {
    return "RAM was written but the "
        + (saving() ? "chip was left in power save" : "display was never turned on")
        + ", so the glass stays blank. ";
  }

  private String putOut() {
    return Words.hex(outCode)
        + (saving() ? " put the chip in power save" : " turned the display off")
        + ", and the program went on"
        + (drawn ? " drawing" : "")
        + ", so the glass is blank. ";
  }

  private String wake() {
    return scene.history.explain(
            registers -> registers.get(DISPLAY_ON) > chip.get(DISPLAY_ON), DISPLAY_ON)
        + scene.history.explain(registers -> registers.get(ALL_ON) < chip.get(ALL_ON), ALL_ON)
        + "Send "
        + CommandBytes.words(chip, WakeUp.bytes(chip))
        + ".";
  }
}
