package dev.segcom.z80;

import com.codingrodent.microprocessor.IMemory;
import dev.segcom.bus.Decoder;

/** The host's memory behind the LCD's addresses, where each cycle comes in its order and time. */
final class TimedMemory implements IMemory {
  private final IMemory host;
  private final Decoder lcd;
  private final TimedBus bus;

  TimedMemory(IMemory host, Decoder lcd, TimedBus bus) {
    this.host = host;
    this.lcd = lcd;
    this.bus = bus;
  }

  /** Reads a byte of an opcode. */
  int fetch(int address) {
    return lcd.selects(address)
        ? readAt(bus.now - bus.start + Timing.PREFIX, address)
        : host.readByte(address) & 0xFF;
  }

  @Override
  public int readByte(int address) {
    return lcd.selects(address)
        ? readAt(Timing.readEnd(bus.instruction), address)
        : host.readByte(address);
  }

  @Override
  public void writeByte(int address, int data) {
    if (lcd.selects(address)) {
      writeAt(Timing.writeEnd(bus.instruction), address, data);
    } else {
      host.writeByte(address, data);
    }
  }

  @Override
  public int readWord(int address) {
    if (!MappedMemory.splits(lcd, address)) {
      return host.readWord(address);
    }
    int end = Timing.readEnd(bus.instruction);
    return readAt(end - Timing.MEMORY_CYCLE, address) | readAt(end, address + 1) << 8;
  }

  @Override
  public void writeWord(int address, int data) {
    if (!MappedMemory.splits(lcd, address)) {
      host.writeWord(address, data);
      return;
    }
    int end = Timing.writeEnd(bus.instruction);
    if (Timing.pushes(bus.instruction)) {
      writeAt(end - Timing.MEMORY_CYCLE, address + 1, data >> 8);
      writeAt(end, address, data & 0xFF);
    } else {
      writeAt(end - Timing.MEMORY_CYCLE, address, data & 0xFF);
      writeAt(end, address + 1, data >> 8);
    }
  }

  private int readAt(long state, int address) {
    bus.reach(state);
    int data = lcd.read(address & 0xFFFF);
    return data >= 0 ? data : host.readByte(address & 0xFFFF) & 0xFF;
  }

  private void writeAt(int state, int address, int data) {
    bus.reach(state);
    if (!lcd.write(address & 0xFFFF, data)) {
      host.writeByte(address & 0xFFFF, data);
    }
  }
}
