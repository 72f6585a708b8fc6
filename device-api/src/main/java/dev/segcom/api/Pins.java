package dev.segcom.api;

/**
 * The MPU interface pins of a chip, as bits of an int in which 1 is a high level.
 *
 * <p>A parallel write takes the data and A0 that stood until its strobe ended. The serial interface
 * takes SI and A0 as they are when SCL has risen.
 */
public interface Pins {
  /** D0 to D7. */
  int DATA = 0xFF;

  /** The serial clock, on D6. */
  int SCL = 1 << 6;

  /** The serial input, on D7. */
  int SI = 1 << 7;

  /** Low for a command or the status, high for display data. */
  int A0 = 1 << 8;

  /** /RD of the 8080 interface, active low. */
  int RD = 1 << 9;

  /** E of the 6800 interface, active high: the same pin as /RD. */
  int E = RD;

  /** /WR of the 8080 interface, active low. */
  int WR = 1 << 10;

  /** R/W of the 6800 interface, high to read: the same pin as /WR. */
  int RW = WR;

  /** /CS1, active low. */
  int CS1 = 1 << 11;

  /** CS2, active high. */
  int CS2 = 1 << 12;

  /** /RES, active low: the chip stays in reset for as long as it is low. */
  int RES = 1 << 13;

  /** Returns the levels of a quiet bus, with the chip deselected through /CS1. */
  static int idle(Protocol protocol) {
    return CS1 | CS2 | RES | WR | (protocol == Protocol.M6800 ? 0 : RD);
  }

  /** Sets all the pins at once. The first call gives the levels at power-on, and has no edge. */
  void set(int levels);

  /** Returns the levels last set, or {@link #idle} ones. */
  int levels();

  /** Returns the byte that the chip drives on D0 to D7, or {@link Peripheral#FLOATING}. */
  int output();
}
