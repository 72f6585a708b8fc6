package dev.segcom.mc6809;

import static dev.segcom.mc6809.Registers.CODE_A;
import static dev.segcom.mc6809.Registers.CODE_B;
import static dev.segcom.mc6809.Registers.CODE_CC;
import static dev.segcom.mc6809.Registers.CODE_DP;
import static dev.segcom.mc6809.Registers.CODE_PC;
import static dev.segcom.mc6809.Registers.CODE_S;
import static dev.segcom.mc6809.Registers.CODE_U;
import static dev.segcom.mc6809.Registers.CODE_X;
import static dev.segcom.mc6809.Registers.CODE_Y;

/** Pushes and pulls on S and U. A set of registers is a postbyte of PSH or PUL. */
final class Stacks {
  static final int CC = 0x01;
  static final int PC = 0x80;
  static final int ENTIRE = 0xFF;

  /** The register on each bit of a postbyte; bit 6 is whichever stack is not in use. */
  private static final int[] CODES = {
    CODE_CC, CODE_A, CODE_B, CODE_DP, CODE_X, CODE_Y, CODE_U, CODE_PC
  };

  private final Registers r;
  private final Cycles bus;

  Stacks(Registers registers, Cycles bus) {
    this.r = registers;
    this.bus = bus;
  }

  /** PSHS, PULS, PSHU and PULU, which also read the byte at the top of the stack to no purpose. */
  void transfer(int opcode) {
    int stack = (opcode & 2) == 0 ? CODE_S : CODE_U;
    int registers = bus.fetch();
    bus.idle(2);
    if ((opcode & 1) == 0) {
      bus.read(r.get(stack));
      push(stack, registers);
    } else {
      pull(stack, registers);
      bus.read(r.get(stack));
    }
  }

  void push(int stack, int registers) {
    int pointer = r.get(stack);
    for (int left = registers; left != 0; left ^= Integer.highestOneBit(left)) {
      int code = code(stack, Integer.highestOneBit(left));
      int value = r.get(code);
      bus.write(--pointer & 0xFFFF, value & 0xFF);
      if (code < CODE_A) {
        bus.write(--pointer & 0xFFFF, value >> 8);
      }
    }
    r.set(stack, pointer);
  }

  void pull(int stack, int registers) {
    int pointer = r.get(stack);
    for (int left = registers; left != 0; left &= left - 1) {
      int code = code(stack, left);
      int value = bus.read(pointer++ & 0xFFFF);
      r.load(code, code < CODE_A ? value << 8 | bus.read(pointer++ & 0xFFFF) : value);
    }
    r.set(stack, pointer);
  }

  /** Returns the lowest register of a set. */
  private static int code(int stack, int registers) {
    int code = CODES[Integer.numberOfTrailingZeros(registers)];
    return code == stack ? CODE_S : code;
  }
}
