package dev.segcom.board.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.segcom.api.Frame;
import dev.segcom.api.SegcomException;
import java.util.BitSet;

/** The portable bitmap format: plain P1 both ways, and raw P4 as image editors save it. */
final class Pbm {
  static final long MAX_FILE = 16 * InputFile.MB;
  private static final int MAX_SIDE = 4096;
  private static final int MAX_LINE = 70;

  private final Lines lines;
  private String line = "";
  private int column;

  private Pbm(Lines lines) {
    this.lines = lines;
  }

  static String format(Frame frame) {
    StringBuilder text = new StringBuilder("P1\n");
    text.append(frame.width()).append(' ').append(frame.height()).append('\n');
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 1; x <= frame.width(); x++) {
        text.append(frame.dot(x - 1, y) ? '1' : '0');
        if (x % MAX_LINE == 0 || x == frame.width()) {
          text.append('\n');
        }
      }
    }
    return text.toString();
  }

  static Frame parse(String name, byte[] content) {
    boolean raw = content.length > 2 && content[0] == 'P' && content[1] == '4';
    return raw ? raw(name, content) : new Pbm(Lines.of(name, content)).plain();
  }

  private Frame plain() {
    String magic = word();
    if (!magic.equalsIgnoreCase("P1")) {
      throw lines.error("a PBM picture starts with P1 or P4, not " + Lines.quote(magic));
    }
    int width = side(word(), lines.place());
    int height = side(word(), lines.place());
    BitSet dots = new BitSet();
    for (int i = 0; i < width * height; i++) {
      if (!skipBlanks()) {
        throw lines.error("the picture is cut off after " + i + " of " + width * height + " dots");
      }
      char dot = line.charAt(column++);
      if (dot != '0' && dot != '1') {
        throw lines.error("a dot is 0 or 1, not " + Lines.quote(String.valueOf(dot)));
      }
      dots.set(i, dot == '1');
    }
    if (skipBlanks()) {
      throw lines.error("there is more than the " + width + " x " + height + " dots of the header");
    }
    return new Frame(width, height, dots, false);
  }

  /** Moves past blanks and comments, and returns whether anything is left. */
  private boolean skipBlanks() {
    while (true) {
      while (column < line.length() && line.charAt(column) <= ' ') {
        column++;
      }
      if (column < line.length() && line.charAt(column) != '#') {
        return true;
      }
      String next = lines.next();
      if (next == null) {
        return false;
      }
      line = next;
      column = 0;
    }
  }

  private String word() {
    if (!skipBlanks()) {
      throw lines.error("the picture is cut off in its header");
    }
    int from = column;
    while (column < line.length() && line.charAt(column) > ' ' && line.charAt(column) != '#') {
      column++;
    }
    return line.substring(from, column);
  }

  private static int side(String word, String place) {
    long side = Numbers.digits(word, 0, word.length(), 10);
    if (side < 1 || side > MAX_SIDE) {
      throw new SegcomException(
          place + ": a width or height is 1 to " + MAX_SIDE + ", not " + Lines.quote(word));
    }
    return (int) side;
  }

  private static Frame raw(String name, byte[] content) {
    int[] sides = new int[2];
    int at = 2;
    for (int i = 0; i < sides.length; i++) {
      for (boolean comment = false; at < content.length; at++) {
        comment = content[at] == '#' || (comment && content[at] != '\n' && content[at] != '\r');
        if (!comment && content[at] > ' ') {
          break;
        }
      }
      int from = at;
      while (at < content.length && content[at] > ' ' && content[at] != '#') {
        at++;
      }
      sides[i] = side(new String(content, from, at - from, ISO_8859_1), name);
    }
    int width = sides[0];
    int stride = (width + 7) / 8;
    int first = at + 1;
    if (content.length - first < stride * sides[1]) {
      throw new SegcomException(name + ": the picture is cut off");
    }
    BitSet dots = new BitSet();
    for (int y = 0; y < sides[1]; y++) {
      for (int x = 0; x < width; x++) {
        dots.set(y * width + x, (content[first + y * stride + x / 8] << x % 8 & 0x80) != 0);
      }
    }
    return new Frame(width, sides[1], dots, false);
  }
}
