package dev.segcom.z80;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.IMemory;
import dev.segcom.bus.Decoder;
import dev.segcom.bus.LcdBus;

/**
 * What the core sees as its memory and ports. It knows the instruction in progress, and so can move
 * the clock to the end of each bus cycle that reaches the LCD.
 */
final class TimedBus implements IMemory, IBaseDevice {
  private final IMemory memory;
  private final IBaseDevice ports;
  private Decoder lcdMemory;
  private Decoder lcdPorts;
  private boolean mapped;

  /** The T-states so far. */
  long now;

  /** When the instruction in progress began. */
  long start;

  /** The instruction in progress, as {@link Timing} names it. */
  int instruction;

  /** Opcode bytes that the core has yet to ask for, so that the host sees each fetch once. */
  long fetched;

  /** The byte of the last port cycle. */
  int portData;

  TimedBus(IMemory memory, IBaseDevice ports) {
    this.memory = memory;
    this.ports = ports;
    LcdBus empty = LcdBus.builder().build();
    lcdMemory = empty.memory();
    lcdPorts = empty.ports();
  }

  /** Puts a byte in front of a queue for {@link #fetched}, in which 0 is the empty one. */
  static long queue(int first, long rest) {
    return (rest << 9) + (0x100 + first);
  }

  void attach(LcdBus bus) {
    lcdMemory = bus.memory();
    lcdPorts = bus.ports();
    mapped = !lcdMemory.isEmpty();
  }

  /** Returns whether the LCD has addresses in memory. */
  boolean isMapped() {
    return mapped;
  }

  int readHost(int address) {
    return memory.readByte(address) & 0xFF;
  }

  /** Reads a byte of an opcode. */
  int fetch(int address) {
    return mapped && lcdMemory.selects(address)
        ? readAt(now - start + Timing.PREFIX, address)
        : readHost(address);
  }

  @Override
  public int readByte(int address) {
    long queue = fetched;
    if (queue != 0) {
      fetched = queue >>> 9;
      return (int) queue & 0xFF;
    }
    return mapped && lcdMemory.selects(address & 0xFFFF)
        ? readAt(Timing.readEnd(instruction), address)
        : readHost(address & 0xFFFF);
  }

  @Override
  public void writeByte(int address, int data) {
    if (mapped && lcdMemory.selects(address)) {
      writeAt(Timing.writeEnd(instruction), address, data);
    } else {
      memory.writeByte(address, data);
    }
  }

  @Override
  public int readWord(int address) {
    if (reachesLcd(address)) {
      return readBytes(address);
    }
    return address < 0xFFFF
        ? memory.readWord(address) & 0xFFFF
        : readHost(address & 0xFFFF) | readHost((address + 1) & 0xFFFF) << 8;
  }

  @Override
  public void writeWord(int address, int data) {
    if (reachesLcd(address)) {
      writeBytes(address, data);
    } else if (address < 0xFFFF) {
      memory.writeWord(address, data);
    } else {
      memory.writeByte(address & 0xFFFF, data & 0xFF);
      memory.writeByte((address + 1) & 0xFFFF, data >> 8);
    }
  }

  @Override
  public int IORead(int address) {
    reach(Timing.portEnd(instruction));
    int data = lcdPorts.read(address);
    portData = data >= 0 ? data : ports.IORead(address) & 0xFF;
    return portData;
  }

  @Override
  public void IOWrite(int address, int data) {
    // The chip counts B down before it drives the address; the core does so afterwards.
    int port = Timing.isBlockOutput(instruction) ? (address - 0x100) & 0xFFFF : address;
    reach(Timing.portEnd(instruction));
    portData = data;
    if (!lcdPorts.write(port, data)) {
      ports.IOWrite(port, data);
    }
  }

  private boolean reachesLcd(int word) {
    return mapped && MappedMemory.splits(lcdMemory, word);
  }

  private int readBytes(int address) {
    // The vector of mode 2 is read after PC is pushed.
    int end =
        instruction == Timing.INTERRUPT
            ? Timing.states(instruction) + 2 * Timing.MEMORY_CYCLE
            : Timing.readEnd(instruction);
    return readAt(end - Timing.MEMORY_CYCLE, address) | readAt(end, address + 1) << 8;
  }

  private void writeBytes(int address, int data) {
    int end = Timing.writeEnd(instruction);
    int first = Timing.pushes(instruction) ? 1 : 0;
    int second = 1 - first;
    writeAt(end - Timing.MEMORY_CYCLE, address + first, (data >> (8 * first)) & 0xFF);
    writeAt(end, address + second, (data >> (8 * second)) & 0xFF);
  }

  private int readAt(long state, int address) {
    reach(state);
    int data = lcdMemory.read(address & 0xFFFF);
    return data >= 0 ? data : readHost(address & 0xFFFF);
  }

  private void writeAt(int state, int address, int data) {
    reach(state);
    if (!lcdMemory.write(address & 0xFFFF, data)) {
      memory.writeByte(address & 0xFFFF, data);
    }
  }

  /** Operands fetched from the LCD are timed as data, which must not turn the clock back. */
  private void reach(long state) {
    now = Math.max(now, start + state);
  }
}
