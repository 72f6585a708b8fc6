package dev.segcom.api;

/** An MPU interface, as the C86 and P/S straps select it. */
public enum Protocol {
  /** Parallel with /RD and /WR: C86 low, P/S high. */
  I8080,
  /** Parallel with E and R/W: C86 high, P/S high. */
  M6800,
  /** SI and SCL, write only: P/S low. */
  SERIAL
}
