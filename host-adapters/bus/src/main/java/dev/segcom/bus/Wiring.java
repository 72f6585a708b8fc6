package dev.segcom.bus;

import dev.segcom.api.Chip;
import dev.segcom.api.Protocol;
import dev.segcom.api.SegcomException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a chip sits on the CPU's own bus. It is immutable: each method returns a new wiring.
 *
 * <pre>{@code
 * Wiring.in(Space.MEMORY, 11).cs1(Select.of(0xF000, 0x7000))  // commands at 7000h, data at 7800h
 * }</pre>
 */
public final class Wiring {
  private final Space space;
  private final Select command;
  private final Select data;
  private final Select cs1;
  private final Select cs2;
  private final @Nullable Protocol strobes;

  private Wiring(
      Space space,
      Select command,
      Select data,
      Select cs1,
      Select cs2,
      @Nullable Protocol strobes) {
    this.space = space;
    this.command = command;
    this.data = data;
    this.cs1 = cs1;
    this.cs2 = cs2;
    this.strobes = strobes;
  }

  /**
   * A chip at two ports, decoded as {@link Select#port} does.
   *
   * @throws SegcomException if they are the same port, or outside 0 to FFFFh
   */
  public static Wiring ports(int command, int data) {
    return pair(Space.PORTS, Select.port(command, data), Select.port(data, command));
  }

  /**
   * A chip at two memory addresses, with no mirrors.
   *
   * @throws SegcomException if they are the same address
   */
  public static Wiring memory(int command, int data) {
    return pair(Space.MEMORY, Select.address(command), Select.address(data));
  }

  /**
   * A chip with A0 on an address line. Its selects are tied active until {@link #cs1} and {@link
   * #cs2} decode them.
   *
   * @throws SegcomException if the line is outside 0 to 31
   */
  public static Wiring in(Space space, int a0Line) {
    return pair(space, Select.low(a0Line), Select.high(a0Line));
  }

  private static Wiring pair(Space space, Select command, Select data) {
    if (command.matches(data.match)) {
      throw new SegcomException(
          String.format(
              Locale.ROOT, "commands and data are both at %02Xh; A0 must differ", data.match));
    }
    return new Wiring(space, command, data, Select.ALWAYS, Select.ALWAYS, null);
  }

  /** Gives the addresses at which /CS1 is low. */
  public Wiring cs1(Select active) {
    return new Wiring(space, command, data, active, cs2, strobes);
  }

  /** Gives the addresses at which CS2 is high. */
  public Wiring cs2(Select active) {
    return new Wiring(space, command, data, cs1, active, strobes);
  }

  /**
   * Gives the strobes that reach the chip, where the board does not pass on the CPU's own.
   *
   * @throws SegcomException for the serial interface, which takes a {@link LatchWiring}
   */
  public Wiring strobes(Protocol protocol) {
    if (protocol == Protocol.SERIAL) {
      throw new SegcomException(
          "a serial chip cannot sit on the CPU's bus; put its pins on an output latch");
    }
    return new Wiring(space, command, data, cs1, cs2, protocol);
  }

  /** Connects a chip, and returns its places on the bus. */
  List<Tap> connect(Chip chip) {
    if (strobes != null) {
      chip.connect(strobes, 0, 0);
    }
    Select selected = cs1.and(cs2);
    return List.of(
        new Tap.Cycles(space, selected.and(command), chip, 0, strobes),
        new Tap.Cycles(space, selected.and(data), chip, 1, strobes));
  }
}
