package dev.segcom.board.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segcom.api.Frame;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Files for the tests. Those under roms/ and symbols/ are what each tool made of tiny.asm, sdas.s
 * or sdcc.c beside them.
 */
final class Samples {
  private Samples() {}

  static Path fixture(String name) {
    return Path.of("src/test/resources/dev/segcom/board/files", name);
  }

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Returns one text in each of the ways that people save it. */
  static Map<String, byte[]> spellings(String text) {
    String crlf = text.replace("\n", "\r\n");
    Map<String, byte[]> all = new LinkedHashMap<>();
    all.put("CRLF", crlf.getBytes(UTF_8));
    all.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
    all.put("UTF-8 with a mark", ("\uFEFF" + text).getBytes(UTF_8));
    all.put("UTF-16LE with a mark", ("\uFEFF" + crlf).getBytes(UTF_16LE));
    all.put("UTF-16BE with a mark", ("\uFEFF" + text).getBytes(UTF_16BE));
    all.put("UTF-16LE", crlf.getBytes(UTF_16LE));
    all.put("UTF-16BE", text.getBytes(UTF_16BE));
    all.put("UTF-32LE", ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")));
    all.put("UTF-32BE", ("\uFEFF" + text).getBytes(Charset.forName("UTF-32BE")));
    all.put("trailing blanks", text.replace("\n", " \t\n").getBytes(UTF_8));
    all.put("no-break spaces", text.replace(' ', '\u00A0').getBytes(UTF_8));
    all.put("Latin-1 no-break spaces", text.replace("\n", "\u00A0\n").getBytes(ISO_8859_1));
    all.put("colours", ("\033[1;32m" + text.replace("\n", "\033[0m\n")).getBytes(UTF_8));
    all.put("no last newline", text.stripTrailing().getBytes(UTF_8));
    all.put("Ctrl-Z", (text.stripTrailing() + "\032\032\032").getBytes(UTF_8));
    return all;
  }

  /** Makes a picture from rows in which # is a dark dot. */
  static Frame frame(String... rows) {
    String all = String.join("", rows);
    BitSet dots = new BitSet();
    for (int i = 0; i < all.length(); i++) {
      dots.set(i, all.charAt(i) == '#');
    }
    return new Frame(rows[0].length(), rows.length, dots, false);
  }
}
