package dev.segcom.roms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.segcom.api.Frame;
import dev.segcom.api.Lcd;
import dev.segcom.api.Look;
import dev.segcom.api.Palette;
import dev.segcom.api.Renderer;
import java.util.Arrays;
import java.util.BitSet;

/** Follows the glass as a host's window does, redrawing only when the chips say that it changed. */
final class Window {
  private static final Palette PALETTE = Palette.GREY;

  private final Lcd lcd;
  private final Renderer renderer;
  private final int[] pixels;
  private final Renderer glass;
  private final int[] glassPixels;
  private Frame last;

  Window(Lcd lcd) {
    this.lcd = lcd;
    renderer = lcd.renderer(Look.exact(PALETTE));
    pixels = new int[renderer.width() * renderer.height()];
    renderer.render(pixels);
    glass = lcd.renderer(Look.glass(PALETTE, 1));
    glassPixels = new int[glass.width() * glass.height()];
    last = lcd.frame();
  }

  /** Returns the picture that the chips drive, and fails if the window has missed a change. */
  Frame frame() {
    Frame frame = lcd.frame();
    if (renderer.render(pixels) || !frame.equals(last)) {
      BitSet dots = new BitSet();
      for (int i = 0; i < pixels.length; i++) {
        dots.set(i, pixels[i] == PALETTE.on());
      }
      assertEquals(frame, new Frame(frame.width(), frame.height(), dots, false), "the window");
    }
    last = frame;
    return frame;
  }

  /** Returns a hash of the glass as a person sees it, with the indicator in its margin. */
  int look() {
    glass.render(glassPixels);
    return Arrays.hashCode(glassPixels);
  }
}
