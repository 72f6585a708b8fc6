package dev.segcom.devices;

import java.util.Arrays;

/**
 * Draws a pixel for each dot, in one pass over the whole picture. The JIT compiler makes vector
 * code only of a loop with one index, and a row is too short to repay such a loop's start and end.
 */
final class FlatPainter {
  private final Scan scan;
  private final int width;

  /** For each pixel, the word that holds its dot, and the dot's bit in that word. */
  private final int[] words;

  private final int[] bits;

  FlatPainter(Scan scan) {
    this.scan = scan;
    width = scan.glass.width();
    words = new int[width * scan.glass.height()];
    bits = new int[words.length];
  }

  void paint(int[] argb, int undriven, int off, int on) {
    boolean plainRows = false;
    for (Glass.Run run : scan.glass.runs) {
      plainRows |= lay(run);
    }
    expand(words, bits, argb, off, on);
    for (int i = 0; plainRows && i < scan.glass.runs.length; i++) {
      paintPlainRows(scan.glass.runs[i], argb, undriven, off, on);
    }
  }

  /** Returns whether some row shows no RAM line. */
  private boolean lay(Glass.Run run) {
    boolean plainRows = false;
    int length = run.to() - run.from();
    for (int y = 0, at = run.from(); at < words.length; y++, at += width) {
      int line = scan.line(run.chip(), y);
      if (line < 0) {
        plainRows = true;
      } else {
        System.arraycopy(scan.words(run.chip(), line), run.from(), words, at, length);
        if (bits[at] != 1 << line) {
          Arrays.fill(bits, at, at + length, 1 << line);
        }
      }
    }
    return plainRows;
  }

  private static void expand(int[] words, int[] bits, int[] argb, int off, int on) {
    for (int i = 0; i < words.length; i++) {
      argb[i] = off ^ ((off ^ on) & (-(words[i] & bits[i]) >> 31));
    }
  }

  private void paintPlainRows(Glass.Run run, int[] argb, int undriven, int off, int on) {
    for (int y = 0; y < scan.glass.height(); y++) {
      int line = scan.line(run.chip(), y);
      if (line < 0 && scan.glass.meets(run.chip(), y)) {
        int colour = Scan.plain(line, undriven, off, on);
        Arrays.fill(argb, y * width + run.from(), y * width + run.to(), colour);
      }
    }
  }
}
