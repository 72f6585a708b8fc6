package dev.segcom.emustudio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.board.files.Pictures;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import javax.imageio.ImageIO;
import net.emustudio.emulib.plugins.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;
import org.slf4j.simple.SimpleLogger;

class JarIT {
  private static final Path JAR = Path.of("target/segcom-emustudio.jar").toAbsolutePath();

  @Test
  void itHoldsOnlyOurClassesAndTheirServices() throws Exception {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .contains(
              "META-INF/services/dev.segcom.api.spi.Engine",
              "META-INF/LICENSE-asm.txt",
              "META-INF/LICENSE")
          .filteredOn(name -> name.endsWith(".class"))
          .allMatch(name -> name.startsWith("dev/segcom/"));
      assertThat(jar.getManifest().getMainAttributes().getValue("Implementation-Version"))
          .matches("\\d+\\..*");
    }
    assertThat(Path.of("dist/config/SegcomLcd.toml")).content().contains("" + JAR.getFileName());
  }

  @Test
  @Timeout(120)
  void everyClassLinksAndAutomationLeavesTheScreen(@TempDir Path folder) throws Exception {
    String classPath = JAR.toString();
    for (Class<?> of :
        new Class<?>[] {Studio.class, Plugin.class, Logger.class, SimpleLogger.class}) {
      classPath +=
          File.pathSeparator
              + Path.of(of.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
    Path log = folder.resolve("log");
    String java = System.getProperty("java.home") + "/bin/java";
    int status =
        new ProcessBuilder(java, "-cp", classPath, Automation.class.getName(), JAR.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertThat(Files.readString(log)).contains("power-off");
    assertThat(status).isZero();
    assertThat(Pictures.readPbm(folder.resolve("screen.pbm")).dot(0, 1)).isTrue();
    assertThat(ImageIO.read(folder.resolve("segcom-lcd.png").toFile()).getWidth())
        .isGreaterThan(4 * 132);
  }
}
