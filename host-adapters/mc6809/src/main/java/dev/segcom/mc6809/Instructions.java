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

/**
 * The opcode map: its rows choose the operand, and its columns the operation. The core is handed
 * down, since the JIT would load a field again after each call.
 */
final class Instructions {
  /** A bit for each column of the one-operand rows that has no instruction. */
  private static final int UNARY_GAPS = 1 << 0x1 | 1 << 0x2 | 1 << 0x5 | 1 << 0xB;

  /** The same for the columns of the two-operand rows that are about 16 bits. */
  private static final int WORD_COLUMNS = 1 << 0x3 | 0xF << 0xC;

  private static final int TST = 0xD;
  private static final int JMP = 0xE;

  private final Interrupts interrupts;

  Instructions(Interrupts interrupts) {
    this.interrupts = interrupts;
  }

  /**
   * Executes one instruction, and goes on until the burst ends, an interrupt, or a jump to itself.
   */
  void execute(Core cpu) {
    int address;
    do {
      address = cpu.pc;
      cpu.instructionAddress = address;
      int opcode = cpu.fetch();
      switch (opcode >> 4) {
        case 0x0 -> modify(cpu, opcode, Addressing.DIRECT);
        case 0x1 -> rowOne(cpu, opcode);
        case 0x2 -> branch(cpu, (byte) cpu.fetch(), 1, Alu.holds(cpu, opcode));
        case 0x3 -> rowThree(cpu, opcode);
        case 0x4 -> cpu.a = inherent(cpu, opcode, cpu.a);
        case 0x5 -> cpu.b = inherent(cpu, opcode, cpu.b);
        case 0x6, 0x7 -> modify(cpu, opcode, Addressing.mode(opcode));
        default -> {
          boolean bytes = (WORD_COLUMNS >> (opcode & 0xF) & 1) == 0;
          if (bytes && opcode < 0xC0) {
            cpu.a = accumulate(cpu, opcode, cpu.a);
          } else if (bytes) {
            cpu.b = accumulate(cpu, opcode, cpu.b);
          } else if ((opcode & 0x4F) == 0x0D) {
            subroutine(cpu, opcode);
          } else {
            word(cpu, opcode);
          }
        }
      }
    } while (cpu.cycles < cpu.until && cpu.pc != address && cpu.unmasked() == 0);
  }

  private static int inherent(Core cpu, int opcode, int value) {
    if (((UNARY_GAPS | 1 << JMP) >> (opcode & 0xF) & 1) != 0) {
      throw Undefined.opcode(opcode);
    }
    cpu.idle(1);
    return Alu.unary(cpu, opcode & 0xF, value);
  }

  /** Each of these reads its operand exactly once, even CLR. */
  private static void modify(Core cpu, int opcode, int mode) {
    int operation = opcode & 0xF;
    if ((UNARY_GAPS >> operation & 1) != 0) {
      throw Undefined.opcode(opcode);
    }
    int address = Addressing.address(cpu, mode);
    if (operation == JMP) {
      cpu.pc = address;
      return;
    }
    int result = Alu.unary(cpu, operation, cpu.read(address));
    cpu.idle(1);
    if (operation == TST) {
      cpu.idle(1);
    } else {
      cpu.write(address, result);
    }
  }

  /** Returns the new value of the accumulator. */
  private static int accumulate(Core cpu, int opcode, int value) {
    if ((opcode & 0xF) == 0x7) { // ST
      cpu.write(Addressing.destination(cpu, opcode), value);
      return Alu.test(cpu, value);
    }
    int operand = Addressing.operand(cpu, opcode);
    int result =
        switch (opcode & 0xF) {
          case 0x0, 0x1 -> Alu.subtract(cpu, value, operand, 0); // SUB and CMP
          case 0x2 -> Alu.subtract(cpu, value, operand, cpu.cc & C); // SBC
          case 0x4, 0x5 -> Alu.test(cpu, value & operand); // AND and BIT
          case 0x6 -> Alu.test(cpu, operand); // LD
          case 0x8 -> Alu.test(cpu, value ^ operand); // EOR
          case 0x9 -> Alu.add(cpu, value, operand, cpu.cc & C); // ADC
          case 0xA -> Alu.test(cpu, value | operand); // OR
          default -> Alu.add(cpu, value, operand, 0); // ADD
        };
    return (opcode & 0xB) == 0x1 ? value : result; // CMP and BIT keep only the flags
  }

  /** The 16-bit columns of all three pages. The cases leave out the addressing mode. */
  private static void word(Core cpu, int opcode) {
    switch (opcode & ~0x30) {
      case 0x83 -> cpu.set(CODE_D, subtract(cpu, opcode, CODE_D));
      case 0xC3 -> cpu.set(CODE_D, Alu.addWord(cpu, cpu.d(), arithmeticOperand(cpu, opcode)));
      case 0x8C -> subtract(cpu, opcode, CODE_X);
      case 0x1083 -> subtract(cpu, opcode, CODE_D);
      case 0x108C -> subtract(cpu, opcode, CODE_Y);
      case 0x1183 -> subtract(cpu, opcode, CODE_U);
      case 0x118C -> subtract(cpu, opcode, CODE_S);
      case 0xCC -> load(cpu, opcode, CODE_D);
      case 0x8E -> load(cpu, opcode, CODE_X);
      case 0xCE -> load(cpu, opcode, CODE_U);
      case 0x108E -> load(cpu, opcode, CODE_Y);
      case 0x10CE -> load(cpu, opcode, CODE_S);
      case 0xCD -> store(cpu, opcode, CODE_D);
      case 0x8F -> store(cpu, opcode, CODE_X);
      case 0xCF -> store(cpu, opcode, CODE_U);
      case 0x108F -> store(cpu, opcode, CODE_Y);
      case 0x10CF -> store(cpu, opcode, CODE_S);
      default -> throw Undefined.opcode(opcode);
    }
  }

