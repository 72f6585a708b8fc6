package dev.segcom.mc6809;

/**
 * The registers with the CPU's side of the bus, in one object so that an instruction follows no
 * pointers. Time is never looked up: it is the count of the cycles made here.
 */
final class Core extends Registers {
  private final Mc6809Bus bus;

  /** Counted before each access, so that a device sees the time at which E falls. */
  long cycles;

  int instructionAddress;

  /** The cycle at which the burst in progress ends. */
  long until;

  /** The active interrupt inputs. IRQ and FIRQ are on the bits of CC that mask them. */
  int inputs;

  boolean pushing;

  Core(Mc6809Bus bus) {
    this.bus = bus;
  }

  /** Returns the active inputs that CC does not mask. */
  int unmasked() {
    return inputs & ~cc;
  }

  /** Cycles in which the chip works inside, and reads FFFFh or the next opcode to no purpose. */
  void idle(int idle) {
    cycles += idle;
  }

  int read(int address) {
    cycles++;
    return bus.read(address) & 0xFF;
  }

  int readWord(int address) {
    return read(address) << 8 | read((address + 1) & 0xFFFF);
  }

  void write(int address, int data) {
    cycles++;
    bus.write(address, data);
  }

  void writeWord(int address, int data) {
    write(address, data >> 8);
    write((address + 1) & 0xFFFF, data & 0xFF);
  }

  int fetch() {
    int address = pc;
    pc = (address + 1) & 0xFFFF;
    return read(address);
  }

  int fetchWord() {
    return fetch() << 8 | fetch();
  }

  int readVector(int vector) {
    bus.acknowledge(vector);
    return readWord(vector);
  }

  /** Takes no time, so that a count of cycles is that of the program alone. */
  int readResetVector() {
    return (bus.read(Interrupts.RESET) & 0xFF) << 8 | (bus.read(Interrupts.RESET + 1) & 0xFF);
  }
}
