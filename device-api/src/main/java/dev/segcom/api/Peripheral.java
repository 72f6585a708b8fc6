package dev.segcom.api;

/** A device on an 8-bit bus with one address line. No sequence of cycles throws. */
public interface Peripheral {
  /** What a read gives when nothing drives the bus. Cut to a byte it is FFh, as with pull-ups. */
  int FLOATING = -1;

  /**
   * Performs a write cycle.
   *
   * @param a0 bit 0 is the A0 pin: 0 for a command, 1 for display data
   * @param data the byte, in bits 0 to 7
   */
  void write(int a0, int data);

  /**
   * Performs a read cycle.
   *
   * @param a0 bit 0 is the A0 pin: 0 for the status, 1 for display data
   * @return the byte, or {@link #FLOATING}
   */
  int read(int a0);

  /** Applies a whole reset pulse and waits out the reset time. RAM is kept. */
  void reset();
}