  private static void subroutine(Core cpu, int opcode) {
    if (Addressing.mode(opcode) == Addressing.IMMEDIATE) {
      call(cpu, 3, (byte) cpu.fetch() + cpu.pc); // BSR
    } else {
      call(cpu, 2, Addressing.address(cpu, Addressing.mode(opcode))); // JSR
    }
  }

  private void rowOne(Core cpu, int opcode) {
    switch (opcode) {
      case 0x10, 0x11 -> prefixed(cpu, opcode << 8 | cpu.fetch());
      case 0x12 -> cpu.idle(1); // NOP
      case 0x13 -> interrupts.sync();
      case 0x16 -> branch(cpu, cpu.fetchWord(), 2, true); // LBRA
      case 0x17 -> call(cpu, 4, cpu.fetchWord() + cpu.pc); // LBSR
      case 0x19 -> {
        Alu.decimalAdjust(cpu);
        cpu.idle(1);
      }
      case 0x1A -> cpu.cc = after(cpu, 1, cpu.cc | cpu.fetch()); // ORCC
      case 0x1C -> cpu.cc = after(cpu, 1, cpu.cc & cpu.fetch()); // ANDCC
      case 0x1D -> {
        Alu.signExtend(cpu);
        cpu.idle(1);
      }
      case 0x1E, 0x1F -> transfer(cpu, cpu.fetch(), opcode == 0x1E); // EXG and TFR
      default -> throw Undefined.opcode(opcode);
    }
  }

  private void rowThree(Core cpu, int opcode) {
    switch (opcode) {
      case 0x30 -> cpu.x = Alu.testZero(cpu, effectiveAddress(cpu)); // LEAX
      case 0x31 -> cpu.y = Alu.testZero(cpu, effectiveAddress(cpu)); // LEAY
      case 0x32 -> cpu.load(CODE_S, effectiveAddress(cpu)); // LEAS
      case 0x33 -> cpu.u = effectiveAddress(cpu); // LEAU
      case 0x34, 0x35, 0x36, 0x37 -> Stacks.transfer(cpu, opcode);
      case 0x39 -> { // RTS
        cpu.idle(1);
        Stacks.pullPc(cpu);
        cpu.idle(1);
      }
      case 0x3A -> cpu.x = after(cpu, 2, (cpu.x + cpu.b) & 0xFFFF); // ABX
      case 0x3B -> interrupts.returnFromInterrupt();
      case 0x3C -> interrupts.clearAndWait();
      case 0x3D -> {
        Alu.multiply(cpu);
        cpu.idle(10);
      }
      case 0x3F -> interrupts.software(Interrupts.SWI);
      default -> throw Undefined.opcode(opcode);
    }
  }

  private void prefixed(Core cpu, int opcode) {
    if (opcode > 0x1020 && opcode <= 0x102F) {
      boolean taken = Alu.holds(cpu, opcode);
      branch(cpu, cpu.fetchWord(), taken ? 2 : 1, taken);
    } else if ((opcode & 0xFF) == 0x3F) {
      interrupts.software(opcode == 0x103F ? Interrupts.SWI2 : Interrupts.SWI3);
    } else {
      word(cpu, opcode);
    }
  }

  // The address comes before the register is read: ,X++ changes the X that CMPX and STX use.
  private static int subtract(Core cpu, int opcode, int register) {
    int operand = arithmeticOperand(cpu, opcode);
    return Alu.subtractWord(cpu, cpu.get(register), operand);
  }

  private static void store(Core cpu, int opcode, int register) {
    int address = Addressing.destination(cpu, opcode);
    cpu.writeWord(address, Alu.testWord(cpu, cpu.get(register)));
  }

  private static void load(Core cpu, int opcode, int register) {
    cpu.load(register, Alu.testWord(cpu, Addressing.wordOperand(cpu, opcode)));
  }

  private static int arithmeticOperand(Core cpu, int opcode) {
    return after(cpu, 1, Addressing.wordOperand(cpu, opcode));
  }

  private static int effectiveAddress(Core cpu) {
    return after(cpu, 1, Addressing.address(cpu, Addressing.INDEXED));
  }

  private static void branch(Core cpu, int offset, int idleCycles, boolean taken) {
    cpu.idle(idleCycles);
    if (taken) {
      cpu.pc = (cpu.pc + offset) & 0xFFFF;
    }
  }

  private static void call(Core cpu, int idleCycles, int address) {
    cpu.idle(idleCycles);
    Stacks.pushPc(cpu);
    cpu.pc = address & 0xFFFF;
  }

  private static void transfer(Core cpu, int postbyte, boolean exchange) {
    int from = postbyte >> 4;
    int to = postbyte & 0xF;
    boolean words = Math.max(from, to) <= CODE_PC;
    boolean bytes = Math.min(from, to) >= CODE_A && Math.max(from, to) <= CODE_DP;
    if (!words && !bytes) {
      throw Undefined.postbyte(exchange ? "EXG" : "TFR", postbyte);
    }
    int value = cpu.get(from);
    if (exchange) {
      cpu.load(from, cpu.get(to));
    }
    cpu.load(to, value);
    cpu.idle(exchange ? 6 : 4);
  }

  private static int after(Core cpu, int idleCycles, int value) {
    cpu.idle(idleCycles);
    return value;
  }
}
