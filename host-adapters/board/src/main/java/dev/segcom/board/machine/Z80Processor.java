package dev.segcom.board.machine;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import dev.segcom.api.internal.Words;
import dev.segcom.board.config.Address;
import dev.segcom.bus.Cpu;
import dev.segcom.bus.LcdBus;
import dev.segcom.z80.TimedZ80;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Z80 on a machine's buses. */
final class Z80Processor extends Processor implements IBaseDevice {
  private final TimedZ80 cpu;

  /** The request that holds /INT low. */
  private @Nullable Interrupt presented;

  Z80Processor(Buses buses, long hertz) {
    super(buses);
    cpu = new TimedZ80(buses, this, hertz);
  }

  @Override
  public Cpu cpu() {
    return cpu;
  }

  @Override
  public Map<String, String> registers() {
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put("PC", Address.hex(cpu.pc()));
    shown.put("SP", Address.hex(cpu.get(RegisterNames.SP)));
    shown.put("A", Words.hex(cpu.get(RegisterNames.A)));
    shown.put("F", flags("SZ5H3PNC", cpu.get(RegisterNames.F)));
    for (String pair : List.of("BC", "DE", "HL", "IX", "IY")) {
      shown.put(pair, Address.hex(cpu.get(RegisterNames.valueOf(pair))));
    }
    shown.put("AF'", Address.hex(cpu.get(RegisterNames.A_ALT) << 8 | cpu.get(RegisterNames.F_ALT)));
    for (String pair : List.of("BC", "DE", "HL")) {
      shown.put(pair + "'", Address.hex(cpu.get(RegisterNames.valueOf(pair + "_ALT"))));
    }
    shown.put("I", Words.hex(cpu.get(RegisterNames.I)));
    shown.put("R", Words.hex(cpu.get(RegisterNames.R)));
    shown.put("IFF", cpu.interruptsEnabled() ? "1" : "0");
    return shown;
  }

  @Override
  long counters() {
    long pairs = cpu.get(RegisterNames.BC);
    pairs = pairs << Short.SIZE | cpu.get(RegisterNames.DE);
    pairs = pairs << Short.SIZE | cpu.get(RegisterNames.HL);
    return pairs << Short.SIZE | (cpu.get(RegisterNames.IX) ^ cpu.get(RegisterNames.IY));
  }

  @Override
  int stackPointer() {
    return cpu.get(RegisterNames.SP);
  }

  @Override
  void attach(LcdBus lcd) {
    cpu.attach(lcd);
  }

  @Override
  void restart(int entry) {
    cpu.reset();
    cpu.set(RegisterNames.PC, entry);
  }

  @Override
  boolean run() {
    do {
      boolean stayed = cpu.runBurst(until);
      if (presented != null && !cpu.isInterruptRequested()) {
        presented.active = presented.held;
        drive();
      }
      if (stayed && (cpu.isHalted() || isJump(cpu.pc()))) {
        return false;
      }
    } while (cpu.cycles() < until);
    return true;
  }

  @Override
  void cut() {
    until = 0;
    cpu.endBurst();
  }

  /** DJNZ, a block instruction, a call or a return may stay in place too, but not for good. */
  private boolean isJump(int address) {
    int op = opcode(address);
    boolean relative = op == 0x18 || (op & 0xE7) == 0x20;
    return relative || op == 0xC3 || (op & 0xC7) == 0xC2 || op == 0xE9;
  }

  @Override
  boolean isPushing() {
    int op = opcode(cpu.instructionAddress());
    // CALL; CALL cc and RST; PUSH.
    return cpu.isTakingInterrupt()
        || op == 0xCD
        || (op & 0xC7) == 0xC4
        || (op & 0xC7) == 0xC7
        || (op & 0xCF) == 0xC5;
  }

  private int opcode(int address) {
    int op = buses.peek(address);
    return op == 0xDD || op == 0xFD ? buses.peek(address + 1) : op;
  }

  @Override
  void nmi() {
    cpu.nmi();
  }

  @Override
  void drive() {
    for (Interrupt interrupt : interrupts) {
      if (interrupt.active && !interrupt.isNmi()) {
        presented = interrupt;
        cpu.requestInterrupt(interrupt.vector);
        return;
      }
    }
    presented = null;
    cpu.clearInterrupt();
  }

  @Override
  boolean wouldAnswer(String input) {
    return input.equals(Interrupt.NMI) || cpu.interruptsEnabled();
  }

  @Override
  public String idleness() {
    return cpu.isHalted() ? "halted" : "jumped to itself";
  }

  @Override
  public int IORead(int address) {
    return buses.in(address);
  }

  @Override
  public void IOWrite(int address, int data) {
    buses.out(address, data);
  }
}
