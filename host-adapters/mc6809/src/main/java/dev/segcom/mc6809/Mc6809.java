package dev.segcom.mc6809;

import dev.segcom.bus.Cpu;
import java.util.Locale;
import java.util.Optional;

/**
 * A Motorola 6809: the documented instruction set, with each access to data in the chip's own order
 * and cycle.
 *
 * <p>Not emulated: /HALT, /DMA and MRDY; the reads of FFFFh and of program bytes that the chip
 * makes while it works inside; undefined opcodes and postbytes, which stop it.
 */
public final class Mc6809 implements Cpu {
  /** What the CPU is doing. */
  public enum State {
    /** Executing instructions. */
    RUNNING,
    /** Waiting for any interrupt input, masked or not. */
    SYNC,
    /** Waiting, with its registers stacked, for an interrupt that is not masked. */
    CWAI,
    /** Stopped at an undefined instruction until a reset; see {@link Mc6809#fault}. */
    STOPPED
  }

  /** The registers, as Motorola names them. */
  public enum Register {
    A(Registers.CODE_A),
    B(Registers.CODE_B),
    D(Registers.CODE_D),
    DP(Registers.CODE_DP),
    CC(Registers.CODE_CC),
    X(Registers.CODE_X),
    Y(Registers.CODE_Y),
    U(Registers.CODE_U),
    S(Registers.CODE_S),
    PC(Registers.CODE_PC);

    private final int code;

    Register(int code) {
      this.code = code;
    }
  }

  private final Core cpu;
  private final Interrupts interrupts;
  private final Instructions instructions;
  private String fault = "";

  /** Makes a CPU without touching the bus. Call {@link #reset} once the ROM is in place. */
  public Mc6809(Mc6809Bus bus) {
    cpu = new Core(bus);
    interrupts = new Interrupts(cpu);
    instructions = new Instructions(interrupts);
  }

  /** Clears DP, masks IRQ and FIRQ, disarms NMI and loads PC from FFFEh, all in no time. */
  @Override
  public void reset() {
    cpu.dp = 0;
    cpu.cc |= Registers.I | Registers.F;
    cpu.nmiArmed = false;
    cpu.inputs &= ~Interrupts.NMI_EDGE;
    interrupts.state = State.RUNNING;
    cpu.pc = cpu.readResetVector();
    cpu.instructionAddress = cpu.pc;
  }

  @Override
  public void step() {
    runBurst(0);
  }

  @Override
  public void runUntil(long cycle) {
    while (cpu.cycles < cycle) {
      runBurst(cycle);
    }
  }

  /**
   * Takes a step, and as many more before a cycle as need no attention. It is as quick as {@link
   * #runUntil}, for a host that must notice an interrupt or a wait at once: each ends a burst.
   *
   * @return whether the last step left the CPU where it was: not running, or after a jump to itself
   */
  public boolean runBurst(long cycle) {
    if (interrupts.intervenes()) {
      interrupts.takeOrWait();
      return interrupts.state != State.RUNNING;
    }
    cpu.until = cycle;
    try {
      instructions.execute(cpu);
    } catch (Undefined undefined) {
      cpu.pc = cpu.instructionAddress;
      interrupts.state = State.STOPPED;
      fault = String.format(Locale.ROOT, "%s at $%04X", undefined.getMessage(), cpu.pc);
    }
    return interrupts.state != State.RUNNING || cpu.pc == cpu.instructionAddress;
  }

  /** Has the burst in progress end with the present instruction. */
  public void endBurst() {
    cpu.until = 0;
  }

  /** Returns whether the write in progress is that of a call, a push or an interrupt. */
  public boolean isPushing() {
    return cpu.pushing;
  }

  /** Returns the cycles of E so far; during an access, including that one. */
  @Override
  public long cycles() {
    return cpu.cycles;
  }

  @Override
  public int instructionAddress() {
    return cpu.instructionAddress;
  }

  @Override
  public int pc() {
    return cpu.pc;
  }

  /** Returns what the CPU is doing. Unless it is running, a step takes one cycle. */
  public State state() {
    return interrupts.state;
  }

  /** Returns why the CPU has stopped, such as {@code undefined opcode $01 at $C012}. */
  public Optional<String> fault() {
    return state() == State.STOPPED ? Optional.of(fault) : Optional.empty();
  }

  /** Holds /IRQ low, or lets it go. */
  public void setIrq(boolean active) {
    setInput(Registers.I, active);
  }

  /** Holds /FIRQ low, or lets it go. */
  public void setFirq(boolean active) {
    setInput(Registers.F, active);
  }

  /** Gives /NMI a falling edge, which is lost unless {@link #isNmiArmed}. */
  public void nmi() {
    setInput(Interrupts.NMI_EDGE, cpu.nmiArmed);
  }

  /** Returns whether S has been loaded since the reset. */
  public boolean isNmiArmed() {
    return cpu.nmiArmed;
  }

  /** Returns a register. */
  public int get(Register register) {
    return cpu.get(register.code);
  }

  /** Sets a register, as an instruction that loads it would, but with no change of flags. */
  public void set(Register register, int value) {
    cpu.load(register.code, value);
  }

  private void setInput(int input, boolean active) {
    cpu.inputs = active ? cpu.inputs | input : cpu.inputs & ~input;
  }
}
