package dev.segcom.board.files;

import dev.segcom.api.SegcomException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as programmers write them. The caller adds the place to a message. */
public final class Numbers {
  private static final long MAX_HERTZ = 1_000_000_000;

  private Numbers() {}

  /**
   * Reads a whole number that is not negative: {@code 16}, {@code 0x10}, {@code $10} or {@code
   * 10h}. Underscores may group the digits.
   *
   * @throws SegcomException for anything else
   */
  public static long parse(String text) {
    long value = parse(tidy(text), 10);
    if (value < 0) {
      throw new SegcomException(
          Lines.quote(text) + " is not a number from 0 to 2^63 - 1; write 16, 0x10, $10 or 10h");
    }
    return value;
  }

  /** Returns a number that is marked as hex or else is in the given radix; -1 if it is none. */
  static long parse(String text, int radix) {
    int end = text.length();
    if (text.startsWith("0x") || text.startsWith("0X")) {
      return digits(text, 2, end, 16);
    }
    if (text.startsWith("$")) {
      return digits(text, 1, end, 16);
    }
    if (text.endsWith("h") || text.endsWith("H")) {
      return digits(text, 0, end - 1, 16);
    }
    return digits(text, 0, end, radix);
  }

  /** Returns the value of bare ASCII digits; -1 for none, any other character, or an overflow. */
  static long digits(String text, int from, int to, int radix) {
    long most = Long.MAX_VALUE / radix;
    long value = from < to ? 0 : -1;
    for (int i = from; i < to && value >= 0; i++) {
      char c = text.charAt(i);
      int digit = c < 0x80 ? Character.digit(c, radix) : -1;
      value = digit < 0 || value > most ? -1 : value * radix + digit;
    }
    return Math.max(value, -1);
  }

  /**
   * Reads a frequency to the nearest hertz: {@code 4MHz}, {@code 3.6864 MHz}, {@code 500k} or
   * {@code 4000000}, in any letter case.
   *
   * @throws SegcomException for anything else, or outside 1 Hz to 1 GHz
   */
  public static long hertz(String text) {
    String number = tidy(text).toLowerCase(Locale.ROOT);
    number = number.endsWith("hz") ? number.substring(0, number.length() - 2) : number;
    int prefix = number.isEmpty() ? 0 : "kmg".indexOf(number.charAt(number.length() - 1)) + 1;
    number = number.substring(0, number.length() - Integer.signum(prefix)).strip();
    if (!number.matches("(\\d{1,18}(\\.\\d{0,18})?|\\.\\d{1,18})(e\\d)?")) {
      throw new SegcomException(
          Lines.quote(text) + " is not a frequency; write 4MHz, 3.6864MHz, 500kHz or 4000000");
    }
    BigDecimal hertz = new BigDecimal(number).scaleByPowerOfTen(3 * prefix);
    if (hertz.compareTo(BigDecimal.ONE) < 0 || hertz.compareTo(BigDecimal.valueOf(MAX_HERTZ)) > 0) {
      throw new SegcomException(
          "a frequency of " + Lines.quote(text) + " is outside 1 Hz to 1 GHz");
    }
    return hertz.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  private static String tidy(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').replace("_", "").strip();
  }

  /** Writes an address or a byte as a message shows it. */
  static String hex(long value, int digits) {
    return String.format(Locale.ROOT, digits == 2 ? "%02Xh" : "%04Xh", value);
  }
}
