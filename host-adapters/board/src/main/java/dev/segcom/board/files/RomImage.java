package dev.segcom.board.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.segcom.api.SegcomException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;

/** A program for a 64 KB address space, from a raw binary, Intel HEX or Motorola S-records. */
public final class RomImage {
  static final int ADDRESSES = 0x10000;
  private static final long MAX_FILE = 16 * InputFile.MB;
  private static final int SNIFFED = 4096;
  private static final Set<String> RECORD_EXTENSIONS =
      Set.of("hex", "ihx", "ihex", "s19", "s28", "s37", "s09", "srec", "sre", "mot");
  private static final Set<String> BINARY_EXTENSIONS = Set.of("bin", "rom");

  private final String name;
  private final List<Segment> segments;
  private final boolean raw;
  private final OptionalInt start;

  RomImage(String name, List<Segment> segments, boolean raw, OptionalInt start) {
    this.name = name;
    this.segments = List.copyOf(segments);
    this.raw = raw;
    this.start = start;
  }

  /**
   * Reads a file. Its content tells the format, and its extension where the content is in doubt.
   *
   * @throws SegcomException if it is missing, empty, too large or corrupt
   */
  public static RomImage read(Path file) {
    return of(file.toString(), InputFile.bytes(file, MAX_FILE));
  }

  /**
   * Reads what a file of this name would hold, such as a resource.
   *
   * @throws SegcomException if it is empty, too large or corrupt
   */
  public static RomImage of(String name, byte[] content) {
    if (content.length == 0) {
      throw InputFile.empty(name);
    }
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String magic = new String(content, 0, Math.min(4, content.length), ISO_8859_1);
    if (magic.equals("\177ELF")) {
      throw new SegcomException(name + ": is an ELF file; convert it with objcopy -O ihex");
    }
    InputFile.refuseArchive(name, content);
    if (RECORD_EXTENSIONS.contains(extension)
        || isText(content, BINARY_EXTENSIONS.contains(extension))) {
      return new RecordReader(Lines.of(name, content)).read();
    }
    if (content.length > ADDRESSES) {
      throw new SegcomException(
          name + ": a binary of " + content.length + " bytes is too large; the limit is 64 KB");
    }
    return new RomImage(
        name, List.of(new Segment(0, content.clone(), name)), true, OptionalInt.empty());
  }

  /** Damaged records and assembly sources count as text, so that they never run as code. */
  private static boolean isText(byte[] content, boolean namedBinary) {
    byte[] head = Arrays.copyOf(content, Math.min(content.length, SNIFFED));
    int lineCount = 0;
    long letters = 0;
    long others = 0;
    boolean record = false;
    try (Lines lines = Lines.of("", head)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (RecordReader.looksLikeRecord(line)) {
          if (letters + others == 0) {
            return true;
          }
          record = true;
        }
        for (int i = 0; i < line.length(); i++) {
          char c = line.charAt(i);
          letters += c > ' ' && c <= '~' ? 1 : 0;
          others += (c < ' ' && c != '\t') || c > '~' ? 1 : 0;
        }
        lineCount++;
      }
    } catch (SegcomException onlyBlanks) {
      return false;
    }
    if (record) {
      return others * 8 < letters;
    }
    return !namedBinary && lineCount > 1 && letters >= 16 && others * 32 < letters;
  }

  /** Returns the file's name, for messages. */
  public String name() {
    return name;
  }

  /** Returns whether the file had no addresses. Its one segment is then at 0, or {@link #at}. */
  public boolean isRaw() {
    return raw;
  }

  /** Returns the data in the file's order; never none. Where segments overlap, they agree. */
  public List<Segment> segments() {
    return segments;
  }

  /** Returns the address in the file's start record. Many tools write 0 there for none. */
  public OptionalInt start() {
    return start;
  }

  /**
   * Returns a raw binary placed at an address.
   *
   * @throws SegcomException if it does not fit there, or the file has addresses of its own
   */
  public RomImage at(int address) {
    if (!raw) {
      throw new SegcomException(
          name + ": has addresses of its own; a load address is for a raw binary");
    }
    byte[] bytes = segments.get(0).bytes;
    if (address < 0 || address > ADDRESSES - bytes.length) {
      throw new SegcomException(
          name + ": " + bytes.length + " bytes at " + Numbers.hex(address, 4) + " run past FFFFh");
    }
    return new RomImage(name, List.of(new Segment(address, bytes, name)), true, start);
  }

  /** Bytes at consecutive addresses within 0 to FFFFh: one record, or a whole binary. */
  public static final class Segment {
    private final int address;
    private final byte[] bytes;
    private final String place;

    Segment(int address, byte[] bytes, String place) {
      this.address = address;
      this.bytes = bytes;
      this.place = place;
    }

    /** Returns the address of the first byte. */
    public int address() {
      return address;
    }

    /** Returns a copy of the bytes. */
    public byte[] bytes() {
      return bytes.clone();
    }

    /** Returns {@code game.hex, line 7}, or the name alone for a binary, to open a message with. */
    public String place() {
      return place;
    }
  }
}
