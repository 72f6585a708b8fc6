package dev.segcom.z80;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.IMemory;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** 64 KB of RAM that masks no address, and ports that list their traffic. */
final class Host implements IMemory, IBaseDevice {
  final int[] ram = new int[0x10000];
  final List<String> ports = new ArrayList<>();
  int byteReads;
  Runnable onWrite = () -> {};

  Host(String program) {
    store(0, program);
  }

  void store(int address, String hex) {
    int at = address;
    for (byte value : HexFormat.of().parseHex(hex.replace(" ", ""))) {
      ram[at++ & 0xFFFF] = value & 0xFF;
    }
  }

  /** Returns the T-states that some steps take. */
  static long step(TimedZ80 cpu, int steps) {
    long before = cpu.cycles();
    for (int i = 0; i < steps; i++) {
      cpu.step();
    }
    return cpu.cycles() - before;
  }

  TimedZ80 cpu() {
    return new TimedZ80(this, this, 4_000_000);
  }

  @Override
  public int readByte(int address) {
    byteReads++;
    return ram[address];
  }

  @Override
  public int readWord(int address) {
    return ram[address] | ram[address + 1] << 8;
  }

  @Override
  public void writeByte(int address, int data) {
    ram[address] = data;
    onWrite.run();
  }

  @Override
  public void writeWord(int address, int data) {
    ram[address] = data & 0xFF;
    ram[address + 1] = data >> 8;
  }

  @Override
  public int IORead(int address) {
    ports.add(String.format(Locale.ROOT, "in %04X", address));
    return -1;
  }

  @Override
  public void IOWrite(int address, int data) {
    ports.add(String.format(Locale.ROOT, "out %04X %02X", address, data));
  }
}
