package dev.segcom.board.roms;

import static dev.segcom.board.text.Digits.hex;

import dev.segcom.api.SegcomException;
import dev.segcom.api.internal.Words;
import dev.segcom.board.text.Digits;
import dev.segcom.board.text.Lines;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What the formats of records share: the lines, the hex digits, and the memory that they fill. */
final class Records {
  private final Lines lines;
  private final List<Image.Piece> segments = new ArrayList<>();
  private final byte[] memory = new byte[Image.ADDRESSES];
  private final int[] lineOf = new int[Image.ADDRESSES];
  private OptionalInt start = OptionalInt.empty();
  private long endLine;
  private boolean complete;

  Records(Lines lines) {
    this.lines = lines;
  }

  static boolean looksLikeRecord(String line) {
    return line.length() >= 10
        && ":Ss".indexOf(line.charAt(0)) >= 0
        && Digits.of(line, 1, 10, 16) >= 0;
  }

  Image read(List<RecordFormat> formats) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String record = withoutComment(line);
      boolean leftover = endLine > 0 && (lines.sawCtrlZ() || !looksLikeRecord(record));
      if (record.isEmpty() || leftover) {
        continue;
      }
      formatOf(record, line, formats).read(record);
    }
    if (segments.isEmpty()) {
      throw new SegcomException(lines.name() + ": the file is empty: it has no data records");
    }
    List<String> warnings =
        complete || endLine > 0
            ? List.of()
            : List.of(lines.place() + ": the end record is missing, so the file may be cut off");
    return new Image(lines.name(), segments, false, start, warnings);
  }

  private RecordFormat formatOf(String record, String line, List<RecordFormat> formats) {
    for (RecordFormat format : formats) {
      if (format.marks(record)) {
        return format;
      }
    }
    throw lines.error(
        Words.quote(line)
            + " is not an Intel HEX record or an S-record"
            + (segments.isEmpty() ? "; assemble a source first, and name a binary .bin" : ""));
  }

  private static String withoutComment(String line) {
    for (int i = 0; i < line.length(); i++) {
      char each = line.charAt(i);
      if (each == ';' || each == '#' || (each == '/' && line.startsWith("//", i))) {
        return line.substring(0, i).strip();
      }
    }
    return line;
  }

  /** Returns the bytes of a record that has {@code uncounted} more than its first byte says. */
  byte[] decode(String record, int from, int uncounted) {
    for (int i = from; i < record.length(); i++) {
      if (!HexFormat.isHexDigit(record.charAt(i))) {
        throw lines.error(
            Words.quote(record.substring(i, i + 1))
                + " in column "
                + (i + 1)
                + " is not a hex digit");
      }
    }
    int digits = record.length() - from;
    if (digits < 2) {
      throw lines.error("the record is cut off before its length");
    }
    int due = 2 * (HexFormat.fromHexDigits(record, from, from + 2) + uncounted);
    if (digits != due) {
      throw lines.error(
          (digits < due ? "the record is cut off" : "the record is too long")
              + (": its length calls for " + due + " hex digits, not " + digits));
    }
    return HexFormat.of().parseHex(record.substring(from));
  }

  static int sum(byte[] bytes) {
    int sum = 0;
    for (byte each : bytes) {
      sum += each;
    }
    return sum & 0xFF;
  }

  /** Refuses a record whose bytes, the checksum among them, do not add up to this sum. */
  void checksum(byte[] bytes, int sum, String advice) {
    int excess = sum(bytes) - sum;
    if (excess != 0) {
      int found = bytes[bytes.length - 1] & 0xFF;
      throw lines.error(
          ("bad checksum " + hex(found, 2))
              + ("; the record's bytes give " + hex((found - excess) & 0xFF, 2) + advice));
    }
  }

  static long number(byte[] bytes, int from, int count) {
    long value = 0;
    for (int i = from; i < from + count; i++) {
      value = value << 8 | (bytes[i] & 0xFF);
    }
    return value;
  }

  void start(long address) {
    start = address < Image.ADDRESSES ? OptionalInt.of((int) address) : OptionalInt.empty();
  }

  void store(long address, byte[] data) {
    if (data.length == 0) {
      return;
    }
    if (endLine > 0) {
      throw lines.error(
          "data follows the end record of line "
              + endLine
              + "; remove that line to load both parts");
    }
    if (address >= Image.ADDRESSES && isErased(data)) {
      return; // the unused rest of a larger EPROM
    }
    if (address + data.length > Image.ADDRESSES) {
      String first = hex(Math.max(address, Image.ADDRESSES), 4);
      throw lines.error("data at " + first + " is outside the board's memory, which ends by FFFFh");
    }
    boolean fresh = false;
    for (int i = 0; i < data.length; i++) {
      int at = (int) address + i;
      if (lineOf[at] == 0) {
        fresh = true;
        memory[at] = data[i];
        lineOf[at] = (int) lines.number();
      } else if (memory[at] != data[i]) {
        throw lines.error(
            "the data at " + hex(at, 4) + " overlaps different data from line " + lineOf[at]);
      }
    }
    if (fresh) {
      segments.add(new Image.Piece((int) address, data, lines.place()));
    }
  }

  private static boolean isErased(byte[] data) {
    return IntStream.range(0, data.length).allMatch(i -> data[i] == (byte) 0xFF);
  }

  boolean hasStart() {
    return start.isPresent();
  }

  /** Says whether the file is whole if no more follows, though it has no end record. */
  void mayEndHere(boolean whole) {
    complete = whole;
  }

  void end() {
    endLine = lines.number();
  }

  SegcomException error(String cause) {
    return lines.error(cause);
  }
}
