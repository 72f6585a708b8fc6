package dev.segcom.board.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Catalog;
import dev.segcom.api.Chip;
import dev.segcom.api.Lcd;
import dev.segcom.api.Look;
import dev.segcom.api.Option;
import dev.segcom.api.Palette;
import dev.segcom.api.Pins;
import dev.segcom.api.Renderer;
import dev.segcom.api.SegcomException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What describes an LCD. Whatever is accepted must then work. Only the fuzz profile runs this. */
class LcdFuzz {
  private static final Catalog CATALOG = Catalog.load();
  static final List<String> FAMILIES =
      List.of("sed1532", "splc501c", "sl20t0081", "lc73101c", "s6b0719");

  private long nanos;

  private Lcd.Builder builder(String part) {
    return CATALOG.part(part).builder().clock(() -> nanos).checks();
  }

  private void traffic(Lcd lcd, Random random, int cycles) {
    for (int i = 0; i < cycles; i++) {
      Chip chip = lcd.chips().get(random.nextInt(lcd.chips().size()));
      nanos += 2_000;
      switch (random.nextInt(4)) {
        case 0 -> chip.read(random.nextInt(2));
        case 1 -> chip.pins().set(random.nextInt() | Pins.RES);
        default -> chip.write(random.nextInt(2), random.nextInt(256));
      }
    }
  }

  /** Looks at everything, before traffic can put a bad register right and again after it. */
  private void use(Lcd lcd, byte[] input) {
    Renderer renderer = lcd.renderer(Look.glass(Palette.GREY, 1));
    int[] argb = new int[renderer.width() * renderer.height()];
    for (int round = 0; round < 2; round++) {
      renderer.render(argb);
      lcd.frame();
      lcd.findings();
      for (int i = 0; i < lcd.chips().size(); i++) {
        lcd.visibleRam(i);
        lcd.chips().get(i).describe();
        assertThat(lcd.chips().get(i).driveVolts()).isFinite().isNotNegative();
        assertThat(lcd.chips().get(i).frameRate()).isFinite().isNotNegative();
      }
      lcd.write(0, 0xAF);
      lcd.write(0, 0x2F);
      traffic(lcd, new Random(Arrays.hashCode(input)), 20);
    }
  }

  private static byte[] mendCrc(byte[] state) {
    if (state.length >= Integer.BYTES) {
      CRC32 crc = new CRC32();
      crc.update(state, 0, state.length - Integer.BYTES);
      ByteBuffer.wrap(state).putInt(state.length - Integer.BYTES, (int) crc.getValue());
    }
    return state;
  }

  @ParameterizedTest
  @FieldSource("FAMILIES")
  void saveState(String part) throws Exception {
    Lcd lcd = (part.equals("sed1532") ? builder(part).slave("sed1532-db") : builder(part)).build();
    List<byte[]> samples = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      samples.add(lcd.saveState());
      traffic(lcd, new Random(i), 300);
    }
    new Fuzzer(part + ".state", samples)
        .mending(LcdFuzz::mendCrc)
        .bytes(
            state -> {
              byte[] before = lcd.saveState();
              try {
                lcd.restoreState(state);
              } catch (SegcomException refused) {
                assertThat(lcd.saveState()).as("a refused state changes nothing").isEqualTo(before);
                throw refused;
              }
              use(lcd, state);
            });
  }

  /** An input has the segments on its first line and the commons on the rest. */
  @Test
  void glassLists() throws Exception {
    List<byte[]> samples =
        Stream.of("131..4\n31..0,63..32", "14,131..17,13\nicons,0..7", "0..9, 1:9..0\n1:3,0:icons")
            .map(text -> text.getBytes(ISO_8859_1))
            .toList();
    new Fuzzer("glass.txt", samples)
        .bytes(
            input -> {
              String[] lists = new String(input, ISO_8859_1).split("\n", 2);
              Lcd.Builder builder = builder("splc501c").slave("splc501c").seg(lists[0]);
              use((lists.length > 1 ? builder.com(lists[1]) : builder).build(), input);
            });
  }

  private static byte[] sample(Option option) {
    String key = option.key();
    String text =
        switch (key) {
          case "ra", "rb" -> "ra=420k\nrb=1.5M";
          case "vref" -> "vref=2.1";
          case "cl" -> "cl=20k";
          default -> key + "=" + (option.defaultValue().isEmpty() ? "9.0" : option.defaultValue());
        };
    return text.getBytes(ISO_8859_1);
  }

  /** An input has KEY=VALUE on each line. */
  @ParameterizedTest
  @FieldSource("FAMILIES")
  void options(String part) throws Exception {
    List<byte[]> samples = CATALOG.part(part).options().stream().map(LcdFuzz::sample).toList();
    new Fuzzer(part + ".options", samples)
        .bytes(
            input -> {
              Lcd.Builder builder = builder(part);
              for (String line : new String(input, ISO_8859_1).split("\n")) {
                String[] pair = line.split("=", 2);
                builder.option(pair[0], pair[pair.length - 1]);
              }
              use(builder.build(), input);
            });
  }
}
