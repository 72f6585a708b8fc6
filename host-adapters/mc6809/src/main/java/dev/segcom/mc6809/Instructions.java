package dev.segcom.mc6809;

import static dev.segcom.mc6809.Registers.C;
import static dev.segcom.mc6809.Registers.CODE_A;
import static dev.segcom.mc6809.Registers.CODE_D;
import static dev.segcom.mc6809.Registers.CODE_DP;
import static dev.segcom.mc6809.Registers.CODE_PC;
import static dev.segcom.mc6809.Registers.CODE_S;
import static dev.segcom.mc6809.Registers.CODE_U;
import static dev.segcom.mc6809.Registers.CODE_X;
import static dev.segcom.mc6809.Registers.CODE_Y;

/** The opcode map: its rows choose the operand, and its columns the operation. */
final class Instructions {
  /** A bit for each column of the one-operand rows that has no instruction. */
  private static final int UNARY_GAPS = 1 << 0x1 | 1 << 0x2 | 1 << 0x5 | 1 << 0xB;

  private static final int TST = 0xD;
  private static final int JMP = 0xE;

  private final Registers r;
  private final Cycles bus;
  private final Stacks stacks;
  private final Interrupts interrupts;
  private final Addressing addressing;
  private final Alu alu;

  Instructions(Registers registers, Cycles bus, Stacks stacks, Interrupts interrupts) {
    this.r = registers;
    this.bus = bus;
    this.stacks = stacks;
    this.interrupts = interrupts;
    addressing = new Addressing(registers, bus);
    alu = new Alu(registers);
  }

  void execute() {
    int opcode = bus.fetch();
    switch (opcode >> 4) {
      case 0x0 -> modify(opcode, Addressing.DIRECT);
      case 0x1, 0x3 -> miscellaneous(opcode);
      case 0x2 -> branch((byte) bus.fetch(), 1, alu.holds(opcode));
      case 0x4 -> r.a = inherent(opcode, r.a);
      case 0x5 -> r.b = inherent(opcode, r.b);
      case 0x6, 0x7 -> modify(opcode, Addressing.mode(opcode));
      default -> {
        if ((opcode & 0xF) == 0x3 || (opcode & 0xF) >= 0xC) {
          word(opcode);
        } else if (opcode < 0xC0) {
          r.a = accumulate(opcode, r.a);
        } else {
          r.b = accumulate(opcode, r.b);
        }
      }
    }
  }

  private int inherent(int opcode, int value) {
    if (((UNARY_GAPS | 1 << JMP) >> (opcode & 0xF) & 1) != 0) {
      throw Undefined.opcode(opcode);
    }
    bus.idle(1);
    return alu.unary(opcode & 0xF, value);
  }

  /** Each of these reads its operand exactly once, even CLR. */
  private void modify(int opcode, int mode) {
    int operation = opcode & 0xF;
    if ((UNARY_GAPS >> operation & 1) != 0) {
      throw Undefined.opcode(opcode);
    }
    int address = addressing.address(mode);
    if (operation == JMP) {
      r.pc = address;
      return;
    }
    int result = alu.unary(operation, bus.read(address));
    bus.idle(1);
    if (operation == TST) {
      bus.idle(1);
    } else {
      bus.write(address, result);
    }
  }

  /** Returns the new value of the accumulator. */
  private int accumulate(int opcode, int value) {
    if ((opcode & 0xF) == 0x7) { // ST
      bus.write(addressing.destination(opcode), value);
      return alu.test(value);
    }
    int operand = addressing.operand(opcode);
    int result =
        switch (opcode & 0xF) {
          case 0x0, 0x1 -> alu.subtract(value, operand, 0); // SUB and CMP
          case 0x2 -> alu.subtract(value, operand, r.cc & C); // SBC
          case 0x4, 0x5 -> alu.test(value & operand); // AND and BIT
          case 0x6 -> alu.test(operand); // LD
          case 0x8 -> alu.test(value ^ operand); // EOR
          case 0x9 -> alu.add(value, operand, r.cc & C); // ADC
          case 0xA -> alu.test(value | operand); // OR
          default -> alu.add(value, operand, 0); // ADD
        };
    return (opcode & 0xB) == 0x1 ? value : result; // CMP and BIT keep only the flags
  }

