package dev.segcom.board.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Chip;
import dev.segcom.api.Finding;
import dev.segcom.api.Lcd;
import dev.segcom.api.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecordingTest {
  @TempDir Path folder;
  private long nanos;

  private Lcd.Builder builder(String part) {
    return Lcd.builder(part).clock(() -> nanos);
  }

  private static List<String> withoutComments(Path trace) throws IOException {
    return Files.readAllLines(trace).stream()
        .map(line -> line.replaceAll(" *#.*", ""))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  @Test
  void traceKeepsTheRunsTimeAndNamesCommands() throws IOException {
    Path file = folder.resolve("t");
    Lcd lcd = builder("splc501c").build();
    nanos = 7_000;
    try (TraceWriter trace = new TraceWriter(file, lcd, () -> nanos)) {
      nanos += 10_000;
      lcd.write(0, 0xB3);
      nanos += 1_000;
      lcd.write(1, 0x0F);
      nanos += 9_000;
      lcd.read(1);
      nanos += 80_000;
      trace.finish();
      lcd.write(1, 0xFF);
    }
    // 10 + 2 + 2 + 6 us to the read, and 2 + 78 more to the end.
    assertThat(withoutComments(file))
        .containsExactly("WAIT 10", "C B3", "D 0F", "WAIT 6", "R 0F", "WAIT 78");
    assertThat(file).content().containsPattern("C B3  # Page.*3");
  }

  @Test
  void traceLeavesOutWhatTheChipDroppedAndSelectsChips() throws IOException {
    Path file = folder.resolve("t");
    Lcd lcd = builder("sed1532").slave("sed1532-db").build();
    try (TraceWriter trace = new TraceWriter(file, lcd, () -> nanos)) {
      nanos += 2_000;
      lcd.write(0, 0xE2);
      nanos += 100;
      lcd.write(0, 0xAF);
      lcd.read(0);
      lcd.chips().get(1).write(1, 0x55);
      lcd.chips().get(1).reset();
      trace.finish();
    }
    assertThat(withoutComments(file))
        .containsExactly("WAIT 2", "C E2", "S --", "CHIP 1", "D 55", "RESET");
    assertThat(file).content().contains("# C AF  not served");
  }

  @Test
  void unfinishedRecordingLeavesNothing() {
    Lcd lcd = builder("splc501c").build();
    new TraceWriter(folder.resolve("t"), lcd, () -> 0).close();
    new VcdWriter(folder.resolve("v"), lcd, () -> 0).close();
    lcd.write(1, 0);
    assertThat(folder).isEmptyDirectory();
  }

  /** Connects a pair of chips, and returns the list that their cycles will go to. */
  private static List<String> listen(Lcd lcd, Protocol protocol) {
    List<String> cycles = new ArrayList<>();
    for (Chip chip : lcd.chips()) {
      chip.connect(protocol, 0, 0);
      chip.addListener(
          cycle ->
              cycles.add(
                  lcd.chips().indexOf(chip)
                      + " "
                      + cycle.kind()
                      + " "
                      + cycle.data()
                      + " "
                      + cycle.ready()));
    }
    return cycles;
  }

  private List<String> replay(Path file, Path copy) {
    nanos = 0;
    Lcd lcd = builder("splc501c").slave("splc501c").checks().build();
    try (VcdReader vcd = VcdReader.open(file, Map.of(), null)) {
      List<String> cycles = listen(lcd, vcd.protocol());
      try (VcdWriter writer = new VcdWriter(copy, lcd, () -> nanos)) {
        while (vcd.next()) {
          nanos = vcd.nanos();
          for (int chip = 0; chip < vcd.chips(); chip++) {
            lcd.chips().get(chip).pins().set(vcd.levels(chip));
          }
        }
        writer.finish();
      }
      assertThat(lcd.findings())
          .extracting(Finding::id)
          .doesNotContain("bus-timing", "write-while-busy", "serial-partial-byte");
      return cycles;
    }
  }

  @ParameterizedTest
  @EnumSource(Protocol.class)
  void vcdOfBusCyclesAndOfPinsReplaysToTheSameCycles(Protocol protocol) {
    Path drawn = folder.resolve("drawn");
    Lcd lcd = builder("splc501c").slave("splc501c").build();
    List<String> cycles = listen(lcd, protocol);
    try (VcdWriter vcd = new VcdWriter(drawn, lcd, () -> nanos)) {
      lcd.reset();
      // A reset command, then bytes with each bit both ways, to both chips at once.
      for (int word : new int[] {0x0E2, 0x0AF, 0x155, 0x1AA, 0x000}) {
        nanos += 2_000;
        lcd.chips().forEach(chip -> chip.write(word >> 8, word & 0xFF));
      }
      for (int i = 0; i < 3 && protocol != Protocol.SERIAL; i++) {
        lcd.read(i == 0 ? 0 : 1);
      }
      nanos = 1_000_000;
      vcd.finish();
    }
    Path copied = folder.resolve("copied");
    assertThat(replay(drawn, copied)).isEqualTo(cycles).hasSizeGreaterThanOrEqualTo(12);
    assertThat(nanos).isEqualTo(1_000_000);
    assertThat(replay(copied, folder.resolve("again"))).isEqualTo(cycles);
    assertThat(nanos).isEqualTo(1_000_000);
  }

  @Test
  void vcdDrawsWriteAsTheDatasheetDoes() throws IOException {
    Path file = folder.resolve("v");
    Lcd lcd = builder("splc501c").build();
    try (VcdWriter vcd = new VcdWriter(file, lcd, () -> nanos)) {
      nanos = 5_000;
      lcd.write(1, 0x01);
      nanos = 9_000;
      vcd.finish();
    }
    assertThat(Files.readString(file).replace('\n', ' '))
        .contains("$timescale 100 ns", " a nCS1 ", " d A0 ", " e nWR ", " k D0 ")
        .endsWith("#50 0a 1d 1k #51 0e #54 1e #55 1a #90 ");
  }
}
