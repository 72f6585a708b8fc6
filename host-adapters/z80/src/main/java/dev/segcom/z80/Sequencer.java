package dev.segcom.z80;

import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import com.codingrodent.microprocessor.Z80.Z80Core;

/**
 * Fetches each opcode ahead of the core, has the core execute it, and supplies what the core leaves
 * out or gets wrong: the time, the interrupt flip-flops, R, and block moves a byte at a time.
 */
final class Sequencer {
  private static final int DJNZ = 0x10;
  private static final int HALT = 0x76;
  private static final int OUT = 0xD3;
  private static final int IN = 0xDB;
  private static final int DI = 0xF3;
  private static final int EI = 0xFB;
  private static final int FLAG_C = 0x01;
  private static final int FLAG_N = 0x02;
  private static final int FLAG_PV = 0x04;
  private static final int FLAG_H = 0x10;
  private static final int FLAG_Z = 0x40;

  /** The opcodes that the core runs and times right with no help. */
  private static final boolean[] EASY = new boolean[0x100];

  static {
    for (int op = 0; op < EASY.length; op++) {
      EASY[op] =
          switch (op) {
            case 0x01, 0x11, 0x21, 0x31, 0x22, 0x2A, 0x32, 0x3A -> false; // miscounted
            case 0x34, 0x35, 0x36, 0xF1, 0xF9 -> false; // and these
            default -> !isSpecial(op);
          };
    }
  }

  private final Z80Core core;
  private final TimedBus bus;
  private final Interrupts interrupts;

  boolean halted;

  /** Opcode fetches, of which R shows the low 7 bits. */
  int refresh;

  int instructionAddress;

  /**
   * The time at which {@link #execute} returns. A device that raises an interrupt cuts it short.
   */
  long until;

  private int refreshBit7;

  Sequencer(Z80Core core, TimedBus bus, Interrupts interrupts) {
    this.core = core;
    this.bus = bus;
    this.interrupts = interrupts;
  }

  void reset() {
    halted = false;
    instructionAddress = 0;
    setR(0);
  }

  int r() {
    return refreshBit7 | (refresh & 0x7F);
  }

  void setR(int value) {
    refresh = value;
    refreshBit7 = value & 0x80;
  }

  /**
   * Executes one instruction, and goes on until a cycle for as long as they are easy and move on.
   */
  void execute(long cycle) {
    if (bus.isMapped()) {
      // Any access may then be the LCD's, and needs its time.
      instructionAddress = core.getProgramCounter();
      bus.start = bus.now;
      decode(instructionAddress, fetch(instructionAddress));
    } else {
      until = cycle;
      executeEasy(core, bus);
    }
  }

  /** The hot loop, where each store shows. The JIT would reload fields after a call to the core. */
  private void executeEasy(Z80Core z80, TimedBus timed) {
    long origin = timed.now - z80.getTStates();
    int pc = z80.getProgramCounter();
    do {
      int op = timed.readHost(pc);
      instructionAddress = pc;
      refresh++;
      if (!EASY[op]) {
        timed.start = timed.now;
        decode(pc, op);
        return;
      }
      timed.fetched = TimedBus.queue(op, 0);
      z80.executeOneInstruction();
      timed.now = origin + z80.getTStates();
      pc = z80.getProgramCounter();
      if (pc == instructionAddress && op != DJNZ) {
        return;
      }
    } while (timed.now < until);
  }

  private int fetch(int address) {
    refresh++;
    return bus.fetch(address & 0xFFFF);
  }

  private void run(int instruction, long opcodes) {
    bus.instruction = instruction;
    bus.fetched = opcodes;
    core.executeOneInstruction();
    bus.now = bus.start + Timing.states(instruction);
  }

  private void decode(int pc, int op) {
    switch (op) {
      case 0xCB -> {
        int instruction = Timing.CB + fetch(pc + 1);
        run(instruction, pair(op, instruction & 0xFF));
      }
      case 0xED -> extended(pc, fetch(pc + 1));
      case 0xDD, 0xFD -> indexed(pc, op, fetch(pc + 1));
      case HALT, DI, EI -> control(op);
      case OUT, IN -> port(pc, op);
      default -> plain(op);
    }
  }

  private void plain(int op) {
    long before = core.getTStates();
    run(op, TimedBus.queue(op, 0));
    if (isConditional(op)) {
      // The core counts these right, and knows whether they were taken.
      bus.now = bus.start + core.getTStates() - before;
    }
  }

  /** Done here, so that the JIT keeps the ports out of the core's main method; see TimedBus. */
  private void port(int pc, int op) {
    int a = core.getRegisterValue(RegisterNames.A);
    bus.instruction = op;
    int address = a << 8 | bus.readByte(pc + 1);
    core.setProgramCounter(pc + 2);
    if (op == OUT) {
      bus.IOWrite(address, a);
    } else {
      core.setRegisterValue(RegisterNames.A, bus.IORead(address));
    }
  }

