package dev.segcom.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Lcd;
import dev.segcom.api.Look;
import dev.segcom.api.Palette;
import dev.segcom.bus.bridge.Bridge;
import dev.segcom.swing.LcdView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

/** Runs the Java of docs/hosts.md, and holds the page to the text that is here. */
public class HostsPageTest {
  private static final int[] POWER_AND_DISPLAY_ON = {0x2F, 0xAF};

  public interface PortDevice {
    byte in(int port);

    void out(int port, byte data);

    String name();
  }

  public abstract static class Segment {
    protected Segment(int start, int end) {}

    protected abstract int load(int address);

    protected abstract void store(int address, int data);
  }

  @Test
  void swing() {
    JPanel panel = new JPanel();
    Lcd lcd = Lcd.of("splc501c");
    panel.add(new LcdView(lcd, Look.glass(Palette.BLUE, 4)));
    assertThat(panel.getPreferredSize().width).isGreaterThan(4 * 132);
  }

  @Test
  void bridgeToAnInterface() {
    Lcd lcd = Lcd.of("splc501c");
    PortDevice device =
        Bridge.to(PortDevice.class).read("in").write("out").constant("name", "LCD").build(lcd);
    drawsAndReadsBack(lcd, 0x10, (port, data) -> device.out(port, data.byteValue()), device::in);
  }

  @Test
  void bridgeToAnAbstractClass() {
    Lcd lcd = Lcd.of("splc501c");
    Segment segment =
        Bridge.to(Segment.class)
            .superArguments(0x8000, 0x8002)
            .read("load")
            .write("store")
            .build(lcd);
    drawsAndReadsBack(lcd, 0x8000, segment::store, segment::load);
  }

  @Test
  void everyExampleOnThePageIsInThisFile() throws IOException {
    String page = Files.readString(Path.of("../../docs/hosts.md"));
    String source = Files.readString(Path.of("src/test/java/dev/segcom/hosted/HostsPageTest.java"));
    List<String> examples =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(page)
            .results()
            .map(block -> bare(block.group(1)))
            .toList();
    assertThat(examples).isNotEmpty().allMatch(bare(source)::contains);
  }

  private static String bare(String code) {
    return code.replaceAll("\\s", "");
  }

  private static void drawsAndReadsBack(
      Lcd lcd, int base, BiConsumer<Integer, Integer> write, IntUnaryOperator read) {
    for (int command : POWER_AND_DISPLAY_ON) {
      write.accept(base, command);
    }
    write.accept(base + 1, 0x04);
    assertThat(lcd.frame().dot(0, 2)).isTrue();
    write.accept(base, 0x00);
    read.applyAsInt(base + 1);
    assertThat(read.applyAsInt(base + 1)).isEqualTo(0x04);
  }
}
