package dev.segcom.devices;

import static dev.segcom.api.Register.RATIO;
import static dev.segcom.api.Register.START_COMMON;
import static dev.segcom.api.Register.START_LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.segcom.api.Catalog;
import dev.segcom.api.Protocol;
import dev.segcom.devices.model.AcTables;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.ModelledPart;
import dev.segcom.devices.model.RegisterFile;
import dev.segcom.devices.model.Row;
import dev.segcom.devices.model.Supply;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits and tables that the checks read, against the datasheets. */
class RatingsTest {
  private static Model model(String spec) {
    String[] words = spec.split(" ");
    Map<String, String> options = new HashMap<>();
    Arrays.stream(words)
        .skip(1)
        .map(word -> word.split("="))
        .forEach(pair -> options.put(pair[0], pair[1]));
    return ((ModelledPart) Catalog.load().part(words[0])).model(options, Map.of(), false);
  }

  private static RegisterFile after(String spec, String script) {
    RegisterFile registers = model(spec).resets.fresh();
    Rig.of(spec).send(script).chip.registers().forEach(registers::set);
    return registers;
  }

  @ParameterizedTest
  @CsvSource({
    "sed1530, 18",
    "splc501c, 12",
    "sl20t0081, 18",
    "lc73101c, 20",
    "s6b0719, 17",
    "st7565r, 13.5",
    "st7565p, 14.5",
    "nt7534, 15",
    "st7567, Infinity",
    "uc1701, Infinity"
  })
  void voutHasItsAbsoluteMaximum(String part, double volts) {
    Supply supply = model(part).supply;
    assertThat(supply.maxVout).isEqualTo(volts);
    assertThat(supply.hasVoutPin()).isEqualTo(Double.isFinite(volts));
  }

  @ParameterizedTest
  @CsvSource({
    "splc501c vdd=3.3, 2F, false, false",
    "splc501c vdd=3.3 booster=4, 2F, true, false",
    "splc501c vdd=3.3 booster=4, 28, false, false",
    "splc501c booster=4, 2F, false, false",
    "splc501c vout=12.5, 2B, true, false",
    "s6b0719, 66 2F, false, false",
    "s6b0719, 67 2F, true, false",
    "s6b0719 booster=4, 65 2F, false, false",
    "s6b0719 booster=4, 67 2F, false, true",
    "s6b0719 booster=4 vout=12, 67 2B, false, false",
    "st7565r booster=3, F8 00 2F, false, false",
    "st7565r booster=4, F8 01 2F, false, true",
    "st7565r, F8 01 2F, true, false",
    "st7565r vdd=2.7, F8 01 2F, false, false",
    "st7567 vdd=3.6, F8 01 2F, false, false"
  })
  void aBoosterIsHeldToItsRatingAndItsWiring(
      String spec, String script, boolean overMaximum, boolean overWired) {
    Model model = model(spec);
    assertThat(model.supply.overMaxVout(after(spec, script), model.vdd)).isEqualTo(overMaximum);
    assertThat(model.supply.stepUpOverWired(after(spec, script))).isEqualTo(overWired);
  }

  /** With full volume and ratio 0, the regulators give 2.6 × 2 V or 3 × 2.1 V. */
  @ParameterizedTest
  @CsvSource({
    "s6b0719, 2F, INTERNAL, 5.2",
    "s6b0719, 29, INTERNAL, 0",
    "s6b0719 vout=12, 2B, EXTERNAL_VOUT, 5.2",
    "s6b0719 vout=12, 2A, EXTERNAL_VOUT, 0",
    "s6b0719 vout=12, 29, FOLLOWERS_ONLY, 12",
    "sl20t0081 vout=11, 29, FOLLOWERS_ONLY, 11",
    "sed1530 vout=8, 29, FOLLOWERS_ONLY, 8",
    "splc501c vout=11, 2B, EXTERNAL_VOUT, 6.3",
    "splc501c vout=11, 29, EXTERNAL_VOUT, 0",
    "splc501c vlcd=9, 29, FOLLOWERS_ONLY, 9",
    "st7565r vlcd=9, 29, FOLLOWERS_ONLY, 9",
    "splc501c vlcd=9, 28, EXTERNAL_LEVELS, 9",
    "nt7534 vlcd=9, 2F, EXTERNAL_LEVELS, 9"
  })
  void eachArrangementGivesItsVoltage(
      String spec, String power, Supply.Arrangement arrangement, double volts) {
    String script = "AB 20 81 3F " + power;
    Supply supply = model(spec).supply;
    RegisterFile registers = after(spec, script);
    assertThat(supply.arrangement(registers)).isEqualTo(arrangement);
    assertThat(supply.missing(registers) == 0).isEqualTo(volts > 0);
    assertThat(supply.setsBias(registers))
        .isEqualTo(arrangement != Supply.Arrangement.EXTERNAL_LEVELS);
    assertThat(Rig.of(spec).send(script).chip.driveVolts()).isCloseTo(volts, within(1e-9));
  }

