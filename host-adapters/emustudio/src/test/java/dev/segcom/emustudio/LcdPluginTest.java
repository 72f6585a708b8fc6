package dev.segcom.emustudio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.Finding;
import dev.segcom.api.SegcomException;
import dev.segcom.board.files.Pictures;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.emustudio.emulib.plugins.PluginInitializationException;
import net.emustudio.emulib.plugins.cpu.TimedEventsProcessor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LcdPluginTest {
  private static final int DISPLAY_OFF = 0x20;

  private final Studio studio = new Studio();
  private final LcdPlugin plugin = new LcdPlugin(1, studio.application(), studio.table());

  @AfterEach
  void destroy() {
    plugin.destroy();
  }

  @Test
  void itDrawsAndReadsBackThroughItsDefaultPorts() throws Exception {
    plugin.initialize();
    drawTwoDots(0x10, 0x11);
    studio.out(0x10, 0x00);
    studio.in(0x11);
    assertThat(studio.in(0x11)).isEqualTo(0x81);
    assertThat(studio.ports.get(0x11).getDataType()).isEqualTo(Byte.class);
  }

  @Test
  void settingsMayBeNumbersTextOrLists() throws Exception {
    studio.settings.putAll(Map.of("chip", "sl20t0081", "commandPort", 0x41, "dataPort", "0C0h"));
    studio.settings.putAll(Map.of("options", List.of("duty=33"), "vop", 9.5, "seg", "0..99"));
    plugin.initialize();
    drawTwoDots(0x41, 0xC0);
    assertThat(plugin.lcd().width()).isEqualTo(100);
    assertThat(plugin.lcd().height()).isEqualTo(32);
  }

  @Test
  void theMachinesResetReachesTheChipAndKeepsItsRam() throws Exception {
    plugin.initialize();
    drawTwoDots(0x10, 0x11);
    assertThat(studio.in(0x10) & DISPLAY_OFF).isZero();
    plugin.reset();
    assertThat(studio.in(0x10) & DISPLAY_OFF).isNotZero();
    assertThat(plugin.lcd().chip().ram(0, 0)).isEqualTo(0x81);
  }

  @Test
  void destroyWritesTheScreenAndFreesThePorts(@TempDir Path folder) throws Exception {
    Path pbm = folder.resolve("screen.pbm");
    studio.settings.put("pbm", pbm.toString());
    plugin.initialize();
    drawTwoDots(0x10, 0x11);
    plugin.destroy();
    assertThat(Pictures.readPbm(pbm).dot(0, 7)).isTrue();
    assertThat(studio.ports).isEmpty();
  }

  @Test
  void aCpuThatIsNotConnectedIsExplained() {
    studio.connected = false;
    assertThatThrownBy(plugin::initialize)
        .isInstanceOf(PluginInitializationException.class)
        .hasMessage("segcom LCD: connect it to a Z80 or 8080 CPU in the computer's schema");
  }

  @Test
  void badPortsAreExplained() {
    studio.settings.put("dataPort", 256);
    assertThatThrownBy(plugin::initialize).hasMessageContaining("dataPort: 256 is outside");
    studio.settings.put("dataPort", 16);
    assertThatThrownBy(plugin::initialize).hasMessageEndingWith("are both 10h");
    assertThat(studio.ports).isEmpty();
  }

  @Test
  void theDialogMovesThePortsAndKeepsThePicture() throws Exception {
    plugin.initialize();
    drawTwoDots(0x10, 0x11);
    plugin.change(form(Map.of("commandPort", "$11", "dataPort", "$12", "palette", "blue")));
    assertThat(studio.ports).containsOnlyKeys(0x11, 0x12);
    assertThat(plugin.lcd().frame().dot(0, 0)).isTrue();
    assertThat(studio.settings).containsEntry("dataPort", "$12").doesNotContainKey("seg");
    plugin.change(form(Map.of("chip", "sed1531")));
    assertThat(plugin.lcd().chip().part().id()).isEqualTo("sed1531");
    drawTwoDots(0x11, 0x12);
  }

  @Test
  void aTakenPortChangesNothing() throws Exception {
    plugin.initialize();
    studio.ports.put(0x21, studio.ports.get(0x10));
    Map<String, String> values =
        form(Map.of("commandPort", "20h", "dataPort", "21h", "chip", "sed1531"));
    assertThatThrownBy(() -> plugin.change(values))
        .isInstanceOf(SegcomException.class)
        .hasMessageStartingWith("port 21h is taken");
    assertThat(studio.ports).containsOnlyKeys(0x10, 0x11, 0x21);
    assertThat(studio.settings).isEmpty();
    drawTwoDots(0x10, 0x11);
  }

  @Test
  void theZ80sCoarseTimeDropsNoWriteAndRaisesNothing() throws Exception {
    studio.events = new TimedEventsProcessor();
    plugin.initialize();
    studio.out(0x10, 0xE2);
    drawTwoDots(0x10, 0x11);
    for (int i = 0; i < 1000; i++) {
      studio.out(0x10, 0xE3);
      studio.events.advanceClock(11);
    }
    assertThat(plugin.lcd().findings())
        .extracting(Finding::id)
        .doesNotContain("bus-timing", "write-while-busy");
  }

  @Test
  void theZ80sTimeMakesTheIndicatorBlink() throws Exception {
    studio.events = new TimedEventsProcessor();
    plugin.initialize();
    studio.out(0x10, 0x2F, 0xAF, 0xAD, 0x01);
    int changes = 0;
    boolean last = plugin.lcd().frame().indicator();
    // 2.1 s at 4 MHz, with a change every half second.
    for (int slice = 0; slice < 21; slice++) {
      for (int i = 0; i < 40_000; i++) {
        studio.events.advanceClock(10);
      }
      boolean now = plugin.lcd().frame().indicator();
      changes += now == last ? 0 : 1;
      last = now;
    }
    assertThat(changes).isEqualTo(4);
  }

  /** What the dialog would hand over after these edits. */
  private Map<String, String> form(Map<String, String> edits) {
    SettingsForm form = new SettingsForm(new StoredSettings(studio.table()).read());
    Map<String, String> values = new HashMap<>(form.values());
    values.putAll(edits);
    return values;
  }

  private void drawTwoDots(int command, int data) {
    studio.out(command, 0x2F, 0xAF, 0xB0, 0x10, 0x00);
    studio.out(data, 0x81);
    assertThat(plugin.lcd().frame().dot(0, 0)).isTrue();
    assertThat(plugin.lcd().frame().dot(0, 1)).isFalse();
    assertThat(plugin.lcd().frame().dot(0, 7)).isTrue();
  }
}
