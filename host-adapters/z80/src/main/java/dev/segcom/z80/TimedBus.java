package dev.segcom.z80;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.IMemory;
import dev.segcom.bus.Decoder;
import dev.segcom.bus.LcdBus;
import org.jspecify.annotations.Nullable;

/**
 * What the core sees as its memory and ports. It knows the instruction in progress, and so can move
 * the clock to the end of each bus cycle that reaches the LCD.
 *
 * <p>The memory methods are kept short: the JIT copies them into the core's one large method, and
 * stops inlining there once that has grown to its limit.
 */
final class TimedBus implements IMemory, IBaseDevice {
  private final IMemory host;
  private final IBaseDevice ports;
  private Decoder lcdPorts = LcdBus.builder().build().ports();
  private @Nullable TimedMemory mapped;

  /** {@link #mapped} if the LCD has addresses in memory, or else the host's own. */
  private IMemory memory;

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

  TimedBus(IMemory host, IBaseDevice ports) {
    this.host = host;
    this.ports = ports;
    memory = host;
  }

  /** Puts a byte in front of a queue for {@link #fetched}, in which 0 is the empty one. */
  static long queue(int first, long rest) {
    return (rest << 9) + (0x100 + first);
  }

  void attach(LcdBus bus) {
    lcdPorts = bus.ports();
    mapped = bus.memory().isEmpty() ? null : new TimedMemory(host, bus.memory(), this);
    memory = mapped == null ? host : mapped;
  }

  boolean isMapped() {
    return mapped != null;
  }

  int readHost(int address) {
    return host.readByte(address) & 0xFF;
  }

  /** Reads a byte of an opcode. */
  int fetch(int address) {
    return mapped == null ? readHost(address) : mapped.fetch(address);
  }

  @Override
  public int readByte(int address) {
    long queue = fetched;
    if (queue == 0) {
      return memory.readByte(address & 0xFFFF) & 0xFF;
    }
    fetched = queue >>> 9;
    return (int) queue & 0xFF;
  }

  @Override
  public void writeByte(int address, int data) {
    memory.writeByte(address, data);
  }

  @Override
  public int readWord(int address) {
    return (address < 0xFFFF ? memory.readWord(address) : readWrapped(address)) & 0xFFFF;
  }

  @Override
  public void writeWord(int address, int data) {
    if (address < 0xFFFF || isMapped()) {
      memory.writeWord(address, data);
    } else {
      writeWrapped(address, data);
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

  /** Operands fetched from the LCD are timed as data, which must not turn the clock back. */
  void reach(long state) {
    now = Math.max(now, start + state);
  }

  private int readWrapped(int address) {
    return isMapped()
        ? memory.readWord(address)
        : readHost(address & 0xFFFF) | readHost((address + 1) & 0xFFFF) << 8;
  }

  private void writeWrapped(int address, int data) {
    host.writeByte(address & 0xFFFF, data & 0xFF);
    host.writeByte((address + 1) & 0xFFFF, data >> 8);
  }
}
