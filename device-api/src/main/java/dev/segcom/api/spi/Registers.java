package dev.segcom.api.spi;

import dev.segcom.api.Register;

/** The registers of one chip, each a byte. */
public interface Registers {
  /** Returns a register. */
  int get(Register register);

  /** Sets a register to the low 8 bits of a value. */
  void set(Register register, int value);
}
