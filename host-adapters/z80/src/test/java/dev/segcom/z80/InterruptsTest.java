package dev.segcom.z80;

import static com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames.BC;
import static com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames.F;
import static com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames.I;
import static com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames.SP;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterruptsTest {
  private static final int PV = 0x04;

  private final Host host = new Host("");
  private final TimedZ80 cpu = host.cpu();

  private int returnAddress() {
    return host.readWord(cpu.get(SP));
  }

  @ParameterizedTest
  @CsvSource({
    "ED46, 0xD7, 0x0010, 13",
    "ED56, 0xD7, 0x0038, 13",
    "ED5E, 0x40, 0x1234, 19",
    "ED5E, 0xFF, 0x5678, 19"
  })
  void eachModeWakesAHaltAndReturnsPastIt(String mode, int data, int target, int states) {
    host.store(0, mode + "FB 76"); // IM n; EI; HALT
    host.store(0x8040, "3412");
    host.store(0x80FF, "7856");
    cpu.set(I, 0x80);
    Host.step(cpu, 3);
    assertThat(Host.step(cpu, 10)).isEqualTo(40);
    assertThat(cpu.isHalted()).isTrue();

    cpu.requestInterrupt(data);
    assertThat(Host.step(cpu, 1)).isEqualTo(states);
    assertThat(cpu.pc()).isEqualTo(target);
    assertThat(returnAddress()).isEqualTo(4);
    assertThat(cpu.isHalted()).isFalse();
    assertThat(cpu.interruptsEnabled()).isFalse();
    assertThat(cpu.isInterruptRequested()).isFalse();
  }

  @Test
  void aRequestWaitsForTheInstructionAfterTheLastEi() {
    host.store(0, "00 FB F3 FB FB 00"); // NOP; EI; DI; EI; EI; NOP
    cpu.requestInterrupt(0xFF);
    Host.step(cpu, 7);
    assertThat(cpu.pc()).isEqualTo(0x38);
    assertThat(returnAddress()).isEqualTo(6);
  }

  @Test
  void aWithdrawnRequestIsForgotten() {
    host.store(0, "FB");
    cpu.requestInterrupt(0xFF);
    Host.step(cpu, 2);
    cpu.clearInterrupt();
    cpu.step();
    assertThat(cpu.pc()).isEqualTo(3);
  }

  @Test
  void modeZeroTakesAnyOtherByteAsANop() {
    host.store(0, "FB 76");
    Host.step(cpu, 2);
    cpu.requestInterrupt(0x00);
    assertThat(Host.step(cpu, 1)).isEqualTo(6);
    assertThat(cpu.pc()).isEqualTo(2);
    assertThat(cpu.get(SP)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"FB, true", "F3, false"})
  void nmiComesAtOnceAndRetnRestoresIff1(String eiOrDi, boolean enabled) {
    host.store(0, eiOrDi);
    host.store(0x66, "ED57 ED45"); // LD A,I; RETN
    cpu.step();
    cpu.nmi();
    cpu.requestInterrupt(0xFF);
    assertThat(Host.step(cpu, 1)).isEqualTo(11);
    assertThat(cpu.pc()).isEqualTo(0x66);
    assertThat(cpu.interruptsEnabled()).isFalse();

    Host.step(cpu, 2);
    assertThat(cpu.get(F) & PV).isEqualTo(enabled ? PV : 0);
    assertThat(cpu.pc()).isEqualTo(1);
    assertThat(cpu.interruptsEnabled()).isEqualTo(enabled);
  }

  @Test
  void aBlockMoveIsInterruptedAndResumed() {
    host.store(0, "FB 11 0090 EDB0 76"); // EI; LD DE,9000h; LDIR; HALT
    host.store(0x38, "ED4D");
    cpu.set(BC, 4);
    Host.step(cpu, 3);
    cpu.requestInterrupt(0xFF);
    cpu.step();
    assertThat(returnAddress()).isEqualTo(4);
    assertThat(cpu.get(BC)).isEqualTo(3);

    cpu.runUntil(500);
    assertThat(host.readWord(0x9002)).isEqualTo(0x9000);
    assertThat(host.ram[0x9004]).isZero();
  }

  @ParameterizedTest
  @CsvSource({"true, 0x66", "false, 0x38"})
  void aDeviceInterruptsARunAtOnce(boolean nmi, int handler) {
    host.store(0, "FB 00 12"); // EI; NOP; LD (DE),A
    host.store(handler, "76");
    host.onWrite = nmi ? cpu::nmi : () -> cpu.requestInterrupt(0xFF);
    cpu.runUntil(100);
    assertThat(cpu.pc()).isEqualTo(handler);
    assertThat(returnAddress()).isEqualTo(3);
  }

  @Test
  void aDeviceMayResetTheCpuDuringARun() {
    host.store(0, "00 00 12 76"); // NOP; NOP; LD (DE),A
    host.onWrite = cpu::reset;
    cpu.runUntil(150);
    assertThat(cpu.cycles()).isEqualTo(10 * 15);
    assertThat(cpu.pc()).isZero();
  }

  @Test
  void resetForgetsInterruptsButNotTheTime() {
    host.store(0, "FB 76");
    Host.step(cpu, 2);
    cpu.nmi();
    cpu.reset();
    assertThat(cpu.interruptsEnabled()).isFalse();
    cpu.step();
    assertThat(cpu.pc()).isEqualTo(1);
    assertThat(cpu.clock().nanos()).isEqualTo(12 * 250);
  }
}
