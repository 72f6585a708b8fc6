package dev.segcom.z80;

import com.codingrodent.microprocessor.IMemory;
import dev.segcom.api.Peripheral;
import dev.segcom.bus.Decoder;

/** The host's memory behind the LCD's addresses. The core may ask for one past FFFFh. */
final class MappedMemory implements IMemory {
  private final IMemory host;
  private final Decoder lcd;
  private final OutOfLine cycles;

  MappedMemory(IMemory host, Decoder lcd) {
    this.host = host;
    this.lcd = lcd;
    cycles = new OutOfLine(lcd);
  }

  /** Returns whether a word must go as two bytes: it touches the LCD, or wraps round to 0000h. */
  static boolean splits(Decoder lcd, int address) {
    return address >= 0xFFFF || lcd.selects(address) || lcd.selects(address + 1);
  }

  @Override
  public int readByte(int address) {
    int data = lcd.selects(address & 0xFFFF) ? cycles.read(address & 0xFFFF) : Peripheral.FLOATING;
    return data >= 0 ? data : host.readByte(address & 0xFFFF) & 0xFF;
  }

  @Override
  public void writeByte(int address, int data) {
    if (!lcd.selects(address & 0xFFFF) || !cycles.write(address & 0xFFFF, data)) {
      host.writeByte(address & 0xFFFF, data);
    }
  }

  @Override
  public int readWord(int address) {
    return splits(lcd, address)
        ? readByte(address) | readByte(address + 1) << 8
        : host.readWord(address) & 0xFFFF;
  }

  @Override
  public void writeWord(int address, int data) {
    if (splits(lcd, address)) {
      writeByte(address, data & 0xFF);
      writeByte(address + 1, data >> 8);
    } else {
      host.writeWord(address, data);
    }
  }
}
