package dev.segcom.board.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.segcom.api.SegcomException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Opens files to read, and says in plain words why that failed. Pipes are files too. */
final class InputFile {
  static final long MB = 1 << 20;
  static final long GB = 1 << 30;

  private InputFile() {}

  static InputStream open(Path file, long limit) {
    try {
      if (Files.isDirectory(file)) {
        throw new SegcomException(file + ": is a folder, not a file");
      }
      if (Files.isRegularFile(file) && Files.size(file) > limit) {
        throw tooLarge(file.toString(), limit);
      }
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  static byte[] bytes(Path file, long limit) {
    try (InputStream in = open(file, limit)) {
      byte[] bytes = in.readNBytes(Math.toIntExact(limit + 1));
      if (bytes.length > limit) {
        throw tooLarge(file.toString(), limit);
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Names a packed file for what it is, where it would be taken for damaged text or for code. */
  static void refuseArchive(String name, byte[] head) {
    String magic = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
    if (magic.equals("PK\3\4") && name.toLowerCase(Locale.ROOT).endsWith(".sr")) {
      throw new SegcomException(
          name + ": is a sigrok session; convert it with sigrok-cli -i FILE -O vcd -o capture.vcd");
    }
    if (magic.equals("PK\3\4") || (magic.startsWith("\37\213\10") && isNamedGzip(name))) {
      throw new SegcomException(name + ": is a compressed archive; unpack it first");
    }
  }

  /** The three bytes that mark gzip are also code that a Z80 could run. */
  private static boolean isNamedGzip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith("gz");
  }

  static SegcomException empty(String name) {
    return new SegcomException(name + ": the file is empty");
  }

  static SegcomException tooLarge(String name, long limit) {
    String size = limit >= GB ? limit / GB + " GB" : limit / MB + " MB";
    return new SegcomException(name + ": the file is too large; the limit is " + size);
  }

  static SegcomException unreadable(String name, IOException e) {
    String cause = e instanceof NoSuchFileException ? "no such file" : "cannot read: " + reason(e);
    return new SegcomException(name + ": " + cause, e);
  }

  /** The JDK's messages often hold only the path. */
  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error");
  }
}
