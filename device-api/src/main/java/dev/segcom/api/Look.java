package dev.segcom.api;

/** How a {@link Renderer} draws the glass. */
public final class Look {
  private static final int MAX_SCALE = 32;

  private final Palette palette;
  private final int scale;
  private final boolean exact;
  private final boolean margin;

  private Look(Palette palette, int scale, boolean exact, boolean margin) {
    if (scale < 1 || scale > MAX_SCALE) {
      throw new SegcomException("a scale of " + scale + " is outside 1 to " + MAX_SCALE);
    }
    this.palette = palette;
    this.scale = scale;
    this.exact = exact;
    this.margin = margin;
  }

  /**
   * What a person would see: darkness follows the voltage and the response time, and a margin holds
   * the static indicator.
   *
   * @param scale pixels for each dot, 1 to 32; from 3 up there are gaps between the dots
   */
  public static Look glass(Palette palette, int scale) {
    return new Look(palette, scale, false, true);
  }

  /** {@link Lcd#frame} in the palette's off and on colours, a pixel for each dot. */
  public static Look exact(Palette palette) {
    return new Look(palette, 1, true, false);
  }

  /** Returns this look with the dots alone, for a host that draws its own surround. */
  public Look withoutMargin() {
    return new Look(palette, scale, exact, false);
  }

  /** Returns this look at another scale. */
  public Look withScale(int pixels) {
    return new Look(palette, pixels, exact, margin);
  }

  /** Returns the colours. */
  public Palette palette() {
    return palette;
  }

  /** Returns the pixels for each dot. The whole picture grows in proportion to it. */
  public int scale() {
    return scale;
  }

  /** Returns whether the voltage and the response time are left out. */
  public boolean isExact() {
    return exact;
  }

  /** Returns whether a margin surrounds the dots. */
  public boolean hasMargin() {
    return margin;
  }
}
