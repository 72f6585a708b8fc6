package dev.segcom.bench;

import com.codingrodent.microprocessor.IMemory;
import java.util.Arrays;

/** The cheapest memory that a host could give Z80Processor: one flat array. */
final class Z80Memory implements IMemory {
  private final byte[] bytes;

  Z80Memory(byte[] image) {
    bytes = Arrays.copyOf(image, 0x10000);
  }

  @Override
  public int readByte(int address) {
    return bytes[address & 0xFFFF] & 0xFF;
  }

  @Override
  public int readWord(int address) {
    return readByte(address) | readByte(address + 1) << 8;
  }

  @Override
  public void writeByte(int address, int data) {
    bytes[address & 0xFFFF] = (byte) data;
  }

  @Override
  public void writeWord(int address, int data) {
    writeByte(address, data);
    writeByte(address + 1, data >> 8);
  }
}
