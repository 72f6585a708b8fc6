package dev.segcom.board.files;

import static dev.segcom.board.files.Samples.fixture;
import static dev.segcom.board.files.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pasmo.sym",
        "pasmo.lst",
        "z80asm.lbl",
        "z80asm.lst",
        "asm80.lst",
        "sdas.sym",
        "sdas.lst"
      })
  void readsEachAssemblerHoweverItIsSaved(String name) throws IOException {
    for (Map.Entry<String, byte[]> saved :
        Samples.spellings(Files.readString(fixture("symbols/" + name))).entrySet()) {
      Symbols symbols = Symbols.read(Files.write(folder.resolve("symbols"), saved.getValue()));
      assertThat(symbols.describe(0x104)).as(saved.getKey()).hasValue("lcd_init");
      // The constant STEP is 108h.
      assertThat(symbols.describe(0x109)).hasValue("lcd_init+5");
      assertThat(symbols.describe(0x10C)).hasValue("wait+2");
      assertThat(symbols.describe(0x103).orElseThrow()).isEqualToIgnoringCase("start+3");
      assertThat(symbols.describe(0x00F)).isEmpty();
      assertThat(symbols.describe(0x8000)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdcc.noi", "sdcc.map", "sdcc.rst"})
  void readsWhatSdccLinked(String name) {
    Symbols symbols = Symbols.read(fixture("symbols/" + name));
    assertThat(symbols.describe(0x217)).hasValue("_lcd_init+2");
    assertThat(symbols.describe(0x227)).hasValue("_main+6");
    assertThat(symbols.describe(0x8001)).hasValue("_count+1");
    // Only the lengths of areas lie down here.
    assertThat(symbols.describe(0x30)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdcc.sym", "sdcc.lst"})
  void refusesAddressesThatTheLinkerWillMove(String name) {
    assertThatThrownBy(() -> Symbols.read(fixture("symbols/" + name)))
        .hasMessageContaining("before linking; use the linker's .noi");
  }

  @Test
  void listingTellsConstantsFromLabelsWhateverTheirCase() throws IOException {
    Symbols symbols =
        Symbols.read(
            write(
                folder,
                "a.lst",
                """
        0000 cb df\t\tINIT: set 3,a
        0002\t\t\tport: equ 3
        0002\t\t\tcount: set 3
        0002 00\t\t\tnop ; face: no label
        """));
    assertThat(symbols.describe(3)).hasValue("INIT+3");
  }

  @Test
  void programInCapitalsKeepsItsLabels() throws IOException {
    assertThat(Symbols.read(write(folder, "a.sym", "INIT\tEQU 00100H\n")).describe(0x10C))
        .hasValue("INIT+12");
  }

  @Test
  void refusesOtherFiles() {
    assertThatThrownBy(() -> Symbols.read(fixture("roms/pasmo.hex")))
        .hasMessageContaining("no labels found");
  }
}
