package dev.segcom.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupplyTest {
  private static double volts(String spec, String script) {
    return Rig.of(spec).send(script).chip.driveVolts();
  }

  @ParameterizedTest
  @CsvSource({
    // SL20T0081 table 12, whose figures are good to 0.1 V.
    "sl20t0081 ra=1.69M rb=8.31M, 2F 81 00, 7.57, 0.1",
    "sl20t0081 ra=1.69M rb=8.31M, 2F 81 20, 10.00, 0.1",
    "sl20t0081 ra=1.69M rb=8.31M, 2F 81 3F, 12.43, 0.1",
    // S6B0719 table 15.
    "s6b0719 ra=1.69M rb=8.31M, AB 67 2F 81 00, 8.10, 0.01",
    "s6b0719 ra=1.69M rb=8.31M, AB 67 2F 81 20, 10.00, 0.01",
    "s6b0719 ra=1.69M rb=8.31M, AB 67 2F 81 3F, 11.83, 0.01",
    // SPLC501C table 12.
    "splc501c ra=340k rb=1060k, 2F 81 00, 5.3, 0.05",
    "splc501c ra=340k rb=1060k, 2F 81 20, 7.0, 0.05",
    "splc501c ra=340k rb=1060k, 2F 81 3F, 8.6, 0.05",
    // The SED1530's worked example, which rounds its currents on the way.
    "sed1530 ra=462k rb=625k, 2F 80, 6.0, 0.01",
    "sed1530 ra=462k rb=625k, 2F 9F, 10.0, 0.07",
    "sed1530 temperature=-10, 2F 80, 6.42, 0.01",
    "sed1530 temperature=-10, 2F 9F, 11.63, 0.02",
    "sed1530 temperature=50, 2F 80, 5.7, 0.01",
    "sed1530 temperature=50, 2F 9F, 8.95, 0.01",
  })
  void reproducesTheVoltageTables(String spec, String script, double expected, double tolerance) {
    assertThat(volts(spec, script)).isCloseTo(expected, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    // The booster limits a regulator that would give 13.44 V.
    "splc501c, 2F 27 81 3F, 12",
    "splc501c booster=3, 2F 27 81 3F, 9",
    "splc501c vdd=3.3 booster=2, 2F 27 81 3F, 6.6",
    "splc501c vout=11, 2B 27 81 3F, 11",
    "splc501c vout=11, 29 27 81 3F, 0",
    "splc501c vlcd=8.5, 28, 8.5",
    "splc501c vlcd=8.5, A5, 0",
    // Full volume leaves ratio x reference.
    "splc501c vref=2, 2F 27 81 3F, 10",
    "splc501c temperature=45, 2F 24 81 3F, 10.395",
    "sl20t0081 vref=2, 2F 27 81 3F, 12.8",
    "s6b0719, AB 2F 27 81 3F, 9",
    "s6b0719 booster=4, AB 67 2F 27 81 3F, 12",
    "s6b0719 temperature=-15, AB 67 2F 23 81 3F, 10.2",
    "lc73101c temperature=75, 3B 2F 25 21 81 3F 31, 9.75",
    "lc73101c temperature=75, 3B 2F 25 21 81 3F 32, 9.5",
    "lc73101c temperature=75, 3B 2F 25 21 81 3F 33, 9",
    "lc73101c vref=1.5, 3B 2F 25 21 81 3F 30, 6",
    // A type 2 SED1530 takes VDD as its reference.
    "sed1533 vdd=5 ra=500k rb=250k, 2F, 7.5",
  })
  void followsTheBoard(String spec, String script, double expected) {
    assertThat(volts(spec, script)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "sed1530, '', 83.3",
    "sed1531, '', 84.6",
    "sed1533, '', 161.8",
    "sed1534, '', 305.6",
    "sed1535, '', 78.6",
    "splc501c, '', 84.6",
    "splc501c cl=20.8kHz, '', 80",
    "sl20t0081, '', 38.8",
    "sl20t0081 duty=33, '', 44.1",
    "lc73101c, '', 80",
    "lc73101c, 91, 71.1",
    "lc73101c, 97, 82.1",
    "lc73101c cl=12.8k, '', 40",
    "s6b0719, '', 0",
    "s6b0719, AB 48 21, 85",
  })
  void framesFollowTheDisplayClock(String spec, String script, double hertz) {
    assertThat(Rig.of(spec).send(script).chip.frameRate()).isCloseTo(hertz, within(0.06));
  }
}