  private void control(int op) {
    run(op, TimedBus.queue(op, 0));
    if (op == HALT) {
      halted = true;
    } else {
      interrupts.iff1 = op == EI;
      interrupts.iff2 = op == EI;
      interrupts.enabledAt = bus.now;
    }
  }

  private void indexed(int pc, int prefix, int op) {
    if (op == 0xCB) {
      int displacement = bus.fetch((pc + 2) & 0xFFFF);
      int last = bus.fetch((pc + 3) & 0xFFFF);
      // The core asks for the opcode before the displacement.
      long opcodes = TimedBus.queue(prefix, TimedBus.queue(op, pair(last, displacement)));
      run(Timing.INDEXED_CB + last, opcodes);
    } else if (!isSpecial(op) && !isConditional(op)) {
      run(Timing.INDEXED + op, pair(prefix, op));
    } else {
      // The prefix means nothing here. A chain goes a prefix a step: the core would recurse.
      core.setProgramCounter(pc + 1);
      bus.start += Timing.PREFIX;
      if (isPrefix(op)) {
        refresh--;
        bus.now = Math.max(bus.now, bus.start);
        interrupts.prefixedAt = bus.now;
      } else {
        decode(pc + 1, op);
      }
    }
  }

  private void extended(int pc, int op) {
    boolean repeating = Timing.isBlock(op) && (op & 0x10) != 0;
    // The core would copy a whole block in one step, so it is given the single form of each.
    run(Timing.ED + op, pair(0xED, repeating ? op - 0x10 : op));
    if (Timing.isBlock(op) && (op & 2) != 0) {
      setBlockPortFlags(op);
    }
    if (repeating) {
      if (goesRound(op)) {
        core.setProgramCounter(pc);
        bus.now += Timing.REPEAT;
      }
    } else if ((op & 0xC7) == 0x45) { // RETN and RETI
      interrupts.iff1 = interrupts.iff2;
    } else if ((op & 0xC7) == 0x46) { // IM, whose two bits are 0, 0, 1, 2
      interrupts.mode = Math.max(0, (op >> 3 & 3) - 1);
    } else if (op == 0x4F) { // LD R,A
      setR(core.getRegisterValue(RegisterNames.A));
    } else if (op == 0x57) { // LD A,I
      loadA(core.getRegisterValue(RegisterNames.I));
    } else if (op == 0x5F) { // LD A,R
      loadA(r());
    }
  }

  private boolean goesRound(int op) {
    int flags = core.getRegisterValue(RegisterNames.F) & (FLAG_Z | FLAG_PV);
    return switch (op & 3) {
      case 0 -> (flags & FLAG_PV) != 0; // BC is not 0
      case 1 -> flags == FLAG_PV; // nor is the byte found
      default -> (flags & FLAG_Z) == 0; // B is not 0
    };
  }

  /** The manual promises only Z after INI, OUTI and their kin, but the chip changes even C. */
  private void setBlockPortFlags(int op) {
    int bc = core.getRegisterValue(RegisterNames.BC);
    int b = bc >> 8;
    int direction = (op & 8) == 0 ? 1 : -1;
    int addend = (op & 1) == 0 ? bc + direction : core.getRegisterValue(RegisterNames.HL);
    int sum = bus.portData + (addend & 0xFF);
    int flags = signAndZero(b) | (bus.portData > 0x7F ? FLAG_N : 0);
    flags |= sum > 0xFF ? FLAG_H | FLAG_C : 0;
    flags |= Integer.bitCount((sum & 7) ^ b) % 2 == 0 ? FLAG_PV : 0;
    core.setRegisterValue(RegisterNames.F, flags);
  }

  private void loadA(int value) {
    int carry = core.getRegisterValue(RegisterNames.F) & FLAG_C;
    int flags = signAndZero(value) | (interrupts.iff2 ? FLAG_PV : 0);
    core.setRegisterValue(RegisterNames.A, value);
    core.setRegisterValue(RegisterNames.F, flags | carry);
  }

  /** Bits 5 and 3 of F copy the result, as the sign does. */
  private static int signAndZero(int value) {
    return (value & 0xA8) | (value == 0 ? FLAG_Z : 0);
  }

  private static long pair(int first, int second) {
    return TimedBus.queue(first, TimedBus.queue(second, 0));
  }

  private static boolean isSpecial(int op) {
    return isPrefix(op)
        || op == 0xCB
        || op == OUT
        || op == IN
        || op == HALT
        || op == DI
        || op == EI;
  }

  /** DJNZ, JR cc, RET cc and CALL cc, whose time depends on their condition. */
  private static boolean isConditional(int op) {
    return op == DJNZ || (op & 0xE7) == 0x20 || (op & 0xC3) == 0xC0;
  }

  private static boolean isPrefix(int op) {
    return op == 0xDD || op == 0xED || op == 0xFD;
  }
}
