package dev.segcom.emustudio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Lcd;
import java.util.HashMap;
import java.util.Map;
import net.emustudio.emulib.plugins.cpu.CPUContext;
import org.junit.jupiter.api.Test;

class NewerCpuTest {
  private final Cpu cpu = new Cpu();

  public interface CpuPortDevice {
    byte read(int portAddress);

    void write(int portAddress, byte data);

    String getName();
  }

  /** Stands in for the CPU's context as it is after 0.41. */
  public static final class Cpu implements CPUContext {
    final Map<Integer, CpuPortDevice> ports = new HashMap<>();

    public boolean attachDevice(int port, CpuPortDevice device) {
      return ports.putIfAbsent(port, device) == null;
    }

    public void detachDevice(int port) {
      ports.remove(port);
    }
  }

  @Test
  void thePortDecidesA0WhateverIsOnTheAddressBus() {
    Lcd lcd = Lcd.of("splc501c");
    new CpuPorts(Cpu.class, cpu).attach(lcd, 0x11, 0x10);
    CpuPortDevice command = cpu.ports.get(0x11);
    CpuPortDevice data = cpu.ports.get(0x10);
    command.write(0xB211, (byte) 0xB2);
    data.write(0xF010, (byte) 0xF0);
    assertThat(lcd.chip().ram(2, 0)).isEqualTo(0xF0);
    // Normal ADC and display off.
    assertThat(command.read(0x11) & 0xF0).isEqualTo(0x60);
    assertThat(data.getName()).isEqualTo("segcom LCD");
  }
}
