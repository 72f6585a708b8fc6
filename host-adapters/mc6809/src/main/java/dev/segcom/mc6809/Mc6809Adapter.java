package dev.segcom.mc6809;

import dev.segcom.api.Protocol;
import dev.segcom.api.SegcomException;
import dev.segcom.bus.Decoder;
import dev.segcom.bus.LcdBus;

/** A host's bus with an LCD in front of it, strobed by E and R/W. It knows no core. */
public final class Mc6809Adapter implements Mc6809Bus {
  private static final long NANOS_IN_HALF_A_SECOND = 500_000_000;

  private final Mc6809Bus host;
  private Decoder lcd = LcdBus.builder().build().memory();

  /** Starts with no LCD, so that the CPU, and an LCD that follows its clock, can be made first. */
  public Mc6809Adapter(Mc6809Bus host) {
    this.host = host;
  }

  /**
   * Wires an LCD to the bus, in place of any earlier one.
   *
   * @param hertz the frequency of E, for the timing checks; 0 if unknown
   * @return this adapter
   * @throws SegcomException if something is wired to ports
   */
  public Mc6809Adapter attach(LcdBus bus, long hertz) {
    if (!bus.ports().isEmpty()) {
      throw new SegcomException("the 6809 has no ports; wire the LCD in memory space");
    }
    int highNanos = hertz > 0 ? (int) (NANOS_IN_HALF_A_SECOND / hertz) : 0;
    lcd = bus.memory();
    lcd.connect(Protocol.M6800, highNanos, highNanos);
    return this;
  }

  @Override
  public int read(int address) {
    int data = lcd.read(address);
    return data >= 0 ? data : host.read(address);
  }

  @Override
  public void write(int address, int data) {
    if (!lcd.write(address, data)) {
      host.write(address, data);
    }
  }

  @Override
  public void acknowledge(int vector) {
    host.acknowledge(vector);
  }
}
