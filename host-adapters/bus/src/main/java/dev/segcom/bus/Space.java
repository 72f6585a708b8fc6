package dev.segcom.bus;

/** Where a CPU's addresses lead. */
public enum Space {
  /** Loads and stores. */
  MEMORY,
  /** IN and OUT, on a CPU that has them. */
  PORTS
}
