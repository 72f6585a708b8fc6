package dev.segcom.bus;

import static dev.segcom.api.Pins.A0;
import static dev.segcom.api.Pins.CS1;
import static dev.segcom.api.Pins.CS2;
import static dev.segcom.api.Pins.E;
import static dev.segcom.api.Pins.RD;
import static dev.segcom.api.Pins.RES;
import static dev.segcom.api.Pins.SCL;
import static dev.segcom.api.Pins.SI;
import static dev.segcom.api.Pins.WR;
import static dev.segcom.bus.Space.PORTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.Chip;
import dev.segcom.api.Lcd;
import dev.segcom.api.Peripheral;
import dev.segcom.api.Protocol;
import dev.segcom.api.Register;
import dev.segcom.api.SegcomException;
import org.junit.jupiter.api.Test;

class LatchWiringTest {
  private static final int CONTROL = 0x20;
  private static final int DATA = 0x21;

  private final Lcd lcd = Lcd.builder("splc501c").slave("splc501c").build();
  private final Chip master = lcd.chip();

  private static LatchWiring control(Protocol protocol, int... pins) {
    return LatchWiring.of(protocol).latch(PORTS, Select.port(CONTROL), pins);
  }

  private Decoder ports(LatchWiring wiring) {
    return LcdBus.builder().wire(master, wiring).build().ports();
  }

  /** SI is on bit 0 and SCL on bit 1. */
  private static void shift(Decoder ports, int otherBits, int value) {
    for (int bit = 7; bit >= 0; bit--) {
      ports.write(CONTROL, otherBits | (value >> bit & 1));
      ports.write(CONTROL, otherBits | (value >> bit & 1) | 2);
    }
  }

  @Test
  void threeWiresAreEnoughAndAFirstWriteWithSclHighIsNoClock() {
    Decoder ports = ports(control(Protocol.SERIAL, SI, SCL, A0));
    assertThat(ports.write(CONTROL, 0xFF)).as("kept from the host").isFalse();
    shift(ports, 0, 0xB3);
    shift(ports, 4, 0xC5);
    assertThat(master.ram(3, 0)).isEqualTo(0xC5);
    assertThat(ports.read(CONTROL)).isEqualTo(Peripheral.FLOATING);
  }

  @Test
  void chipsShareALatchAndOneBitSelectsEither() {
    Chip slave = lcd.chips().get(1);
    LatchWiring wiring = control(Protocol.SERIAL, SI, SCL, A0, CS1);
    Decoder ports =
        LcdBus.builder().wire(master, wiring).wire(slave, wiring.invert(CS1)).build().ports();
    shift(ports, 0b0100, 0x11);
    shift(ports, 0b1100, 0x22);
    assertThat(master.ram(0, 0)).isEqualTo(0x11);
    assertThat(master.ram(0, 1)).isZero();
    assertThat(slave.ram(0, 0)).isEqualTo(0x22);
  }

  @Test
  void anIntelBusIsWrittenThroughTwoLatchesAndReadBack() {
    Decoder ports =
        ports(
            control(Protocol.I8080, WR, RD, A0)
                .latch(PORTS, Select.port(DATA))
                .readBack(PORTS, Select.port(DATA))
                .readBack(PORTS, Select.port(0x22), 1 << 7, 1 << 5));
    ports.write(DATA, 0x9C);
    ports.write(CONTROL, 0b110);
    ports.write(CONTROL, 0b111);
    assertThat(master.ram(0, 0)).isEqualTo(0x9C);
    assertThat(ports.read(DATA)).isEqualTo(Peripheral.FLOATING);

    ports.write(CONTROL, 0b001);
    assertThat(ports.read(DATA)).as("status").isEqualTo(0x60);
    assertThat(ports.read(0x22)).as("not busy, display off").isEqualTo(0xFE);
  }

  @Test
  void aMotorolaBusNeedsNoReadWriteLineAndObeysReset() {
    Decoder ports = ports(control(Protocol.M6800, E, RES).latch(PORTS, Select.port(DATA)));
    ports.write(DATA, 0xAF);
    ports.write(CONTROL, 0b11);
    ports.write(CONTROL, 0b10);
    assertThat(master.registers()).containsEntry(Register.DISPLAY_ON, 1);
    ports.write(CONTROL, 0b00);
    assertThat(master.registers()).containsEntry(Register.DISPLAY_ON, 0);
  }

  @Test
  void aSelectTiedInactiveDeafensTheChip() {
    shift(ports(control(Protocol.SERIAL, SI, SCL).tie(A0, true).tie(CS2, false)), 0, 0x0F);
    assertThat(master.ram(0, 0)).isZero();
    shift(ports(control(Protocol.SERIAL, SI, SCL).tie(A0, true)), 0, 0x0F);
    assertThat(master.ram(0, 0)).isEqualTo(0x0F);
  }

  @Test
  void impossibleWiringsAreRefused() {
    assertThatThrownBy(() -> control(Protocol.SERIAL, SCL, SCL))
        .isInstanceOf(SegcomException.class)
        .hasMessage("two bits are wired to D6 (SCL)");
    assertThatThrownBy(() -> control(Protocol.I8080, A0).latch(PORTS, Select.ALWAYS, A0))
        .hasMessage("two bits are wired to A0");
    assertThatThrownBy(() -> control(Protocol.I8080, new int[9])).hasMessageContaining("8 bits");
    assertThatThrownBy(() -> control(Protocol.I8080).readBack(PORTS, Select.ALWAYS, RES))
        .hasMessageContaining("cannot be wired to /RES");
  }
}