  /** The 16-bit columns of all three pages. The cases leave out the addressing mode. */
  private void word(int opcode) {
    switch (opcode & ~0x30) {
      case 0x83 -> r.set(CODE_D, subtract(opcode, CODE_D));
      case 0xC3 -> r.set(CODE_D, alu.addWord(r.d(), arithmeticOperand(opcode)));
      case 0x8C -> subtract(opcode, CODE_X);
      case 0x1083 -> subtract(opcode, CODE_D);
      case 0x108C -> subtract(opcode, CODE_Y);
      case 0x1183 -> subtract(opcode, CODE_U);
      case 0x118C -> subtract(opcode, CODE_S);
      case 0xCC -> load(opcode, CODE_D);
      case 0x8E -> load(opcode, CODE_X);
      case 0xCE -> load(opcode, CODE_U);
      case 0x108E -> load(opcode, CODE_Y);
      case 0x10CE -> load(opcode, CODE_S);
      case 0xCD -> store(opcode, CODE_D);
      case 0x8F -> store(opcode, CODE_X);
      case 0xCF -> store(opcode, CODE_U);
      case 0x108F -> store(opcode, CODE_Y);
      case 0x10CF -> store(opcode, CODE_S);
      case 0x8D -> {
        if (opcode == 0x8D) {
          call(3, (byte) bus.fetch() + r.pc); // BSR
        } else {
          call(2, addressing.destination(opcode)); // JSR
        }
      }
      default -> throw Undefined.opcode(opcode);
    }
  }

  private void miscellaneous(int opcode) {
    switch (opcode) {
      case 0x10, 0x11 -> prefixed(opcode << 8 | bus.fetch());
      case 0x12 -> bus.idle(1); // NOP
      case 0x13 -> interrupts.sync();
      case 0x16 -> branch(bus.fetchWord(), 2, true); // LBRA
      case 0x17 -> call(4, bus.fetchWord() + r.pc); // LBSR
      case 0x19 -> {
        alu.decimalAdjust();
        bus.idle(1);
      }
      case 0x1A -> r.cc = after(1, r.cc | bus.fetch()); // ORCC
      case 0x1C -> r.cc = after(1, r.cc & bus.fetch()); // ANDCC
      case 0x1D -> {
        alu.signExtend();
        bus.idle(1);
      }
      case 0x1E, 0x1F -> transfer(bus.fetch(), opcode == 0x1E); // EXG and TFR
      case 0x30 -> r.x = alu.testZero(effectiveAddress()); // LEAX
      case 0x31 -> r.y = alu.testZero(effectiveAddress()); // LEAY
      case 0x32 -> r.load(CODE_S, effectiveAddress()); // LEAS
      case 0x33 -> r.u = effectiveAddress(); // LEAU
      case 0x34, 0x35, 0x36, 0x37 -> stacks.transfer(opcode);
      case 0x39 -> { // RTS
        bus.idle(1);
        stacks.pull(CODE_S, Stacks.PC);
        bus.idle(1);
      }
      case 0x3A -> r.x = after(2, (r.x + r.b) & 0xFFFF); // ABX
      case 0x3B -> interrupts.returnFromInterrupt();
      case 0x3C -> interrupts.clearAndWait();
      case 0x3D -> {
        alu.multiply();
        bus.idle(10);
      }
      case 0x3F -> interrupts.software(Interrupts.SWI);
      default -> throw Undefined.opcode(opcode);
    }
  }

  private void prefixed(int opcode) {
    if (opcode > 0x1020 && opcode <= 0x102F) {
      boolean taken = alu.holds(opcode);
      branch(bus.fetchWord(), taken ? 2 : 1, taken);
    } else if ((opcode & 0xFF) == 0x3F) {
      interrupts.software(opcode == 0x103F ? Interrupts.SWI2 : Interrupts.SWI3);
    } else {
      word(opcode);
    }
  }

  // The address comes before the register is read: ,X++ changes the X that CMPX and STX use.
  private int subtract(int opcode, int register) {
    int operand = arithmeticOperand(opcode);
    return alu.subtractWord(r.get(register), operand);
  }

  private void store(int opcode, int register) {
    int address = addressing.destination(opcode);
    bus.writeWord(address, alu.testWord(r.get(register)));
  }

  private void load(int opcode, int register) {
    r.load(register, alu.testWord(addressing.wordOperand(opcode)));
  }

  private int arithmeticOperand(int opcode) {
    return after(1, addressing.wordOperand(opcode));
  }

  private int effectiveAddress() {
    return after(1, addressing.address(Addressing.INDEXED));
  }

  private void branch(int offset, int idleCycles, boolean taken) {
    bus.idle(idleCycles);
    if (taken) {
      r.pc = (r.pc + offset) & 0xFFFF;
    }
  }

  private void call(int idleCycles, int address) {
    bus.idle(idleCycles);
    stacks.push(CODE_S, Stacks.PC);
    r.pc = address & 0xFFFF;
  }

  private void transfer(int postbyte, boolean exchange) {
    int from = postbyte >> 4;
    int to = postbyte & 0xF;
    boolean words = Math.max(from, to) <= CODE_PC;
    boolean bytes = Math.min(from, to) >= CODE_A && Math.max(from, to) <= CODE_DP;
    if (!words && !bytes) {
      throw Undefined.postbyte(exchange ? "EXG" : "TFR", postbyte);
    }
    int value = r.get(from);
    if (exchange) {
      r.load(from, r.get(to));
    }
    r.load(to, value);
    bus.idle(exchange ? 6 : 4);
  }

  private int after(int idleCycles, int value) {
    bus.idle(idleCycles);
    return value;
  }
}
