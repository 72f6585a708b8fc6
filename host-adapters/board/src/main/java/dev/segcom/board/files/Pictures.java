package dev.segcom.board.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.segcom.api.Frame;
import dev.segcom.api.Renderer;
import dev.segcom.api.SegcomException;
import java.nio.file.Path;

/** Screens as files and as text. A file that cannot be written is a {@link SegcomException}. */
public final class Pictures {
  /** By upper dot + 2 x lower dot. */
  private static final String HALF_BLOCKS = " ▀▄█";

  private Pictures() {}

  /**
   * Reads a plain (P1) or raw (P4) PBM.
   *
   * @throws SegcomException if the file is missing, too large or corrupt
   */
  public static Frame readPbm(Path file) {
    return Pbm.parse(file.toString(), InputFile.bytes(file, Pbm.MAX_FILE));
  }

  /** Writes a plain PBM, in which 1 is a dark dot. */
  public static void writePbm(Path file, Frame frame) {
    OutputFile.write(file, Pbm.format(frame).getBytes(US_ASCII));
  }

  /** Writes the glass as a PNG, as it is once the liquid crystal has settled. */
  public static void writePng(Path file, Renderer renderer) {
    int[] argb = new int[renderer.width() * renderer.height()];
    renderer.renderSettled(argb);
    writePng(file, renderer.width(), renderer.height(), argb);
  }

  /** Writes pixels that are already drawn, row after row, as an opaque PNG. */
  public static void writePng(Path file, int width, int height, int[] argb) {
    OutputFile.write(file, Png.encode(width, height, argb));
  }

  /** Returns a picture in block characters, two rows of dots to a line, with a border. */
  public static String blocks(Frame frame) {
    String edge = "─".repeat(frame.width());
    StringBuilder text = new StringBuilder("┌").append(edge).append("┐\n");
    for (int y = 0; y < frame.height(); y += 2) {
      text.append('│');
      for (int x = 0; x < frame.width(); x++) {
        boolean lower = y + 1 < frame.height() && frame.dot(x, y + 1);
        text.append(HALF_BLOCKS.charAt((frame.dot(x, y) ? 1 : 0) + (lower ? 2 : 0)));
      }
      text.append("│\n");
    }
    return text.append('└').append(edge).append("┘\n").toString();
  }
}