  /** Set-up and hold of A0, of the data and of the chip select. */
  @ParameterizedTest
  @CsvSource({
    "sed1530, I8080, 3, 15 19 40 15 0 0",
    "sed1530, M6800, 5, 10 10 20 10 0 0",
    "sed1530, SERIAL, 3, 100 400 100 100 60 200",
    "sed1530, SERIAL, 5, 50 200 50 50 30 100",
    "splc501c, I8080, 2.5, 0 0 80 30 0 0",
    "splc501c, M6800, 5, 0 0 30 10 0 0",
    "splc501c, SERIAL, 2.5, 250 250 150 150 250 250",
    "splc501c, SERIAL, 3, 150 150 100 100 150 150",
    "splc501c, SERIAL, 5, 50 100 50 50 100 100",
    "sl20t0081, M6800, 3, 0 0 40 15 0 0",
    "sl20t0081, SERIAL, 3, 150 150 100 100 150 150",
    "lc73101c, I8080, 2, 0 0 80 30 0 0",
    "lc73101c, SERIAL, 2, 250 250 150 150 250 250",
    "s6b0719, I8080, 3, 0 0 40 15 0 0",
    "s6b0719, SERIAL, 3, 150 150 100 100 150 150",
    "st7565r, I8080, 3.3, 0 0 40 0 0 0",
    "st7565r, M6800, 2.7, 0 0 40 0 0 0",
    "st7565p, I8080, 2.7, 0 0 40 0 0 0",
    "st7567, I8080, 1.8, 0 0 80 20 0 0",
    "st7567, M6800, 2.8, 0 0 40 20 0 0",
    "st7567, SERIAL, 2.8, 30 20 30 20 30 60",
    "uc1701, M6800, 3, 0 0 30 0 5 5",
    "uc1701, I8080, 1.8, 0 0 60 0 5 5",
    "nt7534, I8080, 1.8, 0 0 80 30 0 0",
    "nt7534, SERIAL, 2.7, 30 20 30 20 20 40",
    "st7565r, SERIAL, 3, 30 20 30 20 30 60",
    "st7565r, SERIAL, 3.3, 20 10 20 10 20 40",
    "st7565p, M6800, 1.8, 0 0 80 0 0 0",
    "st7565p, SERIAL, 1.8, 60 30 60 30 40 100",
    "st7567, I8080, 3.3, 0 10 40 20 0 0",
    "st7567, M6800, 3.3, 0 10 40 10 0 0",
    "st7567, SERIAL, 2.7, 60 30 60 30 40 100",
    "uc1701, I8080, 3, 0 5 30 0 5 5",
    "uc1701, SERIAL, 3, 0 0 12 0 5 5",
    "uc1701, SERIAL, 1.8, 0 0 24 0 10 10",
    "nt7534, M6800, 3, 0 0 40 10 0 0",
    "nt7534, SERIAL, 1.8, 60 30 60 60 40 100"
  })
  void setUpAndHoldAreTheDatasheets(String part, Protocol bus, double vdd, String nanos) {
    AcTables.SetupAndHold t = model(part + " vdd=" + vdd).timing.setupAndHold(bus);
    assertThat(
            new int[] {
              t.a0Setup(), t.a0Hold(), t.dataSetup(), t.dataHold(), t.selectSetup(), t.selectHold()
            })
        .isEqualTo(numbers(nanos));
  }

