package dev.segcom.mc6809;

import static dev.segcom.mc6809.Registers.C;
import static dev.segcom.mc6809.Registers.H;
import static dev.segcom.mc6809.Registers.N;
import static dev.segcom.mc6809.Registers.V;
import static dev.segcom.mc6809.Registers.Z;

/** Results and condition codes. A flag that Motorola leaves undefined is left as it was. */
final class Alu {
  private Alu() {}

  /** Sets N and Z and clears V, as a load, a store or a logical operation does. */
  static int test(Registers cpu, int value) {
    return flags(cpu, N | Z | V, value, 0);
  }

  static int testWord(Registers cpu, int value) {
    return wordFlags(cpu, N | Z | V, value, 0);
  }

  static int add(Registers cpu, int left, int right, int carry) {
    int sum = left + right + carry;
    int carries = left ^ right ^ sum;
    return flags(cpu, H | N | Z | V | C, sum, (carries << 1 & H) | overflowAndCarry(carries));
  }

  static int subtract(Registers cpu, int left, int right, int borrow) {
    int difference = left - right - borrow;
    return flags(cpu, N | Z | V | C, difference, overflowAndCarry(left ^ right ^ difference));
  }

  static int addWord(Registers cpu, int left, int right) {
    int sum = left + right;
    return wordFlags(cpu, N | Z | V | C, sum, overflowAndCarry((left ^ right ^ sum) >> 8));
  }

  static int subtractWord(Registers cpu, int left, int right) {
    int difference = left - right;
    return wordFlags(
        cpu, N | Z | V | C, difference, overflowAndCarry((left ^ right ^ difference) >> 8));
  }

  /** The operations on one operand, by the low half of their opcode. */
  static int unary(Registers cpu, int operation, int value) {
    return switch (operation) {
      case 0x0 -> subtract(cpu, 0, value, 0); // NEG
      case 0x3 -> flags(cpu, N | Z | V | C, ~value, C); // COM
      case 0x4 -> shiftRight(cpu, value, 0); // LSR
      case 0x6 -> shiftRight(cpu, value, (cpu.cc & C) << 7); // ROR
      case 0x7 -> shiftRight(cpu, value, value & 0x80); // ASR
      case 0x8 -> shiftLeft(cpu, value, 0); // ASL
      case 0x9 -> shiftLeft(cpu, value, cpu.cc & C); // ROL
      case 0xA -> flags(cpu, N | Z | V, value - 1, value == 0x80 ? V : 0); // DEC
      case 0xC -> flags(cpu, N | Z | V, value + 1, value == 0x7F ? V : 0); // INC
      case 0xD -> test(cpu, value); // TST
      default -> flags(cpu, N | Z | V | C, 0, 0); // CLR
    };
  }

  static void decimalAdjust(Registers cpu) {
    boolean low = (cpu.cc & H) != 0 || (cpu.a & 0xF) > 9;
    boolean high = (cpu.cc & C) != 0 || cpu.a > 0x99;
    cpu.a = flags(cpu, N | Z | C, cpu.a + (low ? 0x06 : 0) + (high ? 0x60 : 0), high ? C : 0);
  }

  static void multiply(Registers cpu) {
    int product = cpu.a * cpu.b;
    cpu.set(Registers.CODE_D, product);
    // C is bit 7, so that ADCA #0 rounds the high byte.
    cpu.cc = (cpu.cc & ~(Z | C)) | (product == 0 ? Z : 0) | (product >> 7 & C);
  }

  static void signExtend(Registers cpu) {
    cpu.set(Registers.CODE_D, wordFlags(cpu, N | Z, (byte) cpu.b, 0));
  }

  /** Sets Z alone, as LEAX and LEAY do. */
  static int testZero(Registers cpu, int value) {
    cpu.cc = (cpu.cc & ~Z) | (value == 0 ? Z : 0);
    return value;
  }

  /** Returns whether a branch is taken. Each odd opcode is the opposite of the one before it. */
  static boolean holds(Registers cpu, int opcode) {
    int cc = cpu.cc;
    int less = (cc ^ cc << 2) & N;
    int against =
        switch (opcode >> 1 & 7) {
          case 0 -> 0; // BRA
          case 1 -> cc & (C | Z); // BHI
          case 2 -> cc & C; // BCC
          case 3 -> cc & Z; // BNE
          case 4 -> cc & V; // BVC
          case 5 -> cc & N; // BPL
          case 6 -> less; // BGE
          default -> less | (cc & Z); // BGT
        };
    return (against == 0) == ((opcode & 1) == 0);
  }

  private static int shiftRight(Registers cpu, int value, int top) {
    return flags(cpu, N | Z | C, top | value >> 1, value & C);
  }

  private static int shiftLeft(Registers cpu, int value, int bottom) {
    return flags(cpu, N | Z | V | C, value << 1 | bottom, overflowAndCarry(value << 1));
  }

  /** From the carries into each bit: C is that into bit 8, and V whether bit 7's differs. */
  private static int overflowAndCarry(int carries) {
    return ((carries >> 6 ^ carries >> 7) & V) | (carries >> 8 & C);
  }

  private static int flags(Registers cpu, int affected, int value, int others) {
    int result = value & 0xFF;
    cpu.cc = (cpu.cc & ~affected) | (result >> 4 & N) | (result == 0 ? Z : 0) | others;
    return result;
  }

  private static int wordFlags(Registers cpu, int affected, int value, int others) {
    int result = value & 0xFFFF;
    cpu.cc = (cpu.cc & ~affected) | (result >> 12 & N) | (result == 0 ? Z : 0) | others;
    return result;
  }
}
