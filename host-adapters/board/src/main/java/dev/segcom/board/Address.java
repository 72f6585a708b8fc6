package dev.segcom.board;

import dev.segcom.bus.Select;
import dev.segcom.bus.Space;
import java.util.HexFormat;

/** Where something answers: in a space, when the lines in a mask equal a match. */
record Address(Space space, int mask, int match) {
  static final int MAX = 0xFFFF;

  static String hex(long value) {
    return HexFormat.of().withUpperCase().toHexDigits(value, value > MAX ? 8 : 4) + "h";
  }

  boolean matches(int address) {
    return (address & mask) == match;
  }

  boolean overlaps(Address other) {
    return space == other.space && ((match ^ other.match) & mask & other.mask) == 0;
  }

  Select select() {
    return Select.of(mask, match);
  }
}
