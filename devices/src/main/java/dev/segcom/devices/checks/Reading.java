package dev.segcom.devices.checks;

import static dev.segcom.api.Register.ADC;
import static dev.segcom.api.Register.ALL_ON;
import static dev.segcom.api.Register.BIAS;
import static dev.segcom.api.Register.COM_REVERSE;
import static dev.segcom.api.Register.DISPLAY_ON;
import static dev.segcom.api.Register.OSCILLATOR;
import static dev.segcom.api.Register.PAGE;
import static dev.segcom.api.Register.POWER_CONTROL;
import static dev.segcom.api.Register.RATIO;
import static dev.segcom.api.Register.REVERSE;
import static dev.segcom.api.Register.STEP_UP;
import static dev.segcom.api.Register.VOLUME;

import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.RegisterBits;
import dev.segcom.devices.model.RegisterFile;
import dev.segcom.devices.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * One way to read the first bytes on a bus, and how much sense they make so. A set-up that the chip
 * cannot follow, and that is sound with A0 or the bits turned over, says how the wires are wrong.
 */
final class Reading {
  private static final long SET_UP =
      RegisterBits.of(
          DISPLAY_ON,
          POWER_CONTROL,
          BIAS,
          ADC,
          COM_REVERSE,
          RATIO,
          VOLUME,
          REVERSE,
          ALL_ON,
          OSCILLATOR,
          STEP_UP);

  /** A driver for a relative has a command or two that this chip lacks. */
  private static final int FOREIGN = 2;

  private static final int MOST_DRAWS = 8;

  private final Model model;
  private final RegisterFile registers;
  private long set;
  private @Nullable Row pending;
  private int last = -1;
  private boolean paged;
  private boolean addressed;
  private boolean powered;
  private boolean on;

  /** Command bytes that differ from the one before, and those of them that are no command. */
  private int commands;

  private int invalid;

  /** Addresses that came again at once, as a cleared page does when taken for commands. */
  private int repeats;

  /** Runs of data that follow the setting of a page. */
  private int draws;

  private boolean startedSoundly;

  Reading(Controller chip) {
    model = chip.model;
    registers = RegisterFile.copyOf(chip);
    clear();
  }

  void clear() {
    model.resets.applyPin(registers);
    set = 0;
    pending = null;
    last = -1;
    paged = false;
    addressed = false;
    powered = false;
    on = false;
    commands = 0;
    invalid = 0;
    repeats = 0;
    draws = 0;
    startedSoundly = false;
  }

  void take(boolean a0, int data) {
    Row row = pending;
    pending = null;
    if (a0) {
      draws += paged ? 1 : 0;
      paged = false;
    } else if (row != null) {
      run(row, row.value(last, data));
    } else {
      command(data);
    }
    last = a0 ? -1 : data;
  }

  private void command(int code) {
    Row row = model.commands.usable(code);
    commands += code == last ? 0 : 1;
    if (row == null) {
      invalid += code == last ? 0 : 1;
      repeats += code == last ? 1 : 0;
    } else if (row.operand != null) {
      pending = row;
    } else {
      repeats += code == last && row.addresses() ? 1 : 0;
      run(row, row.value(code, 0));
    }
  }

  private void run(Row row, int value) {
    row.apply(registers, value);
    set |= row.sets & SET_UP;
    paged |= row.sets(PAGE);
    addressed |= paged;
    on |= registers.get(DISPLAY_ON) != 0;
    powered |= registers.get(POWER_CONTROL) != 0 && model.supply.missing(registers) == 0;
    boolean telling = Long.bitCount(set) + switches() > 3 || (addressed && invalid == 0);
    startedSoundly |= invalid <= FOREIGN && switches() > 0 && telling;
  }

  private int switches() {
    return (on ? 1 : 0) + (powered ? 1 : 0);
  }

  /** Returns whether a set-up came before the bytes stopped making sense, if they ever did. */
  boolean startedSoundly() {
    return startedSoundly;
  }

  /** Returns whether a whole set-up and some drawing have come, with no byte out of place. */
  boolean isFlawless() {
    return on && powered && draws > 0 && invalid == 0;
  }

  /** Returns whether the display or its power was turned on, among other settings. */
  boolean setsUp() {
    return switches() > 0
        && (Long.bitCount(set) > 1 || draws > 0)
        && invalid <= FOREIGN + commands / 8;
  }

  /** Returns whether this is a sound program, and a better one than another reading gives. */
  boolean beats(Reading other) {
    boolean otherWorks = other.switches() >= switches() && other.invalid <= invalid;
    return setsUp() && !otherWorks && sense() > other.sense();
  }

  private int sense() {
    return Long.bitCount(set) + 3 * switches() + 2 * Math.min(draws, MOST_DRAWS) - invalid;
  }

  /** Returns how many command bytes no program would send, once an address has been set. */
  int senseless() {
    return addressed ? invalid + repeats : 0;
  }
}
