package dev.segcom.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Lcd;
import dev.segcom.board.files.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plug-in is compiled here against the API alone, so that only its jar can supply the chip. */
class PluginTest extends Cli {
  private static final String SERVICE = "META-INF/services/dev.segcom.api.spi.DatasheetProvider";
  private static final String SOURCE =
      """
      import static dev.segcom.api.Register.*;
      import dev.segcom.api.spi.*;
      import java.util.List;

      public class Tiny implements DatasheetProvider, Datasheet {
        public List<Datasheet> datasheets() { return List.of(this); }
        public String id() { return "tiny"; }
        public String title() { return "Tiny, 4 x 8"; }
        public void describe(Description chip) {
          chip.ram(4, 8);
          chip.outputs(0, 3, 0, 7);
          chip.command("0110000d", "Light", Effect.set(DISPLAY_ON));
          chip.command("110000cc", "Go to", Effect.set(COLUMN));
          chip.resetByPin(0, DISPLAY_ON, COLUMN);
          chip.resetByPin(8, DUTY);
          chip.resetByPin(4, BIAS);
          chip.supply(2, 3, 6, registers -> 5);
        }
      }
      """;

  private void jar(String provider, byte[] code) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file("tiny.jar")))) {
      jar.putNextEntry(new JarEntry("Tiny.class"));
      jar.write(code);
      jar.putNextEntry(new JarEntry(SERVICE));
      jar.write(provider.getBytes(UTF_8));
    }
  }

  @Test
  void aJarAddsAChip() throws Exception {
    Path api = Path.of(Lcd.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] javac = {"-cp", api.toString(), text("Tiny.java", SOURCE).toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
    jar("Tiny", Files.readAllBytes(file("Tiny.class")));
    rom("a.bin", "3E61 D310 3EC2 D310 3E01 D311 76");

    segcom("run ~/a.bin --cpu z80 --plugin ~/tiny.jar --chip TINY --pbm ~/a.pbm --trace ~/t");

    assertThat(Pictures.readPbm(file("a.pbm"))).hasToString("..#.\n" + "....\n".repeat(7));
    assertThat(Files.readString(file("t"))).contains("C C2  # Go to");
    assertThat(segcom("--plugin ~/tiny.jar chips").out()).containsPattern("(?m)^tiny +Tiny, 4 x 8");
    assertThat(segcom("chips").out()).doesNotContain("tiny");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tiny", "Missing"})
  void aJarThatDoesNotLoadIsBadInput(String provider) throws IOException {
    jar(provider, new byte[] {1, 2, 3});

    Result result = segcom("chips --plugin ~/tiny.jar");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("tiny.jar: ").hasLineCount(1);
  }
}
