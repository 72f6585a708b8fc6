package dev.segcom.mc6809;

import static dev.segcom.mc6809.Registers.C;
import static dev.segcom.mc6809.Registers.H;
import static dev.segcom.mc6809.Registers.N;
import static dev.segcom.mc6809.Registers.V;
import static dev.segcom.mc6809.Registers.Z;

/** Results and condition codes. A flag that Motorola leaves undefined is left as it was. */
final class Alu {
  private final Registers r;

  Alu(Registers registers) {
    this.r = registers;
  }

  /** Sets N and Z and clears V, as a load, a store or a logical operation does. */
  int test(int value) {
    return flags(N | Z | V, value, 0);
  }

  int testWord(int value) {
    return wordFlags(N | Z | V, value, 0);
  }

  int add(int left, int right, int carry) {
    int sum = left + right + carry;
    int carries = left ^ right ^ sum;
    return flags(H | N | Z | V | C, sum, (carries << 1 & H) | overflowAndCarry(carries));
  }

  int subtract(int left, int right, int borrow) {
    int difference = left - right - borrow;
    return flags(N | Z | V | C, difference, overflowAndCarry(left ^ right ^ difference));
  }

  int addWord(int left, int right) {
    int sum = left + right;
    return wordFlags(N | Z | V | C, sum, overflowAndCarry((left ^ right ^ sum) >> 8));
  }

  int subtractWord(int left, int right) {
    int difference = left - right;
    return wordFlags(N | Z | V | C, difference, overflowAndCarry((left ^ right ^ difference) >> 8));
  }

  /** The operations on one operand, by the low half of their opcode. */
  int unary(int operation, int value) {
    return switch (operation) {
      case 0x0 -> subtract(0, value, 0); // NEG
      case 0x3 -> flags(N | Z | V | C, ~value, C); // COM
      case 0x4 -> shiftRight(value, 0); // LSR
      case 0x6 -> shiftRight(value, (r.cc & C) << 7); // ROR
      case 0x7 -> shiftRight(value, value & 0x80); // ASR
      case 0x8 -> shiftLeft(value, 0); // ASL
      case 0x9 -> shiftLeft(value, r.cc & C); // ROL
      case 0xA -> flags(N | Z | V, value - 1, value == 0x80 ? V : 0); // DEC
      case 0xC -> flags(N | Z | V, value + 1, value == 0x7F ? V : 0); // INC
      case 0xD -> test(value); // TST
      default -> flags(N | Z | V | C, 0, 0); // CLR
    };
  }

  void decimalAdjust() {
    boolean low = (r.cc & H) != 0 || (r.a & 0xF) > 9;
    boolean high = (r.cc & C) != 0 || r.a > 0x99;
    r.a = flags(N | Z | C, r.a + (low ? 0x06 : 0) + (high ? 0x60 : 0), high ? C : 0);
  }

  void multiply() {
    int product = r.a * r.b;
    r.set(Registers.CODE_D, product);
    // C is bit 7, so that ADCA #0 rounds the high byte.
    r.cc = (r.cc & ~(Z | C)) | (product == 0 ? Z : 0) | (product >> 7 & C);
  }

  void signExtend() {
    r.set(Registers.CODE_D, wordFlags(N | Z, (byte) r.b, 0));
  }

  /** Sets Z alone, as LEAX and LEAY do. */
  int testZero(int value) {
    r.cc = (r.cc & ~Z) | (value == 0 ? Z : 0);
    return value;
  }

  /** Returns whether a branch is taken. Each odd opcode is the opposite of the one before it. */
  boolean holds(int opcode) {
    int cc = r.cc;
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

  private int shiftRight(int value, int top) {
    return flags(N | Z | C, top | value >> 1, value & C);
  }

  private int shiftLeft(int value, int bottom) {
    return flags(N | Z | V | C, value << 1 | bottom, overflowAndCarry(value << 1));
  }

  /** From the carries into each bit: C is that into bit 8, and V whether bit 7's differs. */
  private static int overflowAndCarry(int carries) {
    return ((carries >> 6 ^ carries >> 7) & V) | (carries >> 8 & C);
  }

  private int flags(int affected, int value, int others) {
    int result = value & 0xFF;
    r.cc = (r.cc & ~affected) | (result >> 4 & N) | (result == 0 ? Z : 0) | others;
    return result;
  }

  private int wordFlags(int affected, int value, int others) {
    int result = value & 0xFFFF;
    r.cc = (r.cc & ~affected) | (result >> 12 & N) | (result == 0 ? Z : 0) | others;
    return result;
  }
}
