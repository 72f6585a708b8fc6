package dev.segcom.api;

import java.util.Locale;

/**
 * The colours of a kind of glass, as ARGB.
 *
 * @param background between and around the dots
 * @param off a dot with no drive
 * @param on a fully driven dot
 */
public record Palette(int background, int off, int on) {
  /** STN with a yellow-green backlight. */
  public static final Palette YELLOW_GREEN = new Palette(0xFFA9C23F, 0xFFA1BA3B, 0xFF1C2B1A);

  /** Negative STN: white dots on blue. */
  public static final Palette BLUE = new Palette(0xFF1E3FD0, 0xFF1B38C0, 0xFFE6F0FF);

  /** FSTN: black dots on grey. */
  public static final Palette GREY = new Palette(0xFFC3C9C2, 0xFFBAC0B9, 0xFF1A1D22);

  /**
   * Finds {@code yellow-green}, {@code blue} or {@code grey}.
   *
   * @throws SegcomException for any other name
   */
  public static Palette named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "yellow-green" -> YELLOW_GREEN;
      case "blue" -> BLUE;
      case "grey", "gray" -> GREY;
      default ->
          throw new SegcomException(
              "unknown palette '" + name + "'; the palettes are yellow-green, blue and grey");
    };
  }
}
