package dev.segcom.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
  /** Prints the key port whenever it changes. */
  private static final String WATCH_KEYS = "06FF DB30 B8 28FB 47 D3F1 18F6";

  private static final Board BOARD = Programs.board("z80-keys-timer", "").withClock(100_000);

  @TempDir Path folder;

  @Test
  void aHostPressesAndReleases() {
    Machine machine = Programs.z80(BOARD, WATCH_KEYS).build();

    machine.setKey("Space", true);
    machine.runUntil(100);
    machine.setKey("space", false);
    machine.runUntil(200);

    assertThat(machine.console()).containsExactly(0xEF, 0xFF);
  }

  @ParameterizedTest
  @CsvSource({
    "up@0.25s, 25000, 35000",
    "up@250ms+20ms, 25000, 27000",
    "UP @ 250000 us + 1000, 25000, 26000",
    "up@0x1000+$100, 4096, 4352"
  })
  void aPressComesOnTime(String press, long down, long up) {
    Machine machine = Programs.z80(BOARD, WATCH_KEYS).press(press).build();
    List<Integer> printed = new ArrayList<>();
    for (long cycle : new long[] {down, down + 80, up, up + 80}) {
      machine.runUntil(cycle);
      printed.add(machine.console().length);
    }

    assertThat(printed).containsExactly(0, 1, 1, 2);
  }

  @Test
  void aScriptsPressesMayOverlapAndComeInAnyOrder() throws IOException {
    String text = "# title\r\ndown@200ms+100ms\r\n\r\nup@100ms+300ms # long\r\nup@150ms+10ms";
    Path script = Files.writeString(folder.resolve("a.keys"), text);

    assertThat(Programs.run(Programs.z80(BOARD, WATCH_KEYS).presses(script)).console())
        .containsExactly(0xFE, 0xFC, 0xFE, 0xFF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "spcae@1s | did you mean 'space'?",
        "space | expected a press",
        "space@soon | not a number",
        "space@1,5s | not a time",
        "space@1s+ | not a number"
      })
  void aWrongPressNamesItsLine(String press, String cause) throws IOException {
    Path script = Files.writeString(folder.resolve("a.keys"), "up@0\n" + press);

    assertThatThrownBy(() -> Programs.z80(BOARD, "76").presses(script).build())
        .hasMessageStartingWith(script + ", line 2: ")
        .hasMessageContaining(cause);
  }
}