  /** Write and read cycle, write and read pulse, the rest after each, reset time and pulse. */
  @ParameterizedTest
  @CsvSource({
    "st7565r, I8080, 3.3, 240 240 80 140 80 80 1000 1000",
    "st7565r, I8080, 2.4, 400 400 220 220 180 180 2000 2000",
    "st7565r, M6800, 3, 400 400 180 180 220 220 2000 2000",
    "st7565r, SERIAL, 3.3, 50 50 25 25 25 25 1000 1000",
    "st7565p, I8080, 1.8, 640 640 360 360 280 280 3000 3000",
    "st7565p, M6800, 3.3, 240 240 80 140 80 80 1000 1000",
    "st7567, I8080, 2.8, 400 400 220 220 180 180 2000 2000",
    "uc1701, SERIAL, 1.8, 60 60 30 30 30 30 1000000 3000",
    "nt7534, SERIAL, 1.8, 200 200 80 80 80 80 2000 20000",
    "st7565p, SERIAL, 2.7, 100 100 50 50 50 50 2000 2000",
    "st7567, M6800, 2.7, 640 640 280 280 360 360 3000 3000",
    "st7567, SERIAL, 1.8, 200 200 80 80 80 80 3000 3000",
    "uc1701, I8080, 3, 80 120 40 60 40 60 1000000 3000",
    "uc1701, M6800, 1.8, 160 240 80 120 80 120 1000000 3000",
    "uc1701, SERIAL, 3, 30 30 15 15 15 15 1000000 3000",
    "nt7534, I8080, 3, 240 240 90 120 100 60 1000 10000",
    "nt7534, M6800, 1.8, 400 400 150 150 120 120 2000 20000",
    "nt7534, SERIAL, 3, 120 120 60 60 60 60 1000 10000"
  })
  void strobesAndResetsAreTheDatasheets(String part, Protocol bus, double vdd, String nanos) {
    AcTables tables = model(part + " vdd=" + vdd).timing;
    AcTables.Strobe t = tables.strobe(bus);
    AcTables.Reset reset = tables.reset();
    int[] times = {
      t.cycle(false),
      t.cycle(true),
      t.writePulse(),
      t.readPulse(),
      t.writeRest(),
      t.readRest(),
      reset.time(),
      reset.pulse()
    };
    assertThat(times).isEqualTo(numbers(nanos));
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  /** A command's first byte, a last byte that is allowed, and its neighbour that is not. */
  @ParameterizedTest
  @CsvSource({
    "splc501c, D2, C0, C1, must be 0",
    "sl20t0081, A9, 4F, 50, 0 to 79",
    "lc73101c, A2, 05, 06, 1/10",
    "lc73101c, 90, 99, 9A, 90h to 99h",
    "s6b0719, 40, E7, 68, 0 to 103",
    "s6b0719, 44, 67, 68, 0 to 103",
    "s6b0719, 48, 20, 1F, 32 to 105",
    "s6b0719, 48, 69, 6A, 32 to 105",
    "st7565r, F8, 03, 02, not defined",
    "st7567, F8, 01, 02, 01h for 5x",
    "uc1701, FA, 93, 83, 90h",
    "nt7534, 30, 34, 35, 30h to 34h",
    "nt7534, 38, 3D, 3E, reserved",
    "nt7534 duty=49, D3, EF, 30, 0 to 47"
  })
  void aForbiddenOperandComesWithItsRule(
      String spec, String first, String allowed, String forbidden, String rule) {
    Row row = model(spec).commands.decode(Integer.parseInt(first, 16));
    assertThat(row.objection(Integer.parseInt(allowed, 16))).isNull();
    assertThat(row.objection(Integer.parseInt(forbidden, 16))).contains(rule);
  }

  @Test
  void aRegisterSetInHalvesIsJudgedWhole() {
    Model model = model("lc73101c");
    assertThat(model.objections(after("lc73101c", "44 5F 64 7F 26 22"))).isEmpty();
    assertThat(model.objections(after("lc73101c", "45 65 26 23")))
        .containsOnlyKeys(START_LINE, START_COMMON, RATIO);
  }
}
