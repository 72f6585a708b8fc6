package dev.segcom.mc6809;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.mc6809.Mc6809.Register;
import dev.segcom.mc6809.Mc6809.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptsTest {
  private static final String RTI = "3B";

  private static Rig rig(String program, int cc) {
    Rig rig = new Rig(program);
    rig.cpu.set(Register.S, 0x1000);
    rig.cpu.set(Register.CC, cc);
    rig.cpu.set(Register.D, 0xAABB);
    rig.cpu.set(Register.DP, 0xDD);
    rig.cpu.set(Register.X, 0x1112);
    rig.cpu.set(Register.Y, 0x2122);
    rig.cpu.set(Register.U, 0x3132);
    return rig;
  }

  @Test
  void irqStacksEverythingIn19CyclesAndMasksItselfAlone() {
    Rig rig = rig("12", 0x01);
    rig.cpu.setIrq(true);
    assertThat(rig.step(1)).isEqualTo(19);
    assertThat(rig.bytes(0x0FF4, 12)).isEqualTo("81AABBDD111221223132C000");
    assertThat(rig.cpu.pc()).isEqualTo(0xD800);
    assertThat(rig.cpu.get(Register.CC)).isEqualTo(0x91);
    assertThat(rig.acknowledged).containsExactly(0xFFF8);
  }

  @Test
  void firqStacksPcAndCcIn10CyclesAndComesBeforeIrq() {
    Rig rig = rig("12", 0x81);
    rig.store(0xD600, RTI);
    rig.cpu.setIrq(true);
    rig.cpu.setFirq(true);
    assertThat(rig.step(1)).isEqualTo(10);
    assertThat(rig.bytes(0x0FFD, 3)).isEqualTo("01C000");
    assertThat(rig.cpu.get(Register.CC)).isEqualTo(0x51);

    rig.cpu.setFirq(false);
    assertThat(rig.step(1)).isEqualTo(6);
    rig.step(1);
    assertThat(rig.acknowledged).containsExactly(0xFFF6, 0xFFF8);
  }

  @Test
  void aMaskedLevelWaitsAndOneThatEndsIsForgotten() {
    Rig rig = rig("12 1C00", 0x50); // NOP, ANDCC #0
    rig.cpu.setIrq(true);
    rig.cpu.setFirq(true);
    rig.step(1);
    rig.cpu.setFirq(false);
    rig.step(2);
    assertThat(rig.acknowledged).containsExactly(0xFFF8);
  }

  @Test
  void nmiComesFirstAndOncePerEdge() {
    Rig rig = rig("12", 0x00);
    rig.store(0xDC00, "12");
    rig.cpu.setFirq(true);
    rig.cpu.nmi();
    assertThat(rig.step(1)).isEqualTo(19);
    assertThat(rig.cpu.get(Register.CC)).isEqualTo(0xD0);
    rig.step(1);
    assertThat(rig.cpu.pc()).isEqualTo(0xDC01);
  }

  /** LDS, TFR X,S, EXG S,X, LEAS and PULU S. */
  @ParameterizedTest
  @ValueSource(strings = {"10CE1000", "1F14", "1E41", "3284", "3740"})
  void nmiIsLostUntilSIsLoaded(String load) {
    Rig rig = new Rig("3402" + load + "12"); // a push is no load
    rig.step(1);
    rig.cpu.nmi();
    rig.step(2);
    assertThat(rig.acknowledged).isEmpty();

    rig.cpu.nmi();
    rig.step(1);
    assertThat(rig.acknowledged).containsExactly(0xFFFC);

    rig.cpu.reset();
    assertThat(rig.cpu.isNmiArmed()).isFalse();
  }

  @Test
  void aRunTakesAnInterruptAsSoonAsItIsUnmasked() {
    Rig rig = rig("12 1CEF 12 12", 0x50); // NOP; ANDCC #$EF
    rig.cpu.setIrq(true);
    rig.cpu.runUntil(6);
    assertThat(rig.cpu.cycles()).isEqualTo(2 + 3 + 19);
    assertThat(rig.bytes(0x0FFE, 2)).isEqualTo("C003");
  }

  @Test
  void aRunWaitsAtSync() {
    Rig rig = rig("12 13 12", 0x50);
    rig.cpu.runUntil(100);
    assertThat(rig.cpu.cycles()).isEqualTo(100);
    assertThat(rig.cpu.pc()).isEqualTo(0xC002);
  }

  @Test
  void syncGoesOnAfterAMaskedInterrupt() {
    Rig rig = rig("13 12", 0x10);
    rig.step(50);
    assertThat(rig.cpu.state()).isEqualTo(State.SYNC);
    rig.cpu.setIrq(true);
    rig.step(2);
    assertThat(rig.cpu.pc()).isEqualTo(0xC002);
    assertThat(rig.accesses).isEmpty();
  }

  @Test
  void syncTakesFourCyclesAtLeastAndThenAnUnmaskedInterrupt() {
    Rig rig = rig("13", 0x00);
    rig.step(1);
    rig.cpu.setIrq(true);
    rig.step(1);
    assertThat(rig.cpu.cycles()).isEqualTo(4);
    rig.step(1);
    assertThat(rig.cpu.pc()).isEqualTo(0xD800);
    assertThat(rig.bytes(0x0FFE, 2)).isEqualTo("C001");
  }

  @Test
  void cwaiStacksOnceAndFirqReturnsThroughAllOfIt() {
    Rig rig = rig("3CBF", 0x50);
    rig.store(0xD600, RTI);
    rig.cpu.setIrq(true);
    long cycles = rig.step(1);
    rig.step(10);
    assertThat(rig.cpu.state()).isEqualTo(State.CWAI);

    rig.cpu.setFirq(true);
    assertThat(cycles + rig.step(1)).isEqualTo(20);
    assertThat(rig.cpu.get(Register.S)).isEqualTo(0x0FF4);
    assertThat(rig.bytes(0x0FF4, 12)).isEqualTo("90AABBDD111221223132C002");
    assertThat(rig.step(1)).isEqualTo(15);
    assertThat(rig.cpu.pc()).isEqualTo(0xC002);
  }
}
