package dev.segcom.z80;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.IMemory;
import com.codingrodent.microprocessor.Z80.Z80Core;
import dev.segcom.api.Protocol;
import dev.segcom.bus.Decoder;
import dev.segcom.bus.LcdBus;

/**
 * Puts an LCD in front of a host's own memory and ports, with no time keeping.
 *
 * <p>The LCD sees the core's cycles as they come: OUTI and its kin put B on the high address lines
 * before counting it down, and a pushed word arrives low byte first. {@link TimedZ80} mends both.
 */
public final class Z80Adapter {
  private Z80Adapter() {}

  /** Stands in for {@code new Z80Core(memory, ports)}. */
  public static Z80Core core(IMemory memory, IBaseDevice ports, LcdBus bus) {
    return new Z80Core(memory(memory, bus), ports(ports, bus));
  }

  /** Returns the host's memory with the LCD in it; the very same object if none is mapped there. */
  public static IMemory memory(IMemory host, LcdBus bus) {
    bus.memory().connect(Protocol.I8080, 0, 0);
    return bus.memory().isEmpty() ? host : new MappedMemory(host, bus.memory());
  }

  /** Returns the host's ports with the LCD among them; the very same object if none is there. */
  public static IBaseDevice ports(IBaseDevice host, LcdBus bus) {
    bus.ports().connect(Protocol.I8080, 0, 0);
    return bus.ports().isEmpty() ? host : new MappedPorts(host, bus.ports());
  }

  /** The host's ports behind the LCD's. */
  private static final class MappedPorts implements IBaseDevice {
    private final IBaseDevice host;
    private final OutOfLine lcd;

    MappedPorts(IBaseDevice host, Decoder lcd) {
      this.host = host;
      this.lcd = new OutOfLine(lcd);
    }

    @Override
    public int IORead(int address) {
      int data = lcd.read(address);
      return data >= 0 ? data : host.IORead(address) & 0xFF;
    }

    @Override
    public void IOWrite(int address, int data) {
      if (!lcd.write(address, data)) {
        host.IOWrite(address, data);
      }
    }
  }
}
