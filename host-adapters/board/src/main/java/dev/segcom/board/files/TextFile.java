package dev.segcom.board.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segcom.api.SegcomException;
import java.nio.file.Path;
import java.util.Arrays;

/** Small files that are read whole, such as board files. The limit is 1 MB. */
public final class TextFile {
  private TextFile() {}

  /**
   * Reads text in whatever way it was saved. Lines keep their numbers, end in LF, and have no
   * trailing blanks.
   *
   * @throws SegcomException if the file is missing, unreadable, empty or too large
   */
  public static String read(Path file) {
    StringBuilder text = new StringBuilder();
    try (Lines lines = Lines.open(file, InputFile.MB)) {
      for (String line = lines.nextIndented(); line != null; line = lines.nextIndented()) {
        text.append(line.stripTrailing()).append('\n');
      }
    }
    return text.toString();
  }

  /**
   * Reads a file as it is.
   *
   * @throws SegcomException if the file is missing, unreadable, empty or too large
   */
  public static byte[] bytes(Path file) {
    byte[] bytes = InputFile.bytes(file, InputFile.MB);
    if (bytes.length == 0) {
      throw InputFile.empty(file.toString());
    }
    return bytes;
  }

  /** Makes text of any bytes, such as a ROM's console: as UTF-8 if they are that, else Latin-1. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return Arrays.equals(text.getBytes(UTF_8), bytes) ? text : new String(bytes, ISO_8859_1);
  }
}
