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

  private Addressing() {}

  static int mode(int opcode) {
    return opcode >> 4 & 3;
  }

  static int operand(Core cpu, int opcode) {
    return mode(opcode) == IMMEDIATE ? cpu.fetch() : cpu.read(address(cpu, mode(opcode)));
  }

  static int wordOperand(Core cpu, int opcode) {
    return mode(opcode) == IMMEDIATE ? cpu.fetchWord() : cpu.readWord(address(cpu, mode(opcode)));
  }

  /** Returns where a store goes; there is no immediate one. */
  static int destination(Core cpu, int opcode) {
    if (mode(opcode) == IMMEDIATE) {
      throw Undefined.opcode(opcode);
    }
    return address(cpu, mode(opcode));
  }

  static int address(Core cpu, int mode) {
    int address =
        switch (mode) {
          case DIRECT -> cpu.dp << 8 | cpu.fetch();
          case EXTENDED -> cpu.fetchWord();
          default -> indexed(cpu, cpu.fetch());
        };
    cpu.idle(1);
    return address;
  }

  private static int indexed(Core cpu, int postbyte) {
    int register = Registers.CODE_X + (postbyte >> 5 & 3);
    if (postbyte < 0x80) {
      return after(cpu, 1, cpu.get(register) + (postbyte << 27 >> 27));
    }
    int address = offset(cpu, postbyte, register, cpu.get(register));
    if ((postbyte & INDIRECT) == 0) {
      return address;
    }
    cpu.idle(1);
    return cpu.readWord(address);
  }

  private static int offset(Core cpu, int postbyte, int register, int base) {
    return switch (postbyte & 0x1F) {
      case 0x00 -> after(cpu, 2, increment(cpu, register, base, 1)); // ,R+
      case 0x01, 0x11 -> after(cpu, 3, increment(cpu, register, base, 2)); // ,R++
      case 0x02 -> after(cpu, 2, decrement(cpu, register, base, 1)); // ,-R
      case 0x03, 0x13 -> after(cpu, 3, decrement(cpu, register, base, 2)); // ,--R
      case 0x04, 0x14 -> base; // ,R
      default -> sum(cpu, postbyte, base);
    };
  }

  private static int sum(Core cpu, int postbyte, int base) {
    return switch (postbyte & 0x1F) {
      case 0x05, 0x15 -> after(cpu, 1, base + (byte) cpu.b); // B,R
      case 0x06, 0x16 -> after(cpu, 1, base + (byte) cpu.a); // A,R
      case 0x08, 0x18 -> after(cpu, 0, base + (byte) cpu.fetch()); // n8,R
      case 0x09, 0x19 -> after(cpu, 2, base + cpu.fetchWord()); // n16,R
      case 0x0B, 0x1B -> after(cpu, 4, base + cpu.d()); // D,R
      case 0x0C, 0x1C -> after(cpu, 0, (byte) cpu.fetch() + cpu.pc); // n8,PC
      case 0x0D, 0x1D -> after(cpu, 3, cpu.fetchWord() + cpu.pc); // n16,PC
      default -> {
        if (postbyte != EXTENDED_INDIRECT) {
          throw Undefined.postbyte("indexed", postbyte);
        }
        yield cpu.fetchWord();
      }
    };
  }

  private static int increment(Core cpu, int register, int base, int size) {
    cpu.set(register, base + size);
    return base;
  }

  private static int decrement(Core cpu, int register, int base, int size) {
    cpu.set(register, base - size);
    return base - size;
  }

  private static int after(Core cpu, int idleCycles, int address) {
    cpu.idle(idleCycles);
    return address & 0xFFFF;
  }
}
