package dev.segcom.devices;

import dev.segcom.api.Peripheral;
import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;

/** Makes the edges of each interface, as its timing diagram has them. */
record PinDriver(Rig rig, Protocol protocol) implements Peripheral {
  PinDriver {
    rig.chip.connect(protocol, 0, 0);
    rig.chip.pins().set(Pins.idle(protocol));
  }

  int selected(int a0) {
    return (Pins.idle(protocol) & ~Pins.CS1) | (a0 == 0 ? 0 : Pins.A0);
  }

  @Override
  public void write(int a0, int data) {
    int levels = selected(a0);
    switch (protocol) {
      case I8080 -> rig.pins(levels).pins((levels & ~Pins.WR) | data).pins(levels | data);
      case M6800 -> {
        levels &= ~Pins.RW;
        rig.pins(levels).pins(levels | Pins.E | data).pins(levels | data);
      }
      case SERIAL -> shift(a0, data, 8);
    }
    rig.pins(Pins.idle(protocol));
  }

  /** Clocks in the top bits of a byte, and leaves the chip selected. */
  void shift(int a0, int data, int bits) {
    for (int bit = 0; bit < bits; bit++) {
      int levels = selected(a0) | (data << bit & 0x80);
      rig.pins(levels).pins(levels | Pins.SCL);
    }
  }

  @Override
  public int read(int a0) {
    // /RD falls and E rises: the same pin, turned over.
    rig.pins(selected(a0)).pins(selected(a0) ^ Pins.RD);
    int data = rig.chip.pins().output();
    rig.pins(selected(a0)).pins(Pins.idle(protocol));
    return data;
  }

  @Override
  public void reset() {
    rig.pins(Pins.idle(protocol) & ~Pins.RES).pins(Pins.idle(protocol));
  }
}
