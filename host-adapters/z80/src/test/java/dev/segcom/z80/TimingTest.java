package dev.segcom.z80;

import static org.assertj.core.api.Assertions.assertThat;

import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
  /** The opcode map with every flag clear, so that NZ, NC, PO and P hold. 0 is a prefix. */
  private static final String UNPREFIXED =
      """
       4 10  7  6  4  4  7  4  4 11  7  6  4  4  7  4
      13 10  7  6  4  4  7  4 12 11  7  6  4  4  7  4
      12 10 16  6  4  4  7  4  7 11 16  6  4  4  7  4
      12 10 13  6 11 11 10  4  7 11 13  6  4  4  7  4
      """
          + " 4 4 4 4 4 4 7 4".repeat(6)
          + " 7 7 7 7 7 7 4 7"
          + " 4 4 4 4 4 4 7 4".repeat(9)
          + """

          11 10 10 10 17 11  7 11  5 10 10  0 10 17  7 11
          11 10 10 11 17 11  7 11  5  4 10 11 10  0  7 11
          11 10 10 19 17 11  7 11  5  4 10  4 10  0  7 11
          11 10 10  4 17 11  7 11  5  6 10  4 10  0  7 11
          """;

  @Test
  void everyUnprefixedOpcodeTakesTheManualsTime() {
    int[] expected =
        Arrays.stream(UNPREFIXED.strip().split("\\s+")).mapToInt(Integer::parseInt).toArray();
    assertThat(expected).hasSize(0x100);
    for (int op = 0; op < expected.length; op++) {
      String code = HexFormat.of().toHexDigits((byte) op);
      if (expected[op] != 0) {
        assertThat(Host.step(new Host(code).cpu(), 1)).as(code).isEqualTo(expected[op]);
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JR Z,+0 taken        | 28 00       | 40 | 0000 | 12
          JR NC not taken      | 30 00       | 01 | 0000 | 7
          RET PE taken         | E8          | 04 | 0000 | 11
          CALL P not taken     | F4          | 80 | 0000 | 10
          DJNZ falls through   | 10 00       | 00 | 0100 | 8
          RLC B                | CB 00       | 00 | 0000 | 8
          BIT 0,(HL)           | CB 46       | 00 | 0000 | 12
          SET 0,(HL)           | CB C6       | 00 | 0000 | 15
          NEG                  | ED 44       | 00 | 0000 | 8
          IN F,(C)             | ED 70       | 00 | 0000 | 12
          SBC HL,BC            | ED 42       | 00 | 0000 | 15
          LD (nn),SP           | ED 73       | 00 | 0000 | 20
          RETI                 | ED 4D       | 00 | 0000 | 14
          LD A,I               | ED 57       | 00 | 0000 | 9
          RLD                  | ED 6F       | 00 | 0000 | 18
          no instruction       | ED 77       | 00 | 0000 | 8
          nor this             | ED B4       | 00 | 0002 | 8
          LDI                  | ED A0       | 00 | 0002 | 16
          LDIR goes round      | ED B0       | 00 | 0000 | 21
          LDDR ends            | ED B8       | 00 | 0001 | 16
          CPIR goes round      | ED B1       | 00 | 0002 | 21
          CPDR ends            | ED B9       | 00 | 0001 | 16
          INIR goes round      | ED B2       | 00 | 0200 | 21
          OTDR ends            | ED BB       | 00 | 0100 | 16
          ADD IX,BC            | DD 09       | 00 | 0000 | 15
          LD IY,(nn)           | FD 2A       | 00 | 0000 | 20
          INC (IX+d)           | DD 34       | 00 | 0000 | 23
          LD (IX+d),n          | DD 36       | 00 | 0000 | 19
          LD H,(IY+d)          | FD 66       | 00 | 0000 | 19
          ADD A,IXL            | DD 85       | 00 | 0000 | 8
          EX (SP),IX           | DD E3       | 00 | 0000 | 23
          BIT 7,(IX+d)         | DD CB 01 7E | 00 | 0000 | 20
          SET 7,(IY+d),A       | FD CB 01 FF | 00 | 0000 | 23
          JR NZ after a prefix | DD 20 00    | 40 | 0000 | 11
          HALT after a prefix  | FD 76       | 00 | 0000 | 8
          """)
  void prefixesAndConditionsCount(String name, String code, String flags, String bc, int states) {
    TimedZ80 cpu = new Host(code).cpu();
    cpu.set(RegisterNames.F, Integer.parseInt(flags, 16));
    cpu.set(RegisterNames.BC, Integer.parseInt(bc, 16));
    assertThat(Host.step(cpu, 1)).isEqualTo(states);
  }

  @Test
  void runningGivesWhatSteppingGives() {
    for (int seed = 0; seed < 20; seed++) {
      Host stepped = new Host("");
      Host run = new Host("");
      Random random = new Random(seed);
      Arrays.setAll(stepped.ram, address -> random.nextInt(0x100));
      Arrays.setAll(run.ram, address -> stepped.ram[address]);
      TimedZ80 one = stepped.cpu();
      TimedZ80 other = run.cpu();
      for (int round = 0; round < 50; round++) {
        Host.step(one, 40);
        other.runUntil(one.cycles());
        assertThat(other.cycles()).isEqualTo(one.cycles());
        for (RegisterNames register : RegisterNames.values()) {
          assertThat(other.get(register)).as("%s", register).isEqualTo(one.get(register));
        }
        one.nmi(); // out of any HALT
        other.nmi();
      }
      assertThat(run.ports).isEqualTo(stepped.ports);
    }
  }

  /**
   * The sum is of the byte and L for an output, and of the byte and C + 1 or C - 1 for an input.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "'OUTI: 01h + 01h, so parity of 2', EDA3, 0x0110, 0x01, 0x40",
    "'OUTD: 81h + FFh carries', EDAB, 0x8210, 0x81, 0x97",
    "'INI: FFh + 00h does not', EDA2, 0x02FF, 0x00, 0x06",
    "'IND: FFh + 0Fh does', EDAA, 0x0210, 0x00, 0x13"
  })
  void blockInputAndOutputChangeEveryFlag(String name, String code, int bc, int data, int flags) {
    Host host = new Host(code);
    host.ram[0x9000] = data;
    TimedZ80 cpu = host.cpu();
    cpu.set(RegisterNames.BC, bc);
    cpu.set(RegisterNames.HL, 0x9000);
    cpu.set(RegisterNames.F, ~flags);
    cpu.step();
    assertThat(cpu.get(RegisterNames.F)).isEqualTo(flags);
  }

  @Test
  void memoryFullOfPrefixesRunsAndTakesNoInterrupt() {
    Host host = new Host("DDFD".repeat(0x8000));
    TimedZ80 cpu = host.cpu();
    cpu.step();
    cpu.nmi();
    assertThat(Host.step(cpu, 0x20000)).isEqualTo(4 * 0x20000);
    assertThat(cpu.pc()).isEqualTo(1);
  }

  @Test
  void theLastPrefixOfAChainCounts() {
    TimedZ80 cpu = new Host("DD FD 21 3412").cpu();
    assertThat(Host.step(cpu, 2)).isEqualTo(18);
    assertThat(cpu.get(RegisterNames.IY)).isEqualTo(0x1234);
    assertThat(cpu.get(RegisterNames.IX)).isZero();
    assertThat(cpu.get(RegisterNames.R)).isEqualTo(3);
  }

  @Test
  void rCountsOpcodeFetchesInItsLowSevenBits() {
    // LD A,FEh; LD R,A; NOP; RLC B; LD A,R
    TimedZ80 cpu = new Host("3EFE ED4F 00 CB00 ED5F").cpu();
    Host.step(cpu, 5);
    assertThat(cpu.get(RegisterNames.A)).isEqualTo(0x83);
    assertThat(cpu.get(RegisterNames.F) & 0x80).isEqualTo(0x80);
  }

  @Test
  void theHostSeesEachOpcodeByteOnceEvenAcrossTheTopOfMemory() {
    Host host = new Host("");
    host.store(0xFFFD, "DD CB 05 C6"); // SET 0,(IX+5)
    TimedZ80 cpu = host.cpu();
    cpu.set(RegisterNames.PC, 0xFFFD);
    cpu.step();
    assertThat(host.ram[5]).isEqualTo(1);
    assertThat(host.byteReads).isEqualTo(5);
    assertThat(cpu.pc()).isEqualTo(1);
  }

  @Test
  void randomBytesNeverLeaveTheAddressSpaceNorStopTheClock() {
    Random random = new Random(1);
    Host host = new Host("");
    Arrays.setAll(host.ram, address -> random.nextInt(0x100));
    TimedZ80 cpu = host.cpu();
    for (int i = 0; i < 20_000; i++) {
      cpu.set(RegisterNames.PC, 0xFFFC + random.nextInt(4));
      cpu.set(RegisterNames.SP, random.nextInt(4) - 2);
      host.store(0xFFFC, HexFormat.of().toHexDigits(random.nextLong()));
      assertThat(Host.step(cpu, 1)).isBetween(4L, 23L);
    }
  }
}
