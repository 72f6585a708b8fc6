package dev.segcom.z80;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import com.codingrodent.microprocessor.Z80.Z80Core;
import dev.segcom.api.Finding;
import dev.segcom.api.Lcd;
import dev.segcom.bus.LcdBus;
import dev.segcom.bus.Select;
import dev.segcom.bus.Space;
import dev.segcom.bus.Wiring;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LcdAccessTest {
  private final Lcd lcd = Lcd.of("splc501c");

  /** The LCD is at ports 10h and 11h and all over 7000h to 7FFFh; HL is 7001h and SP 7002h. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OUT (n),A    | D3 11       | 1 | 11 DATA
          IN A,(C)     | ED 78       | 1 | 12 READ
          LD (nn),A    | 32 0070     | 1 | 13 COMMAND
          LD A,(IX+1)  | DD 7E 01    | 1 | 19 READ
          INC (HL)     | 34          | 1 | 7 READ, 11 DATA
          INC (IX+1)   | DD 34 01    | 1 | 19 READ, 23 DATA
          BIT 7,(HL)   | CB 7E       | 1 | 11 READ
          SET 0,(HL)   | CB C6       | 1 | 11 READ, 15 DATA
          RES 0,(IX+1) | DD CB 01 86 | 1 | 19 READ, 23 DATA
          RLD          | ED 6F       | 1 | 11 READ, 18 DATA
          LD (nn),HL   | 22 0070     | 1 | 13 COMMAND, 16 DATA
          LD (nn),BC   | ED 43 0070  | 1 | 17 COMMAND, 20 DATA
          LD HL,(nn)   | 2A FF6F     | 1 | 16 STATUS
          PUSH HL      | E5          | 1 | 8 DATA, 11 COMMAND
          POP BC       | C1          | 1 | 7 STATUS, 10 READ
          EX (SP),HL   | E3          | 1 | 7 STATUS, 10 READ, 14 DATA, 17 COMMAND
          LDIR         | ED B0       | 2 | 11 READ, 14 COMMAND, 32 STATUS, 35 DATA
          CPI          | ED A1       | 1 | 11 READ
          INI          | ED A2       | 1 | 13 READ, 16 DATA
          OTIR         | ED B3       | 2 | 12 READ, 16 DATA, 33 STATUS, 37 DATA
          """)
  void theLcdSeesTheEndOfEachMachineCycle(String name, String code, int steps, String expected) {
    TimedZ80 cpu = new Host(code).cpu();
    cpu.attach(
        LcdBus.builder()
            .wire(lcd.chip(), Wiring.ports(0x10, 0x11))
            .wire(lcd.chip(), Wiring.in(Space.MEMORY, 0).cs1(Select.of(0xF000, 0x7000)))
            .build());
    cpu.set(RegisterNames.BC, 0x0211);
    cpu.set(RegisterNames.DE, 0x7000);
    cpu.set(RegisterNames.HL, 0x7001);
    cpu.set(RegisterNames.IX, 0x7000);
    cpu.set(RegisterNames.SP, 0x7002);
    List<String> seen = new ArrayList<>();
    lcd.chip().addListener(cycle -> seen.add(cpu.cycles() + " " + cycle.kind()));

    Host.step(cpu, steps);

    assertThat(String.join(", ", seen)).isEqualTo(expected);
  }

  @Test
  void blockOutputCountsBDownFirstAndBlockInputAfterwards() {
    Host host = new Host("EDA3 EDAB EDA2"); // OUTI; OUTD; INI
    TimedZ80 cpu = host.cpu();
    cpu.set(RegisterNames.BC, 0x0120);
    Host.step(cpu, 3);
    assertThat(host.ports).containsExactly("out 0020 ED", "out FF20 A3", "in FF20");
    assertThat(host.ram[0]).isEqualTo(0xFF);
  }

  @Test
  void aFindingNamesTheCycleAndTheInstruction() {
    TimedZ80 cpu = new Host("3EFF D310").cpu(); // LD A,FFh; OUT (10h),A
    Lcd checked = Lcd.builder("splc501c").clock(cpu.clock()).checks(cpu.locator()).build();
    cpu.attach(LcdBus.atPorts(checked, 0x10, 0x11));
    Host.step(cpu, 2);
    assertThat(checked.findings()).map(Finding::place).containsExactly("cycle 18, PC 0002h");
  }

  @Test
  void thePlainAdapterTakesItsPortsAndLeavesTheRest() {
    Host host = new Host("3E5A D311 D312 DB10 47 DB13");
    LcdBus bus = LcdBus.atPorts(lcd, 0x10, 0x11);
    Z80Core cpu = Z80Adapter.core(host, host, bus);
    for (int i = 0; i < 6; i++) {
      cpu.executeOneInstruction();
    }
    assertThat(lcd.chip().ram(0, 0)).isEqualTo(0x5A);
    assertThat(cpu.getRegisterValue(RegisterNames.BC) >> 8).as("status").isEqualTo(0x60);
    assertThat(host.ports).containsExactly("out 5A12 5A", "in 6013");
    assertThat(Z80Adapter.memory(host, bus)).isSameAs(host);
  }

  @Test
  void whatAListenerThrowsReachesTheHostAsItIs() {
    Host host = new Host("D311");
    RuntimeException breakpoint = new IllegalArgumentException();
    lcd.chip()
        .addListener(
            cycle -> {
              throw breakpoint;
            });
    Z80Core cpu = Z80Adapter.core(host, host, LcdBus.atPorts(lcd, 0x10, 0x11));
    assertThatThrownBy(cpu::executeOneInstruction).isSameAs(breakpoint);
  }

  @Test
  void thePlainAdapterSplitsWordsAtTheLcdAndAtTheTopOfMemory() {
    // LD HL,5AB1h; LD (7000h),HL; LD (FFFFh),HL; LD (9000h),HL; LD BC,(6FFFh)
    Host host = new Host("21B15A 220070 22FFFF 220090 ED4BFF6F");
    host.ram[0x6FFF] = 0x42;
    Z80Core cpu = Z80Adapter.core(host, host, LcdBus.inMemory(lcd, 0x7000, 0x7001));
    for (int i = 0; i < 5; i++) {
      cpu.executeOneInstruction();
    }
    assertThat(lcd.chip().ram(1, 0)).isEqualTo(0x5A);
    assertThat(host.readWord(0x7000)).isZero();
    assertThat(host.ram[0]).isEqualTo(0x5A);
    assertThat(host.readWord(0x9000)).isEqualTo(0x5AB1);
    assertThat(cpu.getRegisterValue(RegisterNames.BC)).isEqualTo(0x6042);
  }
}
