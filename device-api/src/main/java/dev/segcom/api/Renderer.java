package dev.segcom.api;

/**
 * Draws one glass into ARGB pixels without allocating. It belongs to one thread, which may be any.
 */
public interface Renderer {
  /** Returns the pixels in a row. */
  int width();

  /** Returns the rows of pixels. */
  int height();

  /**
   * Draws the glass as it is now, unless this array was the last one drawn and is still right.
   *
   * @param argb at least {@code width() * height()} pixels, row after row
   * @return whether it drew
   */
  boolean render(int[] argb);

  /**
   * Draws the glass as it will be once the liquid crystal has caught up with the present picture.
   */
  void renderSettled(int[] argb);
}
