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
class ReportTest {
  @TempDir Path folder;

  @Test
  void hasTheKeysThatScriptsRelyOn() {
    Path file = folder.resolve("report.json");
    Finding finding = new Finding("display-off", Finding.Severity.WARNING, 2, "line 3", "Turn it on.");
    Report.write(file, 5_000_000_000L, List.of(finding), Map.of("passed", false, "codes", List.of(1)));
    assertThat(file).content(UTF_8).isEqualToIgnoringWhitespace(
        """
        {"cycles": 5000000000, "codes": [1], "passed": false, "findings": [{"id": "display-off",
          "severity": "warning", "count": 2, "place": "line 3", "message": "Turn it on."}]}
        """);
  }

  @Test
  void anyConsoleTextComesBackFromJsonReader() throws IOException {
    byte[] bytes = new byte[256];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) i;
    }
    Path file = folder.resolve("report.json");
    Report.write(file, 0, List.of(), Map.of("console", TextFile.decode(bytes) + "\uD800"));
    try (JsonParser json = new JsonFactory().createParser(Files.readString(file))) {
      String text = null;
      while (text == null && json.nextToken() != null) {
        text = "console".equals(json.currentName()) ? json.nextTextValue() : null;
      }
      assertThat(text).isEqualTo(new String(bytes, ISO_8859_1) + "?");
    }
  }
}
