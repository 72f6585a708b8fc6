package dev.segcom.devices;

import dev.segcom.api.Protocol;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Small pieces of text that read the same in every locale. */
final class Words {
  private static final int LONGEST_QUOTE = 40;

  private Words() {}

  /** Returns the form in which names are compared. */
  static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Quotes a user's text, which may be long or hold control characters. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }

  static String list(Collection<String> items) {
    List<String> all = List.copyOf(items);
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String hex(int data) {
    return HexFormat.of().withUpperCase().toHexDigits((byte) data) + "h";
  }

  /** Gives at most two decimals, and k or M for thousands and millions. */
  static String number(double value) {
    double size = Math.abs(value);
    String prefix = size >= 1e6 ? "M" : size >= 1e3 ? "k" : "";
    long hundredths = Math.round(size * 100 / (size >= 1e6 ? 1e6 : size >= 1e3 ? 1e3 : 1));
    StringBuilder text = new StringBuilder(value < 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      text.append('.').append(hundredths / 10 % 10);
    }
    if (hundredths % 10 != 0) {
      text.append(hundredths % 10);
    }
    return text.append(prefix).toString();
  }

  static String volts(double volts) {
    return number(volts) + " V";
  }

  static String protocol(Protocol protocol) {
    return switch (protocol) {
      case I8080 -> "8080";
      case M6800 -> "6800";
      case SERIAL -> "serial";
    };
  }
}
