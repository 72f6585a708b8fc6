package dev.segcom.mc6809;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.mc6809.Mc6809.Register;
import dev.segcom.mc6809.Mc6809.State;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessesTest {
  /** The cycles are those of the datasheet's cycle-by-cycle chart, counted from 1. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LDA direct   | 96 20    | 4 R 0020
          STA extended | B7 8001  | 5 W 8001
          STD extended | FD 8000  | 5 W 8000, 6 W 8001
          LDD ,X       | EC 84    | 4 R 8000, 5 R 8001
          ADDD ,X      | E3 84    | 4 R 8000, 5 R 8001
          STY ,X       | 10 AF 84 | 5 W 8000, 6 W 8001
          STB ,X+      | E7 80    | 6 W 8000
          CLR extended | 7F 8001  | 5 R 8001, 7 W 8001
          INC 1,X      | 6C 01    | 5 R 8001, 7 W 8001
          ASL direct   | 08 20    | 4 R 0020, 6 W 0020
          TST extended | 7D 8000  | 5 R 8000
          LDA [,X]     | A6 94    | 4 R 8000, 5 R 8001, 7 R 0000
          LEAY [,X]    | 31 94    | 4 R 8000, 5 R 8001
          JSR extended | BD C080  | 7 W 0FFF, 8 W 0FFE
          RTS          | 39       | 3 R 1000, 4 R 1001
          PSHS A,X     | 34 12    | 5 R 1000, 6 W 0FFF, 7 W 0FFE, 8 W 0FFD
          PULS A       | 35 02    | 5 R 1000, 6 R 1001
          """)
  void dataIsTouchedInTheChipsOrderAndCycle(String name, String program, String accesses) {
    Rig rig = new Rig(program);
    rig.cpu.set(Register.X, 0x8000);
    rig.cpu.set(Register.S, 0x1000);
    rig.step(1);
    assertThat(String.join(", ", rig.accesses)).isEqualTo(accesses);
  }

  @ParameterizedTest
  @CsvSource({
    "01, undefined opcode $01",
    "87 00, undefined opcode $87",
    "10 20, undefined opcode $1020",
    "10 10, undefined opcode $1010",
    "A7 87, undefined indexed postbyte $87",
    "A7 90, undefined indexed postbyte $90",
    "1F 81, undefined TFR postbyte $81",
    "1E 06, undefined EXG postbyte $06"
  })
  void anUndefinedInstructionStopsTheCpuUntilReset(String program, String cause) {
    Rig rig = new Rig("12" + program);
    rig.cpu.set(Register.S, 0x1000);
    rig.step(2);
    rig.cpu.nmi();
    rig.cpu.runUntil(100);

    assertThat(rig.cpu.fault()).contains(cause + " at $C001");
    assertThat(rig.cpu.pc()).isEqualTo(0xC001);
    assertThat(rig.cpu.get(Register.X)).isZero();
    assertThat(rig.accesses).isEmpty();

    rig.cpu.reset();
    assertThat(rig.cpu.state()).isEqualTo(State.RUNNING);
    assertThat(rig.cpu.fault()).isEmpty();
    assertThat(rig.cpu.cycles()).isEqualTo(100);
  }

  @Test
  void theManualDefines217IndexedPostbytes() {
    int defined = 0;
    for (int postbyte = 0; postbyte < 0x100; postbyte++) {
      Rig rig = new Rig("A6" + HexFormat.of().toHexDigits((byte) postbyte));
      rig.step(1);
      defined += rig.cpu.fault().isEmpty() ? 1 : 0;
    }
    assertThat(defined).isEqualTo(217);
  }
}
