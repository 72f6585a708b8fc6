package dev.segcom.mc6809;

import static dev.segcom.mc6809.Registers.CODE_S;
import static dev.segcom.mc6809.Registers.E;
import static dev.segcom.mc6809.Registers.F;
import static dev.segcom.mc6809.Registers.I;

import dev.segcom.mc6809.Mc6809.State;

/** The interrupt inputs, and the instructions that raise, await and end an interrupt. */
final class Interrupts {
  static final int SWI3 = 0xFFF2;
  static final int SWI2 = 0xFFF4;
  static final int FIRQ = 0xFFF6;
  static final int IRQ = 0xFFF8;
  static final int SWI = 0xFFFA;
  static final int NMI = 0xFFFC;
  static final int RESET = 0xFFFE;

  /** NMI's bit in {@link Core#inputs}, outside CC so that nothing masks it. */
  static final int NMI_EDGE = 0x100;

  private final Core cpu;

  State state = State.RUNNING;

  Interrupts(Core cpu) {
    this.cpu = cpu;
  }

  /** Returns whether the next step is {@link #takeOrWait}, and not an instruction. */
  boolean intervenes() {
    return state != State.RUNNING || cpu.unmasked() != 0;
  }

  void takeOrWait() {
    int due = cpu.unmasked();
    if (state == State.SYNC && cpu.inputs != 0) {
      // Even a masked interrupt ends SYNC; the program then simply goes on.
      state = State.RUNNING;
      cpu.idle(2);
    } else if (state == State.STOPPED || due == 0) {
      cpu.idle(1);
    } else {
      int vector = due >= NMI_EDGE ? NMI : (due & F) != 0 ? FIRQ : IRQ;
      cpu.inputs &= ~NMI_EDGE;
      if (state == State.RUNNING) {
        cpu.idle(3);
        save(vector != FIRQ);
      }
      state = State.RUNNING;
      enter(vector);
    }
  }

  void software(int vector) {
    cpu.idle(2);
    save(true);
    enter(vector);
  }

  void sync() {
    cpu.idle(1);
    await(State.SYNC);
  }

  /** CWAI saves the entire state in advance, so even FIRQ returns through all of it. */
  void clearAndWait() {
    cpu.cc &= cpu.fetch();
    cpu.idle(2);
    save(true);
    await(State.CWAI);
  }

  private void await(State how) {
    state = how;
    cpu.until = 0;
  }

  void returnFromInterrupt() {
    cpu.idle(1);
    Stacks.pull(cpu, CODE_S, Stacks.CC);
    Stacks.pull(cpu, CODE_S, (cpu.cc & E) != 0 ? Stacks.ENTIRE - Stacks.CC : Stacks.PC);
    cpu.read(cpu.s);
  }

  private void save(boolean entire) {
    cpu.cc = entire ? cpu.cc | E : cpu.cc & ~E;
    Stacks.push(cpu, CODE_S, entire ? Stacks.ENTIRE : Stacks.PC | Stacks.CC);
  }

  private void enter(int vector) {
    cpu.cc |=
        switch (vector) {
          case SWI2, SWI3 -> 0;
          case IRQ -> I;
          default -> I | F;
        };
    cpu.idle(1);
    cpu.pc = cpu.readVector(vector);
    cpu.idle(1);
  }
}
