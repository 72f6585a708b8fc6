package dev.segcom.devices.model;

import static dev.segcom.api.Register.ALL_ON;
import static dev.segcom.api.Register.DISPLAY_ON;
import static dev.segcom.api.Register.INDICATOR;
import static dev.segcom.api.Register.POWER_SAVE;
import static dev.segcom.api.Register.TEST_MODE;
import static dev.segcom.devices.model.Validation.require;
import static dev.segcom.devices.model.Validation.requireGiven;

import dev.segcom.api.PowerMode;
import dev.segcom.api.Protocol;
import dev.segcom.api.Register;
import dev.segcom.api.SegcomException;
import dev.segcom.api.spi.Description;
import dev.segcom.api.spi.Description.Trait;
import dev.segcom.api.spi.Effect;
import dev.segcom.api.spi.Registers;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A part on one board: its datasheet's figures for the options given. Fixed once finished. */
public final class Model implements Description {
  public static final int MAX_PAGES = 16;

  private static final double[] USUAL_VDD = {3, 3.3, 5};
  private static final int[] NO_PADS = {};

  public final ModelledPart part;
  public final Options options;
  public final CommandTable commands = new CommandTable();
  public final ResetLists resets = new ResetLists();
  public final AcTables timing = new AcTables();
  public final Supply supply = new Supply(this);
  private final boolean slave;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  public int columns;
  public int lines;
  public int wrap;
  public boolean icons;
  public int firstSegment;
  public int lastSegment = -1;
  public int firstCommon;
  public int lastCommon = -1;
  public int[] commonOnPad = NO_PADS;
  public StatusBits status = StatusBits.USUAL;
  public int[] indicatorPeriods = {};
  Equation frameRate = Equation.NONE;

  /** How much faster than its own oscillator the chip is clocked. */
  public double clockFactor = 1;

  public double vdd;
  public boolean noise;
  public String c86 = "auto";
  public String ps = "auto";

  public Model(ModelledPart part, Options options, boolean slave) {
    this.part = part;
    this.options = options;
    this.slave = slave;
  }

  /** Adds the options that every part has, and refuses what the engine could not run. */
  public void finish() {
    if (vdd == 0) {
      vdd(1.8, 6);
    }
    timing.keep(vdd);
    supply.finish();
    noise = choice("ram", "what the RAM holds at power-on", "zero", "noise").equals("noise");
    c86 = strap("c86", "C86 strap: 0 is 8080, 1 is 6800");
    ps = strap("ps", "P/S strap: 0 is serial, 1 is parallel");
    options.refuseUnknown();
    wrap = wrap == 0 ? lines : wrap;
    Validation.check(this);
  }

  /** Drops what a chip that is wired to its glass has no use for. */
  public void wired() {
    options.forget();
    commonOnPad = NO_PADS;
  }

  /** Refuses a part that cannot share a glass, as master or as slave. */
  public void requireCompany() {
    if (has(Trait.STANDS_ALONE)) {
      throw new SegcomException(
          part.id() + " has no master and slave modes, so it cannot share a glass");
    }
  }

  /** Returns how much of the chip runs with some values in its registers. */
  public PowerMode powerMode(Registers registers) {
    if (registers.get(DISPLAY_ON) == 0) {
      if (has(Trait.DISPLAY_OFF_SLEEPS)) {
        return PowerMode.SLEEP;
      }
      if (has(Trait.COMPOUND_POWER_SAVE) && registers.get(ALL_ON) != 0) {
        return registers.get(INDICATOR) != 0 ? PowerMode.STANDBY : PowerMode.SLEEP;
      }
    }
    return switch (registers.get(POWER_SAVE)) {
      case 0 -> PowerMode.NORMAL;
      case 1 -> PowerMode.STANDBY;
      default -> PowerMode.SLEEP;
    };
  }

  /** Returns the frame rate on this board's display clock. */
  public double hertz(Registers registers) {
    return frameRate.of(registers) * clockFactor;
  }

  /** Returns whether the description has a voltage and a frame rate for some registers. */
  public boolean equationsHold(Registers registers) {
    return supply.regulator.holds(registers) && frameRate.holds(registers);
  }

  /** Returns the registers that hold a value which the datasheet lacks, each with its rule. */
  public Map<Register, String> objections(Registers registers) {
    Map<Register, String> rules = commands.objections(registers);
    supply.regulator.blame(registers, resets, rules);
    frameRate.blame(registers, resets, rules);
    return rules;
  }

