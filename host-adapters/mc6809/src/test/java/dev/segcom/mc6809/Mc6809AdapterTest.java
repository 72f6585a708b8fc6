package dev.segcom.mc6809;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.Clock;
import dev.segcom.api.Finding;
import dev.segcom.api.Lcd;
import dev.segcom.api.Protocol;
import dev.segcom.api.SegcomException;
import dev.segcom.bus.LcdBus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mc6809AdapterTest {
  @Test
  void clrReadsFirstAndSoSkipsAColumn() {
    // LDA #$FF, STA data, CLR data, STA data, STA $20
    Rig rig = new Rig("86FF B78001 7F8001 B78001 9720");
    Lcd lcd = Lcd.of("splc501c");
    rig.adapter.attach(LcdBus.inMemory(lcd, 0x8000, 0x8001), 0);
    rig.step(5);

    assertThat(lcd.chip().protocol()).isEqualTo(Protocol.M6800);
    assertThat(lcd.chip().ram(0, 0)).isEqualTo(0xFF);
    assertThat(lcd.chip().ram(0, 2)).isZero();
    assertThat(lcd.chip().ram(0, 3)).isEqualTo(0xFF);
    assertThat(rig.accesses).containsExactly("23 W 0020");
  }

  @ParameterizedTest
  @CsvSource({"2.5, true", "3.0, false"})
  void stdAtTwoMegahertzIsTooFastAtALowSupply(String vdd, boolean tooFast) {
    Rig rig = new Rig("CCB055 FD8000"); // LDD #$B055, STD $8000
    Lcd lcd =
        Lcd.builder("splc501c")
            .option("vdd", vdd)
            .clock(Clock.ofCycles(rig.cpu::cycles, 2_000_000))
            .checks(rig.cpu.locator())
            .build();
    rig.adapter.attach(LcdBus.inMemory(lcd, 0x8000, 0x8001), 2_000_000);
    rig.step(2);

    assertThat(lcd.chip().ram(0, 0)).isEqualTo(0x55);
    assertThat(lcd.findings().stream().map(Finding::id).anyMatch("bus-timing"::equals))
        .isEqualTo(tooFast);
    assertThat(lcd.findings()).allMatch(finding -> finding.place().endsWith("PC C003h"));
  }

  @Test
  void portsAreRefused() {
    LcdBus bus = LcdBus.atPorts(Lcd.of("splc501c"), 0x10, 0x11);
    assertThatThrownBy(() -> new Rig("").adapter.attach(bus, 0))
        .isInstanceOf(SegcomException.class)
        .hasMessageContaining("no ports");
  }
}
