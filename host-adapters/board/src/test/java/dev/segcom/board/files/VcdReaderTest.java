package dev.segcom.board.files;

import static dev.segcom.board.files.Samples.fixture;
import static dev.segcom.board.files.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.Lcd;
import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import dev.segcom.api.SegcomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdReaderTest {
  private static final int SELECTED = Pins.CS2 | Pins.RES;

  @TempDir Path folder;

  private static List<String> steps(Path file, Map<String, String> pins, int mask) {
    List<String> steps = new ArrayList<>();
    try (VcdReader vcd = VcdReader.open(file, pins, null)) {
      while (vcd.next()) {
        steps.add(vcd.nanos() + ":" + Integer.toHexString(vcd.levels(0) & mask));
      }
    }
    return steps;
  }

  @Test
  void readsWhatSigrokWroteHoweverItIsSaved() throws IOException {
    Map<String, String> pins = Map.of("SCL", "D0", "si", "d1", "A0", "D2", "/CS", "D3");
    String text = Files.readString(fixture("sigrok.vcd"));
    for (Map.Entry<String, byte[]> saved :
        Samples.spellings("META samplerate: 1000000\n" + text).entrySet()) {
      Lcd lcd = Lcd.of("splc501c");
      List<String> cycles = new ArrayList<>();
      lcd.chip()
          .addListener(cycle -> cycles.add(cycle.kind() + " " + Integer.toHexString(cycle.data())));
      try (VcdReader vcd =
          VcdReader.open(Files.write(folder.resolve("v"), saved.getValue()), pins, null)) {
        lcd.chip().connect(vcd.protocol(), 0, 0);
        while (vcd.next()) {
          lcd.chip().pins().set(vcd.levels(0));
        }
        assertThat(vcd.nanos()).isEqualTo(118_000);
      }
      // As sigrok's own SPI decoder reads them.
      assertThat(cycles)
          .as(saved.getKey())
          .containsExactly(
              "COMMAND af", "COMMAND b1", "COMMAND 10", "COMMAND 2", "DATA 81", "DATA 5a");
    }
  }

  @Test
  void saysHowToConvertSigrokSession() throws IOException {
    Path file = write(folder, "capture.SR", "PK\3\4\n");
    assertThatThrownBy(() -> steps(file, Map.of(), 0)).hasMessageContaining("sigrok-cli -i");
  }

  @ParameterizedTest
  @CsvSource({"1, 'the limit is 50000 bits'", "280, 'limited to 4000000 characters'"})
  void refusesHeaderThatWouldFillTheHeap(int nameLength, String cause) throws IOException {
    String vector = "$var wire 64 ! " + "n".repeat(nameLength) + " $end\n";
    Path file = write(folder, "v", vector.repeat(800));
    assertThatThrownBy(() -> steps(file, Map.of(), 0)).hasMessageContaining(cause);
  }

  @Test
  void readsVectorsAndUnknownLevels() throws IOException {
    Path file = fixture("simulator.vcd");
    // /WR is 400h and A0 100h. Unknown data keeps its level, and an unknown strobe is inactive.
    assertThat(steps(file, Map.of(), Pins.WR | Pins.A0 | Pins.DATA))
        .containsExactly("1:105", "3:405", "10:405");
    assertThat(steps(file, Map.of(), ~(Pins.WR | Pins.A0 | Pins.DATA)))
        .allMatch(step -> step.endsWith(Integer.toHexString(SELECTED | Pins.RD)));
  }

  @Test
  void mapsRangesInversesTiesAndSlaves() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 12; i++) {
      text.append("$var wire 1 " + (char) ('a' + i) + " Channel " + i + " $end\n");
    }
    Path file = write(folder, "v", text + "$enddefinitions $end #0 1a 1i 0j 0k 1l");
    Map<String, String> pins =
        Map.of(
            "D",
            "Channel 7..0",
            "E",
            "Channel 8",
            "A0",
            "high",
            "CS1",
            "Channel 9",
            "1:CS1",
            "!Channel 9");
    try (VcdReader vcd = VcdReader.open(file, pins, null)) {
      assertThat(vcd.next()).isTrue();
      assertThat(vcd.protocol()).isEqualTo(Protocol.M6800);
      assertThat(vcd.chips()).isEqualTo(2);
      assertThat(vcd.levels(0)).isEqualTo(SELECTED | Pins.E | Pins.A0 | 0x80);
      assertThat(vcd.levels(1)).isEqualTo(vcd.levels(0) | Pins.CS1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "RES=D3 => no channel is named WR, E or SCL",
        "SCL=D0 => no channel for A0, SI; map each",
        "SCL=D9 => there is no channel 'D9'. Its channels are 'D0', 'D1', 'D2', 'D3'",
        "WR=D0 => no channel for A0, D0, D4",
        "D=D0..D3 => needs eight channels",
        "LED=D0 => there is no pin 'LED'; the pins are"
      })
  void wrongMappingSaysWhatThereIs(String entry, String cause) {
    Map<String, String> pins = Map.of(entry.split("=")[0], entry.split("=")[1]);
    assertThatThrownBy(() -> steps(fixture("sigrok.vcd"), pins, 0))
        .isInstanceOf(SegcomException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "+#5|#4 => line 11: time goes back",
        "+#1.5 => line 10: '#1.5' is not a time",
        "+#999999999999999999999 => is not a time",
        "+#0 1? => line 10: no $var declares the code '?'",
        "+#0 1 => line 10: the value '1' is cut off",
        "+#0 b12 ! => line 10: 'b12' is not a value change",
        "+#0 b1 => line 10: the file is cut off",
        "C AF|D 00 => line 2: this is not a VCD",
        "$var wire 1 ! WR $end => line 1: the file is cut off before $enddefinitions",
        "$comment|never closed => line 2: the file is cut off before the $end for line 1",
        "$var wire x ! WR $end => line 1: a variable is declared as",
        "$timescale 1 year $end => line 1: '1 year' is not a timescale"
      })
  void namesTheLineAndTheCause(String lines, String cause) throws IOException {
    String header = Files.readString(fixture("simulator.vcd")).split("\\$dumpvars")[0];
    Path file = write(folder, "v", lines.replace("+", header).replace('|', '\n'));
    assertThatThrownBy(() -> steps(file, Map.of(), 0))
        .isInstanceOf(SegcomException.class)
        .hasMessageContaining(cause);
  }
}
