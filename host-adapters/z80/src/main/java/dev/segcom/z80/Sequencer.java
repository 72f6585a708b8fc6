package dev.segcom.z80;

import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import com.codingrodent.microprocessor.Z80.Z80Core;

/**
 * Fetches each opcode ahead of the core, has the core execute it, and supplies what the core leaves
 * out or gets wrong: the time, the interrupt flip-flops, R, and block moves a byte at a time.
 */
final class Sequencer {
  private static final int HALT = 0x76;
  private static final int DI = 0xF3;
  private static final int EI = 0xFB;
  private static final int FLAG_C = 0x01;
  private static final int FLAG_PV = 0x04;
  private static final int FLAG_Z = 0x40;
  private static final int FLAG_S = 0x80;

  /** The flag that each pair of conditions tests: NZ and Z, NC and C, PO and PE, P and M. */
  private static final int[] CONDITION_FLAGS = {FLAG_Z, FLAG_C, FLAG_PV, FLAG_S};

  /** The opcodes that take more than running them and adding their T-states. */
  private static final boolean[] SPECIAL = new boolean[0x100];

  static {
    for (int op = 0; op < SPECIAL.length; op++) {
      SPECIAL[op] =
          isBranch(op) || isPrefix(op) || op == 0xCB || op == HALT || op == DI || op == EI;
    }
  }

  private final Z80Core core;
  private final TimedBus bus;
  private final Interrupts interrupts;

  boolean halted;

  /** Opcode fetches, of which R shows the low 7 bits. */
  int refresh;

  private int refreshBit7;

  Sequencer(Z80Core core, TimedBus bus, Interrupts interrupts) {
    this.core = core;
    this.bus = bus;
    this.interrupts = interrupts;
  }

  void reset() {
    halted = false;
    setR(0);
  }

  int r() {
    return refreshBit7 | (refresh & 0x7F);
  }

  void setR(int value) {
    refresh = value;
    refreshBit7 = value & 0x80;
  }

  void execute(int pc) {
    int op = fetch(pc);
    if (SPECIAL[op]) {
      special(pc, op);
    } else {
      run(op, TimedBus.queue(op, 0), Timing.states(op));
    }
  }

  private int fetch(int address) {
    refresh++;
    return bus.fetch(address & 0xFFFF);
  }

  private void run(int instruction, long opcodes, int states) {
    bus.instruction = instruction;
    bus.fetched = opcodes;
    core.executeOneInstruction();
    bus.now = bus.start + states;
  }

  private void special(int pc, int op) {
    switch (op) {
      case 0xCB -> {
        int instruction = Timing.CB + fetch(pc + 1);
        run(instruction, pair(op, instruction & 0xFF), Timing.states(instruction));
      }
      case 0xED -> extended(pc, fetch(pc + 1));
      case 0xDD, 0xFD -> indexed(pc, op, fetch(pc + 1));
      case HALT, DI, EI -> control(op);
      default ->
          run(op, TimedBus.queue(op, 0), holds(op) ? Timing.states(op) : Timing.statesNotTaken(op));
    }
  }

  private void control(int op) {
    run(op, TimedBus.queue(op, 0), Timing.states(op));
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
      run(Timing.INDEXED_CB + last, opcodes, Timing.states(Timing.INDEXED_CB + last));
    } else if (!SPECIAL[op]) {
      run(Timing.INDEXED + op, pair(prefix, op), Timing.states(Timing.INDEXED + op));
    } else {
      // The prefix means nothing here. A chain goes a prefix a step: the core would recurse.
      core.setProgramCounter(pc + 1);
      bus.start += Timing.PREFIX;
      if (isPrefix(op)) {
        refresh--;
        bus.now = Math.max(bus.now, bus.start);
        interrupts.prefixedAt = bus.now;
      } else {
        special(pc + 1, op);
      }
    }
  }

  private void extended(int pc, int op) {
    boolean repeating = Timing.isBlock(op) && (op & 0x10) != 0;
    // The core would copy a whole block in one step, so it is given the single form of each.
    run(Timing.ED + op, pair(0xED, repeating ? op - 0x10 : op), Timing.states(Timing.ED + op));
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

  private void loadA(int value) {
    int carry = core.getRegisterValue(RegisterNames.F) & FLAG_C;
    int flags = (value & 0xA8) | (value == 0 ? FLAG_Z : 0) | (interrupts.iff2 ? FLAG_PV : 0);
    core.setRegisterValue(RegisterNames.A, value);
    core.setRegisterValue(RegisterNames.F, flags | carry);
  }

  /** Returns whether a branch is about to be taken. */
  private boolean holds(int op) {
    if (op == 0x10) {
      return core.getRegisterValue(RegisterNames.BC) >> 8 != 1;
    }
    int condition = op >> 3 & (op < 0x40 ? 3 : 7);
    int flag = core.getRegisterValue(RegisterNames.F) & CONDITION_FLAGS[condition >> 1];
    return (flag != 0) == ((condition & 1) != 0);
  }

  private static long pair(int first, int second) {
    return TimedBus.queue(first, TimedBus.queue(second, 0));
  }

  /** DJNZ, JR cc, RET cc and CALL cc, whose time depends on their condition. */
  private static boolean isBranch(int op) {
    return op == 0x10 || (op & 0xE7) == 0x20 || (op & 0xC3) == 0xC0;
  }

  private static boolean isPrefix(int op) {
    return op == 0xDD || op == 0xED || op == 0xFD;
  }
}
