package dev.segcom.z80;

/**
 * T-states, from the machine cycles that the Zilog manual lists for each group of instructions. An
 * opcode fetch takes 4, a memory cycle 3 and a port cycle 4; the rest is work inside the CPU.
 *
 * <p>An instruction is named by its page plus its last opcode byte. Its fields are those of the
 * manual's bit patterns: {@code xxyyyzzz}.
 */
final class Timing {
  static final int CB = 0x100;
  static final int ED = 0x200;
  static final int INDEXED = 0x300;
  static final int INDEXED_CB = 0x400;

  /** Not an opcode: the CPU's answer to an interrupt, which ends by pushing PC. */
  static final int INTERRUPT = 0x500;

  static final int PREFIX = 4;
  static final int MEMORY_CYCLE = 3;

  /** What a block instruction adds when it goes round again. */
  static final int REPEAT = 5;

  private static final int EX_SP_HL = 0xE3;
  private static final byte[] STATES = new byte[INTERRUPT + 1];

  static {
    for (int op = 0; op < 0x100; op++) {
      boolean bit = op >> 6 == 1;
      STATES[op] = (byte) plain(op);
      STATES[CB + op] = (byte) ((op & 7) != 6 ? 8 : bit ? 12 : 15);
      STATES[ED + op] = (byte) extended(op);
      STATES[INDEXED + op] = (byte) (PREFIX + plain(op) + displacement(op));
      STATES[INDEXED_CB + op] = (byte) (bit ? 20 : 23);
    }
    STATES[INTERRUPT] = 11;
  }

  private Timing() {}

  /** Returns an instruction's T-states: with its branch taken, and without {@link #REPEAT}. */
  static int states(int instruction) {
    return STATES[instruction];
  }

  /** Returns the T-state that ends an instruction's last read of data from memory. */
  static int readEnd(int instruction) {
    int op = instruction & 0xFF;
    int total = states(instruction);
    return switch (instruction - op) {
      case INTERRUPT -> total + 2 * MEMORY_CYCLE; // the vector of mode 2, after PC is pushed
      case CB, INDEXED_CB -> total - (op >> 6 == 1 ? 1 : 4);
      case ED -> isBlock(op) && (op & 3) == 3 ? 12 : isBlock(op) || total == 18 ? 11 : total;
      default -> total - (op == EX_SP_HL ? 9 : op == 0x34 || op == 0x35 ? 4 : 0);
    };
  }

  /** Returns the T-state that ends an instruction's last write to memory. */
  static int writeEnd(int instruction) {
    boolean worksOn =
        instruction == EX_SP_HL
            || instruction == INDEXED + EX_SP_HL
            || isBlock(instruction, 0); // LDI and its kin
    return states(instruction) - (worksOn ? 2 : 0);
  }

  /** Returns the T-state that ends an instruction's port cycle. */
  static int portEnd(int instruction) {
    return states(instruction) - (isBlock(instruction, 2) ? MEMORY_CYCLE : 0);
  }

  /** Returns whether a word is written as to the stack, high byte first; LD (nn),rr is not. */
  static boolean pushes(int instruction) {
    return instruction == INTERRUPT || (instruction & 0xFF) >= 0xC0;
  }

  /** Returns whether this is OUTI, OUTD, OTIR or OTDR. */
  static boolean isBlockOutput(int instruction) {
    return isBlock(instruction, 3);
  }

  /** Returns whether an opcode after ED is a block load, compare, input or output: 101rd0kk. */
  static boolean isBlock(int op) {
    return (op & 0xE4) == 0xA0;
  }

  private static boolean isBlock(int instruction, int kind) {
    return (instruction & ~0x18) == ED + 0xA0 + kind;
  }

  private static int plain(int op) {
    int y = op >> 3 & 7;
    int z = op & 7;
    return switch (op >> 6) {
      case 0 -> firstQuarter(y, z);
      case 1, 2 -> usesMemoryAtHl(op) ? 7 : 4; // LD r,r', HALT and arithmetic
      default -> lastQuarter(y, z);
    };
  }

  private static int firstQuarter(int y, int z) {
    return switch (z) {
      case 0 -> y < 2 ? 4 : y == 2 ? 13 : 12; // NOP and EX AF; DJNZ; JR
      case 1 -> y % 2 == 0 ? 10 : 11; // LD rr,nn; ADD HL,rr
      case 2 -> y < 4 ? 7 : y < 6 ? 16 : 13; // A at (BC) or (DE); HL at (nn); A at (nn)
      case 3 -> 6; // INC and DEC rr
      case 4, 5 -> y == 6 ? 11 : 4; // INC and DEC
      case 6 -> y == 6 ? 10 : 7; // LD r,n
      default -> 4; // rotates of A, DAA, CPL, SCF and CCF
    };
  }

  private static int lastQuarter(int y, int z) {
    return switch (z) {
      case 0, 7 -> 11; // RET cc and RST
      case 1 -> y == 7 ? 6 : y == 3 || y == 5 ? 4 : 10; // LD SP,HL; EXX and JP (HL); POP and RET
      case 2 -> 10; // JP cc
      case 3 ->
          switch (y) {
            case 0 -> 10; // JP
            case 2, 3 -> 11; // OUT (n),A and IN A,(n)
            case 4 -> 19; // EX (SP),HL
            default -> 4; // EX DE,HL, DI and EI
          };
      case 4 -> 17; // CALL cc
      case 5 -> y == 1 ? 17 : 11; // CALL; PUSH
      default -> 7; // arithmetic with n
    };
  }

  private static int extended(int op) {
    if (op >> 6 != 1) {
      return isBlock(op) ? 16 : 8;
    }
    int y = op >> 3 & 7;
    return switch (op & 7) {
      case 0, 1 -> 12; // IN r,(C) and OUT (C),r
      case 2 -> 15; // SBC and ADC HL,rr
      case 3 -> 20; // rr at (nn)
      case 5 -> 14; // RETN and RETI
      case 7 -> y < 4 ? 9 : y < 6 ? 18 : 8; // I and R; RRD and RLD; nothing
      default -> 8; // NEG and IM
    };
  }

  /** Fetching d and adding it takes 8, of which LD (IX+d),n hides 3 behind its fetch of n. */
  private static int displacement(int op) {
    return !usesMemoryAtHl(op) ? 0 : op == 0x36 ? 5 : 8;
  }

  private static boolean usesMemoryAtHl(int op) {
    return switch (op >> 6) {
      case 0 -> op >= 0x34 && op <= 0x36;
      case 1 -> ((op & 7) == 6) != ((op >> 3 & 7) == 6);
      case 2 -> (op & 7) == 6;
      default -> false;
    };
  }
}
