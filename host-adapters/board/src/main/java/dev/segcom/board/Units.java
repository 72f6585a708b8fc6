package dev.segcom.board;

import dev.segcom.api.SegcomException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Voltages and times as people write them. The caller adds the place to a message. */
public final class Units {
  private static final String DECIMAL = "(\\d{1,12}(?:\\.\\d{0,18})?|\\.\\d{1,18})\\s*";
  private static final Pattern VOLTS = Pattern.compile(DECIMAL + "v?");
  private static final Pattern TIME = Pattern.compile(DECIMAL + "(s|ms|[uµμ]s)");
  private static final BigDecimal LONGEST_NANOS = BigDecimal.ONE.scaleByPowerOfTen(18);

  private Units() {}

  /**
   * Reads {@code 9}, {@code 8.5} or {@code 8.5V}.
   *
   * @throws SegcomException for anything else
   */
  public static double volts(String text) {
    Matcher volts = VOLTS.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!volts.matches()) {
      throw new SegcomException("'" + text + "' is not a voltage; write 9 or 8.5V");
    }
    return Double.parseDouble(volts.group(1));
  }

  /**
   * Reads {@code 1.5s}, {@code 60ms} or {@code 200us}.
   *
   * @throws SegcomException for anything else, or more than 30 years
   */
  public static Duration time(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (time.matches()) {
      int digits = time.group(2).equals("s") ? 9 : time.group(2).equals("ms") ? 6 : 3;
      BigDecimal nanos = new BigDecimal(time.group(1)).scaleByPowerOfTen(digits);
      if (nanos.compareTo(LONGEST_NANOS) <= 0) {
        return Duration.ofNanos(nanos.longValue());
      }
    }
    throw new SegcomException("'" + text + "' is not a time; write 1.5s, 60ms or 200us");
  }
}
