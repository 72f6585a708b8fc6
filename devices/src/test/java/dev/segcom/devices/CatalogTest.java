package dev.segcom.devices;

import static dev.segcom.api.Register.DISPLAY_ON;
import static dev.segcom.api.Register.DUTY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.segcom.api.Catalog;
import dev.segcom.api.Lcd;
import dev.segcom.api.Part;
import dev.segcom.api.SegcomException;
import dev.segcom.api.spi.Datasheet;
import dev.segcom.api.spi.DatasheetProvider;
import dev.segcom.api.spi.Description;
import dev.segcom.api.spi.Effect;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
  @Test
  void hasTheNineteenParts() {
    assertThat(String.join(" ", Catalog.load().parts().stream().map(Part::id).toList()))
        .isEqualTo(
            "sed1530-d0 sed1530-da sed1530-df sed1531 sed1532-d0 sed1532-db sed1532-de sed1533"
                + " sed1534 sed1535 splc501c sl20t0081 lc73101c s6b0719"
                + " st7565r st7565p st7567 uc1701 nt7534");
    assertThat(Catalog.load().part("SED1532").id()).isEqualTo("sed1532-d0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hd44780             | unknown chip 'hd44780'; the chips are sed1530-d0,",
        "splc501c slave=x    | unknown chip 'x'",
        "splc501c duty=33    | splc501c has no option 'duty'; its options are vdd,",
        "sl20t0081 duty=32   | option duty of sl20t0081 is one of 81, 65, 55, 49, 33, not '32'",
        "s6b0719 vdd=5       | option vdd of s6b0719 is a number from 2.4 to 3.6, not '5'",
        "splc501c vdd=NaN    | not 'NaN'",
        "splc501c vdd=3,3    | not '3,3'",
        "splc501c vdd=1e999999999999 | is a number from",
        "splc501c booster=5  | one of 4, 3, 2",
        "splc501c ra=1M      | give options ra and rb",
        "splc501c vop=0      | vop is a voltage from 1 to 30",
        "sl20t0081 duty=65 com-layout=even-odd | only at duty=81"
      })
  void badInputNamesItsCause(String spec, String message) {
    assertThatThrownBy(() -> Rig.of(spec))
        .isInstanceOf(SegcomException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsAreReadAsASchematicHasThem() {
    Rig rig = Rig.of("splc501c VDD=3.3V Ra=0.5MΩ rb=1500K RAM=Zero").send("2F 81 3F");
    assertThat(rig.chip.driveVolts()).isCloseTo(4 * 2.1, within(1e-9));
  }

  @Test
  void aSlaveTakesTheOptionsThatItKnowsAndMayHaveItsOwn() {
    Lcd lcd =
        Lcd.builder("sl20t0081")
            .option("duty", "65")
            .slave("splc501c")
            .slave("sl20t0081")
            .slave("sl20t0081", Map.of("duty", "49"))
            .build();
    assertThat(lcd.chips().stream().map(chip -> chip.registers().get(DUTY)))
        .containsExactly(65, 65, 65, 49);
  }

  /** A plug-in whose author made a slip in a pattern. */
  public static final class Faulty implements DatasheetProvider, Datasheet {
    @Override
    public List<Datasheet> datasheets() {
      return List.of(this);
    }

    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public String title() {
      return "Faulty";
    }

    @Override
    public void describe(Description chip) {
      chip.command("1010111", "Display", Effect.set(DISPLAY_ON));
    }
  }

  /** A plug-in whose commands are sound, and which has no RAM. */
  public static final class Unfinished implements DatasheetProvider, Datasheet {
    @Override
    public List<Datasheet> datasheets() {
      return List.of(this);
    }

    @Override
    public String id() {
      return "unfinished";
    }

    @Override
    public String title() {
      return "Unfinished";
    }

    @Override
    public void describe(Description chip) {
      chip.command("10101011", "Display", Effect.set(DISPLAY_ON, 1));
    }
  }

  private static Catalog withProvider(Path folder, String provider) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(DatasheetProvider.class.getName()), provider);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Lcd.class.getClassLoader())) {
      return Catalog.load(loader);
    }
  }

  @Test
  void aFaultyPlugInIsExplainedAndHarmsNoOtherPart(@TempDir Path folder) throws IOException {
    Catalog catalog = withProvider(folder, Faulty.class.getName());
    assertThatThrownBy(() -> catalog.part("faulty").builder().build())
        .isInstanceOf(SegcomException.class)
        .hasMessageContaining("the datasheet of faulty is faulty: '1010111' is not 8 of");
    assertThat(new Rig(catalog.part("splc501c").builder().checks()).send("AB").ids())
        .containsExactly("unknown-command");
  }

  @Test
  void adviceNamesNoPartThatCannotBeBuilt(@TempDir Path folder) throws IOException {
    Catalog catalog = withProvider(folder, Unfinished.class.getName());
    assertThatThrownBy(() -> catalog.part("unfinished").builder().build())
        .isInstanceOf(SegcomException.class);
    Rig rig = new Rig(catalog.part("splc501c").builder().checks()).send("AB");
    assertThat(rig.finding("unknown-command").message())
        .contains("s6b0719")
        .doesNotContain("unfinished");
  }
}
