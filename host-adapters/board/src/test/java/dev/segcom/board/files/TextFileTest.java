package dev.segcom.board.files;
import static dev.segcom.board.files.Samples.fixture;
import static dev.segcom.board.files.Samples.frame;
import static dev.segcom.board.files.Samples.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.segcom.api.BusCycle;
import dev.segcom.api.Chip;
import dev.segcom.api.Finding;
import dev.segcom.api.Frame;
import dev.segcom.api.Lcd;
import dev.segcom.api.Pins;
import dev.segcom.api.Protocol;
import dev.segcom.api.Renderer;
import dev.segcom.api.SegcomException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
class TextFileTest {
  @TempDir Path folder;

  @Test
  void everyWayOfSavingGivesTheSameLines() throws IOException {
    String text = "cpu = \"z80\"\n\n  # 2 \u00B5s\nclock = 4\n";
    for (Map.Entry<String, byte[]> saved : Samples.spellings(text).entrySet()) {
      Path file = Files.write(folder.resolve("a b.TOML"), saved.getValue());
      assertThat(TextFile.read(file)).as(saved.getKey()).isEqualTo(text);
    }
  }

  @Test
  void legacyCodePageInCommentSpoilsNoOtherLine() throws IOException {
    byte[] saved = "# \u8868\u793A\nx = 1\n".getBytes(Charset.forName("Shift_JIS"));
    assertThat(TextFile.read(Files.write(folder.resolve("f"), saved))).endsWith("\nx = 1\n").hasLineCount(2);
  }

  @Test
  void lineEndsAreWholeWhereverTheBufferEnds() throws IOException {
    // Three characters a line, so that some CR is the last of a buffer whose size is a power of 2.
    assertThat(TextFile.read(write(folder, "f", "x\r\n".repeat(70_000)))).isEqualTo("x\n".repeat(70_000));
  }

  @Test
  void whatCannotBeReadIsNamedWithItsCause() throws IOException {
    Path large = folder.resolve("large");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength((1 << 20) + 1);
    }
    Map.of(
            folder.resolve("missing"), ": no such file",
            folder, ": is a folder, not a file",
            write(folder, "empty", ""), ": the file is empty",
            write(folder, "blank", "\uFEFF \r\n\032"), ": the file is empty",
            large, ": the file is too large; the limit is 1 MB",
            write(folder, "long", "a\n" + "b".repeat(1_000_001)), ", line 2: the line is too long")
        .forEach(
            (file, cause) ->
                assertThatThrownBy(() -> TextFile.read(file))
                    .isInstanceOf(SegcomException.class)
                    .hasMessageStartingWith(file + cause));
  }

  @Test
  void consoleBytesAlwaysBecomeText() {
    assertThat(TextFile.decode(new byte[] {'a', (byte) 0xC2, (byte) 0xB5})).isEqualTo("a\u00B5");
    assertThat(TextFile.decode(new byte[] {'a', (byte) 0xB5})).isEqualTo("a\u00B5");
  }
}
