package dev.segcom.board;

import static dev.segcom.board.Programs.mc6809;
import static dev.segcom.board.Programs.run;
import static dev.segcom.board.Programs.z80;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.board.Machine.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each handler prints a byte, so the console counts the interrupts of 100,000 cycles. */
class TimerTest {
  private static final String STACK = "10CE7000";

  private static Board board(String cpu, String interrupt, String more) {
    return Programs.board(
        cpu, "[timer]\ncycles = 9000\ninterrupt = \"" + interrupt + "\"\n" + more + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "int, ED56 FB 76 18FD, 0x38, D3F1 FB C9",
    "int, ED56 FB 18FE, 0x38, D3F1 FB C9",
    "int, FB 18FE, 0x38, D3F1 FB C9",
    "nmi, F3 76 18FD, 0x66, D3F1 ED45"
  })
  void wakesAZ80(String interrupt, String code, int address, String handler) {
    Machine machine = run(z80(board("z80", interrupt, ""), "310000" + code, address, handler));

    assertThat(machine.status()).isEqualTo(Status.RUNNING);
    assertThat(machine.console()).hasSize(11);
  }

  @Test
  void mode2TakesTheVectorFromTheBus() {
    Board board = board("z80", "int", "vector = 0x40");
    String code = "310000 3E01 ED47 ED5E FB 18FE";

    assertThat(run(z80(board, code, 0x140, "4201 D3F1 FB ED4D")).console()).hasSize(11);
  }

  @ParameterizedTest
  @CsvSource({
    "irq, 0xFFF8, 1CEF 20FE",
    "irq, 0xFFF8, 3CEF 20FC",
    "firq, 0xFFF6, 1CBF 13 20FD",
    "nmi, 0xFFFC, 20FE"
  })
  void wakesA6809(String interrupt, int vector, String code) {
    Machine machine = run(mc6809(board("6809", interrupt, ""), STACK + code, vector, "B78011 3B"));

    assertThat(machine.status()).isEqualTo(Status.RUNNING);
    assertThat(machine.console()).hasSize(11);
  }

  @Test
  void aMaskedInterruptEndsSyncAndCanBePolled() {
    Board board = board("6809", "irq", "acknowledge = 0x8031");
    Machine machine = run(mc6809(board, "13 B68031 F68031 B78011 F78011 20FE"));

    assertThat(machine.console()).containsExactly(0x80, 0);
    assertThat(machine.status()).isEqualTo(Status.STOPPED);
  }

  @Test
  void aCpuThatWouldNeverAnswerStops() {
    assertThat(
            List.of(
                z80(board("z80", "int", ""), "F3 76"),
                mc6809(board("6809", "irq", ""), STACK + "1CBF 20FE"),
                mc6809(board("6809", "firq", ""), STACK + "3CEF"),
                mc6809(board("6809", "nmi", ""), "20FE")))
        .allSatisfy(program -> assertThat(run(program).cycles()).isLessThan(50));
  }

  @Test
  void aRequestLastsUntilItIsAcknowledged() {
    Board z80 = board("z80", "int", "acknowledge = 0x31");
    Board mc6809 = board("6809", "irq", "acknowledge = 0x8031");
    String wait = STACK + "1CEF 20FE";

    assertThat(run(z80(z80, "FB 18FE", 0x38, "D3F1 D331 FB C9")).console()).hasSize(11);
    assertThat(run(z80(z80, "FB 18FE", 0x38, "D3F1 FB C9")).console()).hasSizeGreaterThan(1000);
    assertThat(run(mc6809(mc6809, wait, 0xFFF8, "B78011 B68031 3B")).console()).hasSize(11);
    assertThat(run(mc6809(mc6809, wait, 0xFFF8, "B78011 3B")).console()).hasSizeGreaterThan(1000);
  }

  @Test
  void anNmiThatIsNeverAcknowledgedHasNoSecondEdge() {
    Machine machine =
        run(z80(board("z80", "nmi", "acknowledge = 0x31"), "18FE", 0x66, "D3F1 ED45"));

    assertThat(machine.console()).hasSize(1);
    assertThat(machine.status()).isEqualTo(Status.STOPPED);
  }

  @Test
  void aRateFollowsTheClockWithoutDrift() {
    Board board = Programs.board("z80", "[timer]\nrate = \"999Hz\"\ninterrupt = \"nmi\"\n");
    Machine machine = z80(board.withClock(100_500), "18FE", 0x66, "D3F1 ED45").build();

    machine.runUntil(100_500 + 50);

    assertThat(machine.console()).hasSize(999);
  }
}
