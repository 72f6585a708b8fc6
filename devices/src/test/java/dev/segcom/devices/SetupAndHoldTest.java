package dev.segcom.devices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import dev.segcom.api.internal.Checked;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SPLC501C's set-up and hold times at 3 V, each met exactly and then missed by 1 ns. */
class SetupAndHoldTest {
  private static final int LONG = 5000;

  /** Plays steps such as {@code SCL@40}, which turns a pin over 40 ns after the step before. */
  private static Rig play(Protocol bus, String steps, long samplePeriod) {
    Rig rig = Rig.checked("splc501c");
    rig.chip.connect(bus, 0, 0);
    ((Checked) rig.chip).samplePeriod(samplePeriod);
    int levels = Pins.idle(bus);
    rig.pins(levels);
    for (String step : steps.replace("7bits", "SCL SCL ".repeat(7).strip()).split(" ")) {
      String[] parts = step.split("@");
      rig.pace = parts.length > 1 ? Integer.parseInt(parts[1]) : LONG;
      levels ^=
          Map.of(
                  "CS", Pins.CS1, "A0", Pins.A0, "SI", Pins.SI, "SCL", Pins.SCL, "WR", Pins.WR, "E",
                  Pins.E, "D0", 1)
              .get(parts[0]);
      rig.pins(levels);
    }
    return rig;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "SERIAL | CS SCL@# | 150 | The chip select's set-up",
        "SERIAL | CS 7bits SCL CS@# | 150 | The chip select's hold",
        "SERIAL | CS SI SCL@# | 100 | The data's set-up",
        "SERIAL | CS 7bits A0 SCL@# | 150 | A0's set-up",
        "SERIAL | CS 7bits SCL A0@# | 150 | A0's hold",
        "I8080 | CS WR D0 WR@# | 40 | The data's set-up",
        "I8080 | CS WR WR D0@# | 15 | The data's hold",
        "M6800 | WR CS E D0 E@# | 40 | The data's set-up",
        "M6800 | WR CS E E D0@# | 15 | The data's hold"
      })
  void eachTimeIsTheDatasheets(Protocol bus, String steps, int least, String words) {
    String tooShort = steps.replace("#", "" + (least - 1));
    assertThat(play(bus, steps.replace("#", "" + least), 0).ids()).doesNotContain("bus-timing");
    assertThat(play(bus, tooShort, 0).finding("bus-timing").message()).startsWith(words);
    assertThat(play(bus, tooShort, 1).ids()).as("within a sample").doesNotContain("bus-timing");
    assertThat(play(bus, steps.replace("#", "0"), 0).ids())
        .as("a coarse clock")
        .doesNotContain("bus-timing");
  }

  @Test
  void edgesAreJudgedAfterAPowerCycleToo() {
    Rig rig = play(Protocol.SERIAL, "CS CS", 0);
    rig.lcd.powerCycle();
    int selected = Pins.idle(Protocol.SERIAL) ^ Pins.CS1;
    rig.pins(selected);
    rig.pace = 149;
    rig.pins(selected ^ Pins.SCL);
    assertThat(rig.finding("bus-timing").message()).startsWith("The chip select's set-up");
  }

  @Test
  void a0OnlyMattersAtTheEighthBit() {
    assertThat(play(Protocol.SERIAL, "CS A0 SCL@1 A0@1", 0).ids()).isEmpty();
  }
}
