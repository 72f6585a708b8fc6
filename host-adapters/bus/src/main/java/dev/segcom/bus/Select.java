package dev.segcom.bus;

import dev.segcom.api.SegcomException;
import java.util.Locale;

/** The addresses at which a select input is active. Lines that it does not look at make mirrors. */
public final class Select {
  /** A pin that is tied active. */
  static final Select ALWAYS = new Select(0, 0);

  /** A pin that is tied inactive. */
  static final Select NEVER = new Select(0, 1);

  final int mask;
  final int match;

  private Select(int mask, int match) {
    this.mask = mask;
    this.match = match;
  }

  /**
   * Active when the lines in a mask have the levels of a match.
   *
   * @throws SegcomException if the match has a bit outside the mask
   */
  public static Select of(int mask, int match) {
    if ((match & ~mask) != 0) {
      throw new SegcomException(
          String.format(
              Locale.ROOT,
              "match %02Xh has bits outside mask %02Xh, so no address would select it",
              match,
              mask));
    }
    return new Select(mask, match);
  }

  /** Active at one address, with every line decoded. */
  public static Select address(int address) {
    return new Select(-1, address);
  }

  /**
   * Active at one port. A number up to FFh decodes the low 8 lines alone, since a Z80 puts a
   * register on the others; a larger one decodes 16.
   *
   * @throws SegcomException if the port is outside 0 to FFFFh
   */
  public static Select port(int port) {
    return port(port, port);
  }

  /** Decodes a port on as many lines as it and its neighbour need. */
  static Select port(int port, int neighbour) {
    if (port < 0 || port > 0xFFFF) {
      throw new SegcomException(String.format(Locale.ROOT, "port %Xh is outside 0 to FFFFh", port));
    }
    return new Select((port | neighbour) > 0xFF ? 0xFFFF : 0xFF, port);
  }

  /**
   * Active while one address line is high, as CS2 is when wired straight to it.
   *
   * @throws SegcomException if the line is outside 0 to 31
   */
  public static Select high(int line) {
    return new Select(bit(line), bit(line));
  }

  /**
   * Active while one address line is low, as /CS1 is when wired straight to it.
   *
   * @throws SegcomException if the line is outside 0 to 31
   */
  public static Select low(int line) {
    return new Select(bit(line), 0);
  }

  private static int bit(int line) {
    if (line < 0 || line >= Integer.SIZE) {
      throw new SegcomException("address line " + line + " is outside 0 to 31");
    }
    return 1 << line;
  }

  /** Returns the select that is active where this and another both are. */
  Select and(Select other) {
    boolean disagree = ((match ^ other.match) & mask & other.mask) != 0;
    return disagree || isNever() || other.isNever()
        ? NEVER
        : new Select(mask | other.mask, match | other.match);
  }

  /** Returns whether it is active at an address. */
  boolean matches(int address) {
    return (address & mask) == match;
  }

  /** Returns the narrowest select that is active wherever this or another is. */
  Select cover(Select other) {
    if (isNever() || other.isNever()) {
      return isNever() ? other : this;
    }
    int agreed = mask & other.mask & ~(match ^ other.match);
    return new Select(agreed, match & agreed);
  }

  private boolean isNever() {
    return !matches(match);
  }
}
