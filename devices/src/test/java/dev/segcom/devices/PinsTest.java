package dev.segcom.devices;

import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.DISPLAY_ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Peripheral;
import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinsTest {
  private final Rig rig = Rig.of("splc501c");

  @Test
  void the8080WriteIsLatchedAsWrRises() {
    int data = new PinDriver(rig, Protocol.I8080).selected(1);
    rig.pins(data).pins((data & ~Pins.WR) | 0x11).pins((data & ~Pins.WR) | 0x22);
    assertThat(rig.get(COLUMN)).isZero();
    rig.pins(data | 0x33);
    assertThat(Rig.ram(rig.chip)).startsWith(0x22, 0);
  }

  @Test
  void the6800WriteIsLatchedAsEFalls() {
    int data = new PinDriver(rig, Protocol.M6800).selected(1) & ~Pins.RW;
    rig.pins(data).pins(data | Pins.E | 0x11).pins(data | Pins.E | 0x22);
    assertThat(rig.get(COLUMN)).isZero();
    rig.pins(data | 0x33);
    assertThat(Rig.ram(rig.chip)).startsWith(0x22, 0);
  }

  @Test
  void theChipSelectMayBeTheStrobe() {
    int low = (Pins.idle(Protocol.I8080) & ~Pins.WR) | 0xAF;
    rig.pins(low).pins(low & ~Pins.CS1).pins(low);
    assertThat(rig.get(DISPLAY_ON)).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {Pins.CS1 | Pins.CS2, Pins.CS1, 0})
  void anUnselectedChipNeitherListensNorAnswers(int selects) {
    int idle = Pins.RES | Pins.RD | Pins.WR | selects | 0xAF;
    rig.pins(idle).pins(idle & ~Pins.WR).pins(idle).pins(idle & ~Pins.RD);
    assertThat(rig.get(DISPLAY_ON)).isZero();
    assertThat(rig.chip.pins().output()).isEqualTo(Peripheral.FLOATING);
  }

  @Test
  void serialTakesA0OnTheEighthClock() {
    PinDriver serial = new PinDriver(rig, Protocol.SERIAL);
    serial.shift(0, 0xC4, 7);
    serial.shift(1, 0x80, 1);
    assertThat(rig.chip.ram(0, 0)).isEqualTo(0xC5);
  }

  @Test
  void deselectingOrResettingClearsTheShiftRegister() {
    PinDriver serial = new PinDriver(rig, Protocol.SERIAL);
    serial.shift(1, 0xFF, 3);
    rig.pins(Pins.idle(Protocol.SERIAL));
    serial.write(1, 0x5A);
    assertThat(rig.chip.ram(0, 0)).isEqualTo(0x5A);
    serial.shift(1, 0xFF, 5);
    rig.lcd.reset();
    serial.write(1, 0x21);
    assertThat(rig.chip.ram(0, 0)).isEqualTo(0x21);
  }

  @Test
  void serialCannotBeRead() {
    assertThat(new PinDriver(rig, Protocol.SERIAL).read(0)).isEqualTo(Peripheral.FLOATING);
    assertThat(rig.read(0)).isEqualTo(Peripheral.FLOATING);
  }

  @Test
  void resetIsALevelFollowedByTheResetTime() {
    int idle = Pins.idle(Protocol.I8080);
    rig.send("AF").pins(idle).pins(idle & ~Pins.RES).nanos += 1000 * Rig.MILLI;
    assertThat(rig.send("AF").read(0)).isEqualTo(0xF0);
    rig.pins(idle).pace = 999;
    assertThat(rig.read(0)).isEqualTo(0xF0);
    rig.pace = 1;
    assertThat(rig.read(0)).isEqualTo(0x60);
  }

  @ParameterizedTest
  @CsvSource({
    "splc501c, M6800, M6800, 1",
    "splc501c c86=1 ps=1, M6800, M6800, 1",
    "splc501c c86=0, M6800, I8080, 0",
    "splc501c c86=1, I8080, M6800, 0",
    "splc501c c86=1, SERIAL, SERIAL, 1",
    "splc501c ps=0, I8080, SERIAL, 0",
    "splc501c ps=1, SERIAL, I8080, 0"
  })
  void theStrapsSelectTheInterface(String spec, Protocol wiring, Protocol selected, int on) {
    Rig strapped = Rig.of(spec);
    new PinDriver(strapped, wiring).write(0, 0xAF);
    assertThat(strapped.chip.protocol()).isEqualTo(selected);
    assertThat(strapped.get(DISPLAY_ON)).isEqualTo(on);
  }
}
