package dev.segcom.api;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable picture of dots that are dark or not. */
public final class Frame {
  private final int width;
  private final int height;
  private final BitSet dots;
  private final boolean indicator;

  /**
   * Makes a picture.
   *
   * @param dots bit {@code y * width + x} is set for a dark dot; it is copied
   * @param indicator whether the static indicator is dark
   */
  public Frame(int width, int height, BitSet dots, boolean indicator) {
    if (width < 1 || height < 1 || dots.length() > Math.multiplyExact(width, height)) {
      throw new IllegalArgumentException("the dots do not fit " + width + " x " + height);
    }
    this.width = width;
    this.height = height;
    this.dots = (BitSet) dots.clone();
    this.indicator = indicator;
  }

  /** Returns the dots in a row. */
  public int width() {
    return width;
  }

  /** Returns the rows. */
  public int height() {
    return height;
  }

  /** Returns whether a dot is dark; (0, 0) is at the top left. */
  public boolean dot(int x, int y) {
    return dots.get(Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width));
  }

  /** Returns whether the static indicator is dark. */
  public boolean indicator() {
    return indicator;
  }

  /** Compares the dots alone, since a picture read from a file has no indicator. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame that
        && width == that.width
        && height == that.height
        && dots.equals(that.dots);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, dots);
  }

  /** Returns a line for each row, with {@code #} for a dark dot and {@code .} for the others. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        text.append(dot(x, y) ? '#' : '.');
      }
      text.append('\n');
    }
    return text.toString();
  }
}
