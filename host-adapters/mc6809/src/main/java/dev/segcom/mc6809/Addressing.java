package dev.segcom.mc6809;

/** Effective addresses, each with the cycles that pass before the operand is touched. */
final class Addressing {
  // Bits 5 and 4 of the opcodes from 80h up.
  static final int IMMEDIATE = 0;
  static final int DIRECT = 1;
  static final int INDEXED = 2;
  static final int EXTENDED = 3;

  private static final int INDIRECT = 0x10;
  private static final int EXTENDED_INDIRECT = 0x9F;

  private final Registers r;
  private final Cycles bus;

  Addressing(Registers registers, Cycles bus) {
    this.r = registers;
    this.bus = bus;
  }

  static int mode(int opcode) {
    return opcode >> 4 & 3;
  }

  int operand(int opcode) {
    return mode(opcode) == IMMEDIATE ? bus.fetch() : bus.read(address(mode(opcode)));
  }

  int wordOperand(int opcode) {
    return mode(opcode) == IMMEDIATE ? bus.fetchWord() : bus.readWord(address(mode(opcode)));
  }

  /** Returns where a store goes; there is no immediate one. */
  int destination(int opcode) {
    if (mode(opcode) == IMMEDIATE) {
      throw Undefined.opcode(opcode);
    }
    return address(mode(opcode));
  }

  int address(int mode) {
    int address =
        switch (mode) {
          case DIRECT -> r.dp << 8 | bus.fetch();
          case EXTENDED -> bus.fetchWord();
          default -> indexed(bus.fetch());
        };
    bus.idle(1);
    return address;
  }

  private int indexed(int postbyte) {
    int register = Registers.CODE_X + (postbyte >> 5 & 3);
    if (postbyte < 0x80) {
      return after(1, r.get(register) + (postbyte << 27 >> 27));
    }
    int address = offset(postbyte, register, r.get(register));
    if ((postbyte & INDIRECT) == 0) {
      return address;
    }
    bus.idle(1);
    return bus.readWord(address);
  }

  private int offset(int postbyte, int register, int base) {
    return switch (postbyte & 0x1F) {
      case 0x00 -> after(2, increment(register, base, 1)); // ,R+
      case 0x01, 0x11 -> after(3, increment(register, base, 2)); // ,R++
      case 0x02 -> after(2, decrement(register, base, 1)); // ,-R
      case 0x03, 0x13 -> after(3, decrement(register, base, 2)); // ,--R
      case 0x04, 0x14 -> base; // ,R
      case 0x05, 0x15 -> after(1, base + (byte) r.b); // B,R
      case 0x06, 0x16 -> after(1, base + (byte) r.a); // A,R
      case 0x08, 0x18 -> after(0, base + (byte) bus.fetch()); // n8,R
      case 0x09, 0x19 -> after(2, base + bus.fetchWord()); // n16,R
      case 0x0B, 0x1B -> after(4, base + r.d()); // D,R
      case 0x0C, 0x1C -> after(0, (byte) bus.fetch() + r.pc); // n8,PC
      case 0x0D, 0x1D -> after(3, bus.fetchWord() + r.pc); // n16,PC
      default -> {
        if (postbyte != EXTENDED_INDIRECT) {
          throw Undefined.postbyte("indexed", postbyte);
        }
        yield bus.fetchWord();
      }
    };
  }

  private int increment(int register, int base, int size) {
    r.set(register, base + size);
    return base;
  }

  private int decrement(int register, int base, int size) {
    r.set(register, base - size);
    return base - size;
  }

  private int after(int idleCycles, int address) {
    bus.idle(idleCycles);
    return address & 0xFFFF;
  }
}