  private String strap(String key, String meaning) {
    return choice(key, meaning + "; auto follows the wiring", "auto", "0", "1");
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Counts the icon page too. */
  public int pages() {
    return lines / 8 + (icons ? 1 : 0);
  }

  @Override
  public String choice(String key, String meaning, String... words) {
    return options.choice(key, meaning, words);
  }

  @Override
  public double number(String key, String meaning, double min, double max, double defaultValue) {
    return options.number(key, meaning, min, max, OptionalDouble.of(defaultValue)).orElseThrow();
  }

  @Override
  public OptionalDouble number(String key, String meaning, double min, double max) {
    return options.number(key, meaning, min, max, OptionalDouble.empty());
  }

  @Override
  public double vdd(double min, double max) {
    require(min >= 0, "vdd() gives a range of magnitudes, not from %s V", min);
    double usual = usualVdd(min, max);
    vdd = number("vdd", "the logic supply in volts, which also feeds the booster", min, max, usual);
    return vdd;
  }

  private static double usualVdd(double min, double max) {
    for (double volts : USUAL_VDD) {
      if (volts >= min && volts <= max) {
        return volts;
      }
    }
    return (min + max) / 2;
  }

  @Override
  public double temperature() {
    return number("temperature", "of the chip, in degrees Celsius", -40, 85, 25);
  }

  @Override
  public boolean isSlave() {
    return slave;
  }

  @Override
  public void traits(Trait... more) {
    Collections.addAll(traits, more);
  }

  @Override
  public void ram(int columns, int lines) {
    this.columns = columns;
    this.lines = lines;
  }

  @Override
  public void iconPage() {
    icons = true;
  }

  @Override
  public void scrollWrapsAt(int line) {
    wrap = line;
  }

  @Override
  public void outputs(int firstSegment, int lastSegment, int firstCommon, int lastCommon) {
    this.firstSegment = firstSegment;
    this.lastSegment = lastSegment;
    this.firstCommon = firstCommon;
    this.lastCommon = lastCommon;
  }

  @Override
  public void commonPads(int pads, IntUnaryOperator common) {
    require(pads >= 0, "commonPads() counts its pads, and %s is no count", pads);
    commonOnPad = new int[pads];
    Arrays.setAll(commonOnPad, common);
  }

  @Override
  public void command(String pattern, String name, Effect effect) {
    commands.add(new Row(pattern, name, Row.Role.PLAIN, effect));
  }

  @Override
  public void resetCommand(String pattern, String name, Effect effect) {
    commands.add(new Row(pattern, name, Row.Role.RESET, effect));
  }

  @Override
  public void testCommand(String pattern, String name) {
    commands.add(new Row(pattern, name, Row.Role.TEST, Effect.set(TEST_MODE, 1)));
  }

  @Override
  public void allow(IntPredicate lastByte, String rule) {
    commands.allow(lastByte, rule);
  }

  @Override
  public void allow(Register register, int highest, String rule) {
    commands.allow(register, highest, rule);
  }

  @Override
  public void resetByPin(int value, String own) {
    resets.addOwn(value, false, own);
  }

  @Override
  public void resetByBoth(int value, String own) {
    resets.addOwn(value, true, own);
  }

  @Override
  public void resetByPin(int value, Register... registers) {
    resets.add(value, false, registers);
  }

  @Override
  public void resetByBoth(int value, Register... registers) {
    resets.add(value, true, registers);
  }

  @Override
  public void status(int busyBit, int normalAdcBit, int displayOffBit, int resetBit, int ones) {
    status = status.moved(busyBit, normalAdcBit, displayOffBit, resetBit, ones);
  }

  @Override
  public void invertStatus(int mask) {
    status = status.inverting(mask);
  }

  @Override
  public void indicator(int... periods) {
    indicatorPeriods = periods.clone();
  }

  @Override
  public void frameRate(ToDoubleFunction<Registers> hertz) {
    requireGiven(hertz, "the equation of frameRate()");
    frameRate = new Equation("frame rate", hertz);
  }

  @Override
  public void externalClock(double oscillatorHertz) {
    require(oscillatorHertz > 0, "externalClock() gives a frequency, not %s Hz", oscillatorHertz);
    OptionalDouble clock = number("cl", "an external display clock in hertz", 100, 1e6);
    clockFactor = clock.orElse(oscillatorHertz) / oscillatorHertz;
  }

  @Override
  public void supply(
      int maxBooster, double minVolts, double maxVolts, ToDoubleFunction<Registers> regulator) {
    requireGiven(regulator, "the equation of supply()");
    supply.describe(maxBooster, minVolts, maxVolts, regulator);
  }

  @Override
  public void maxVout(double volts) {
    require(volts > 0, "maxVout() gives a magnitude, not %s V", volts);
    supply.maxVout = volts;
  }

  @Override
  public void parallelTiming(
      Protocol protocol,
      double fromVdd,
      int cycle,
      int writePulse,
      int readPulse,
      int writeRest,
      int readRest) {
    timing.add(
        protocol, new AcTables.Strobe(fromVdd, cycle, writePulse, readPulse, writeRest, readRest));
  }

  @Override
  public void serialTiming(double fromVdd, int cycle, int high, int low) {
    timing.add(Protocol.SERIAL, new AcTables.Strobe(fromVdd, cycle, high, high, low, low));
  }

  @Override
  public void setupAndHold(
      Protocol protocol,
      double fromVdd,
      int a0Setup,
      int a0Hold,
      int dataSetup,
      int dataHold,
      int selectSetup,
      int selectHold) {
    timing.add(
        protocol,
        new AcTables.SetupAndHold(
            fromVdd, a0Setup, a0Hold, dataSetup, dataHold, selectSetup, selectHold));
  }

  @Override
  public void resetTiming(double fromVdd, int resetTime, int pulse) {
    timing.add(new AcTables.Reset(fromVdd, resetTime, pulse));
  }
}
