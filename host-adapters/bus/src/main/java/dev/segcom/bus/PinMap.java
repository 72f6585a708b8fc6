package dev.segcom.bus;

import dev.segcom.api.SegcomException;
import java.util.List;

/** The wires between the eight bits of a port and the pins of a chip. */
final class PinMap {
  private static final List<String> CONTROL_PINS =
      List.of("A0", "/RD (E)", "/WR (R/W)", "/CS1", "CS2", "/RES");

  private final int[] pinsOfBit = new int[Byte.SIZE];
  private final int pins;

  /** With no wires given, bit n goes to Dn. */
  PinMap(int[] wires, int allowed) {
    if (wires.length > Byte.SIZE) {
      throw new SegcomException("a port has 8 bits, but pins are given for " + wires.length);
    }
    int seen = 0;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      int wire = bit < wires.length ? wires[bit] : 0;
      pinsOfBit[bit] = wires.length == 0 ? 1 << bit : wire;
      if ((wire & ~allowed) != 0) {
        throw new SegcomException(
            "bit " + bit + " of this port cannot be wired to " + name(wire & ~allowed));
      }
      requireApart(seen, pinsOfBit[bit]);
      seen |= pinsOfBit[bit];
    }
    pins = seen;
  }

  static void requireApart(int some, int others) {
    if ((some & others) != 0) {
      throw new SegcomException("two bits are wired to " + name(some & others));
    }
  }

  private static String name(int pins) {
    int pin = Integer.numberOfTrailingZeros(pins);
    if (pin < Byte.SIZE) {
      return "D" + pin + (pin == 6 ? " (SCL)" : pin == 7 ? " (SI)" : "");
    }
    int control = pin - Byte.SIZE;
    return control < CONTROL_PINS.size() ? CONTROL_PINS.get(control) : "a pin that does not exist";
  }

  /** Returns every pin that has a wire. */
  int pins() {
    return pins;
  }

  /** Returns the levels that a byte puts on the pins. */
  int levels(int data) {
    int levels = 0;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      levels |= pinsOfBit[bit] & -(data >> bit & 1);
    }
    return levels;
  }

  /** Returns the byte that some levels make; a bit with no wire is pulled up. */
  int data(int levels) {
    int data = 0;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      if ((pinsOfBit[bit] & ~levels) == 0) {
        data |= 1 << bit;
      }
    }
    return data;
  }
}
