package dev.segcom.api;

import java.util.Optional;

/** A cycle that a chip has just seen. */
public interface BusCycle {
  /** What was on the bus. */
  enum Kind {
    /** A write with A0 low. */
    COMMAND,
    /** A write with A0 high. */
    DATA,
    /** A read with A0 high. */
    READ,
    /** A read with A0 low. */
    STATUS,
    /** A reset pulse, or /RES falling. */
    RESET
  }

  /** Returns what was on the bus. */
  Kind kind();

  /** Returns the byte written or read; {@link Peripheral#FLOATING} if there was none. */
  int data();

  /**
   * Returns whether the chip was able to serve the cycle. It is not during a reset, with the wrong
   * straps, or for a read in serial mode; a status read then shows that reset, or floats.
   */
  boolean ready();

  /** Returns the row of the command table that this cycle completed, if it completed one. */
  Optional<Command> command();

  /** Returns the meaning of the cycle in words, such as {@code Page address set: page 3}. */
  String describe();
}
