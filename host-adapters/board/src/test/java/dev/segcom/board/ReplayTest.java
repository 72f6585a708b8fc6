package dev.segcom.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.Finding;
import dev.segcom.api.Register;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
  @TempDir Path folder;

  private Replay open(String board, String trace) throws IOException {
    Path file = Files.writeString(folder.resolve("a.trace"), trace.replace('/', '\n'));
    return Replay.trace(Programs.board(board, ""), file);
  }

  @Test
  void aCycleTakesTwoMicrosecondsAndAFindingNamesItsLine() throws IOException {
    try (Replay replay = open("z80", "RESET/WAIT 100/# a comment/C F8/D 01/S --")) {
      assertThat(replay.run(Long.MAX_VALUE, () -> {})).isTrue();

      assertThat(replay.cycles()).isEqualTo(3);
      assertThat(replay.nanos()).isEqualTo(108_000);
      assertThat(replay.lcd().findings())
          .filteredOn(finding -> finding.id().equals("test-command"))
          .extracting(Finding::place)
          .containsExactly("line 4");
    }
  }

  @Test
  void countsTheReadsThatDifferAndGoesOn() throws IOException {
    try (Replay replay = open("z80", "D 5A/C 00/R --/R 5B/S 00/S 60/C B2")) {
      replay.run(Long.MAX_VALUE, () -> {});

      assertThat(replay.difference().orElseThrow())
          .endsWith("a.trace, line 4: the data read gave 5A, not 5B; 2 reads differ in all");
      assertThat(replay.lcd().chip().registers()).containsEntry(Register.PAGE, 2);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void theLimitIsReachedOnlyIfACycleIsLeft(int limit, boolean ended) throws IOException {
    try (Replay replay = open("z80", "C B1/C B2/WAIT 5")) {
      assertThat(replay.run(limit, () -> {})).isEqualTo(ended);
      assertThat(replay.lcd().chip().registers()).containsEntry(Register.PAGE, limit);
    }
  }

  @Test
  void aSlaveNeedsABoardThatHasOne() throws IOException {
    try (Replay pair = open("z80-sed1532-pair", "CHIP 1/D 81");
        Replay single = open("z80", "CHIP 1/D 81")) {
      pair.run(Long.MAX_VALUE, () -> {});

      assertThat(pair.lcd().chips()).extracting(chip -> chip.ram(0, 0)).containsExactly(0, 0x81);
      assertThatThrownBy(() -> single.run(Long.MAX_VALUE, () -> {}))
          .hasMessageContaining("line 1: there is no chip 1");
    }
  }

  @Test
  void anObserverSeesEachFrameButNotAllOfAYearsPause() throws IOException {
    List<Long> times = new ArrayList<>();
    try (Replay replay = open("z80", "WAIT 31536000000000")) {
      replay.run(Long.MAX_VALUE, () -> times.add(replay.nanos()));
    }

    assertThat(times).hasSize(501).startsWith(0L, 20_000_000L, 40_000_000L);
  }
}
