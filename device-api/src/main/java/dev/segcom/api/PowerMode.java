package dev.segcom.api;

/** How much of a chip is running. */
public enum PowerMode {
  /** Everything that is switched on runs. */
  NORMAL,
  /** Only the oscillator and the static indicator run. */
  STANDBY,
  /** Only the MPU interface works. */
  SLEEP
}
