package dev.segcom.devices.chips;

import static dev.segcom.api.Register.ADC;
import static dev.segcom.api.Register.ALL_ON;
import static dev.segcom.api.Register.BIAS;
import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.COM_REVERSE;
import static dev.segcom.api.Register.DISPLAY_ON;
import static dev.segcom.api.Register.DRIVING_MODE;
import static dev.segcom.api.Register.DUTY;
import static dev.segcom.api.Register.INDICATOR;
import static dev.segcom.api.Register.INDICATOR_MODE;
import static dev.segcom.api.Register.PAGE;
import static dev.segcom.api.Register.PAGE_BLINK;
import static dev.segcom.api.Register.POWER_CONTROL;
import static dev.segcom.api.Register.RATIO;
import static dev.segcom.api.Register.READ_MODIFY_WRITE;
import static dev.segcom.api.Register.RETURN_COLUMN;
import static dev.segcom.api.Register.REVERSE;
import static dev.segcom.api.Register.START_LINE;
import static dev.segcom.api.Register.TEST_MODE;
import static dev.segcom.api.Register.VOLUME;
import static dev.segcom.api.spi.Effect.none;
import static dev.segcom.api.spi.Effect.select;
import static dev.segcom.api.spi.Effect.set;
import static dev.segcom.api.spi.Effect.setBits;

import dev.segcom.api.Protocol;
import dev.segcom.api.spi.Datasheet;
import dev.segcom.api.spi.Description;
import dev.segcom.api.spi.Description.Trait;
import java.util.List;

/**
 * The Sunplus SPLC501C.
 *
 * <p>Pins: /CS1, CS2, A0P, /RD (EP), /WR (RWP), /RESET, DB0 to DB7, C86, PS, MS, CLS, IRS. Not
 * emulated: the drive waveforms, what the driving mode and high power mode do to them, the
 * booster's load and rise time, and what the test commands do.
 */
final class Splc501c implements Datasheet {
  private static final double[] RATIOS = {3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.4};
  private static final double[] RATIOS_FOR_VRS = {1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0};
  private static final double OSCILLATOR_HERTZ = 22_000;

  @Override
  public String id() {
    return "splc501c";
  }

  @Override
  public String title() {
    return "Sunplus SPLC501C, 132 x 64 and icons";
  }

  @Override
  public void describe(Description chip) {
    chip.ram(132, 64);
    chip.iconPage();
    chip.outputs(0, 131, 0, 63);
    chip.traits(Trait.COLUMN_STAYS_ON_LAST, Trait.COMPOUND_POWER_SAVE, Trait.BLANKS_SLAVES);
    chip.indicator(0, 500, 1000, -1);
    chip.frameRate(registers -> OSCILLATOR_HERTZ / 260);
    commands(chip);
    resets(chip);
    supply(chip);
    timing(chip);
  }

  private static void commands(Description chip) {
    chip.command("1010111d", "Display ON/OFF", set(DISPLAY_ON));
    chip.command("01llllll", "Display start line set", set(START_LINE));
    chip.command("1011pppp", "Page address set", set(PAGE));
    chip.command("0001cccc", "Column address set, upper bits", setBits(COLUMN, 0xF0));
    chip.command("0000cccc", "Column address set, lower bits", setBits(COLUMN, 0x0F));
    chip.command("1010000a", "ADC select", set(ADC));
    chip.command("1010011r", "Display normal/reverse", set(REVERSE));
    chip.command("1010010e", "Display all points ON/OFF", set(ALL_ON));
    chip.command("1010001b", "LCD bias set", select(BIAS, 9, 7));
    chip.command("11100000", "Read/modify/write", Effects.START_READ_MODIFY_WRITE);
    chip.command("11101110", "End", Effects.END_READ_MODIFY_WRITE);
    chip.resetCommand("11100010", "Reset", none());
    chip.command("1100d***", "Common output mode select", set(COM_REVERSE));
    chip.command("00101ppp", "Power control set", set(POWER_CONTROL));
    chip.command("00100rrr", "Regulator resistor ratio set", set(RATIO));
    chip.command("10000001 **vvvvvv", "Electronic volume", set(VOLUME));
    chip.command("10101100", "Static indicator OFF", set(INDICATOR, 0));
    chip.command("10101101 ******mm", "Static indicator ON", Effects.INDICATOR_ON);
    chip.command("11010101 pppppppp", "Page blinking", set(PAGE_BLINK));
    chip.command("11010010 mm000000", "Set driving mode", set(DRIVING_MODE));
    chip.command("11100011", "NOP", set(TEST_MODE, 0));
    chip.testCommand("1111****", "Test");
    chip.testCommand("11010100", "Test");
  }

  private static void resets(Description chip) {
    chip.resetByPin(0, DISPLAY_ON, REVERSE, ALL_ON, ADC, POWER_CONTROL);
    chip.resetByPin(0, RETURN_COLUMN, DRIVING_MODE, PAGE_BLINK);
    chip.resetByPin(65, DUTY);
    chip.resetByPin(9, BIAS);
    chip.resetByBoth(0, READ_MODIFY_WRITE, INDICATOR, INDICATOR_MODE, START_LINE, COLUMN, PAGE);
    chip.resetByBoth(0, COM_REVERSE, TEST_MODE);
    chip.resetByBoth(4, RATIO);
    chip.resetByBoth(32, VOLUME);
  }

  private static void supply(Description chip) {
    chip.vdd(2.4, 5.5);
    Regulator regulator = new Regulator(chip, 162);
    double vreg = regulator.vref.orElse(regulator.drifted(2.1, -0.05));
    double[] ratios = regulator.vref.isPresent() ? RATIOS_FOR_VRS : RATIOS;
    chip.supply(4, 4.5, 12, registers -> regulator.volts(registers, ratios, vreg));
  }

  private static void timing(Description chip) {
    chip.externalClock(OSCILLATOR_HERTZ);
    for (Protocol bus : List.of(Protocol.I8080, Protocol.M6800)) {
      chip.parallelTiming(bus, 2.4, 1000, 120, 240, 120, 120);
      chip.parallelTiming(bus, 2.7, 300, 60, 120, 60, 60);
      chip.parallelTiming(bus, 4.5, 166, 30, 70, 30, 30);
    }
    chip.serialTiming(2.4, 400, 150, 150);
    chip.serialTiming(2.7, 250, 100, 100);
    chip.serialTiming(4.5, 200, 75, 75);
    chip.resetTiming(2.4, 1500, 1500);
    chip.resetTiming(2.7, 1000, 1000);
    chip.resetTiming(4.5, 500, 500);
  }
}
