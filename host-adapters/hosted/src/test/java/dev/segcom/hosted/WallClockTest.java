package dev.segcom.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Finding;
import dev.segcom.api.Lcd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WallClockTest {
  private static final int RESET = 0xE2;
  private static final int NOP = 0xE3;

  private long wall = -123_456_789;

  @ParameterizedTest
  @ValueSource(strings = {"sed1531", "splc501c", "sl20t0081", "lc73101c", "s6b0719"})
  void aFastHostLosesNoWriteAfterAReset(String part) {
    Lcd lcd = Lcd.builder(part).clock(new WallClock(() -> wall += 70)).checks().build();
    // Some milliseconds, so that the clock steps at several places in the sequence.
    for (int i = 0; i < 30_000; i++) {
      lcd.write(0, RESET);
      if (part.equals("lc73101c")) {
        lcd.write(0, NOP);
      }
      lcd.write(1, i);
      assertThat(lcd.chip().ram(0, 0)).isEqualTo(i & 0xFF);
    }
    assertThat(lcd.findings())
        .extracting(Finding::id)
        .doesNotContain("bus-timing", "write-while-busy");
  }

  @Test
  void theIndicatorBlinksWhileTheCpuStands() {
    Lcd lcd = Lcd.builder("splc501c").clock(new WallClock(() -> wall)).build();
    for (int command : new int[] {0x2F, 0xAF, 0xAD, 0x01}) {
      lcd.write(0, command);
    }
    int blinks = 0;
    // 2.1 s, of blinking "at approximately 0.5 second intervals".
    for (int tenth = 0; tenth < 21; tenth++) {
      boolean before = lcd.frame().indicator();
      wall += 100_000_000;
      blinks += before && !lcd.frame().indicator() ? 1 : 0;
    }
    assertThat(blinks).isEqualTo(4);
  }
}
