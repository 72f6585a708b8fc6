package dev.segcom.usim;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.roug.usim.MemoryBus;

/** Links the named classes, then runs a short program on the LCD of a properties file. */
final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws Exception {
    for (String name : Files.readAllLines(Path.of("classes"))) {
      Class.forName(name);
    }
    Properties file = new Properties();
    try (InputStream in = Files.newInputStream(Path.of(args[0]))) {
      file.load(in);
    }
    MemoryBus bus = new MemoryBus();
    bus.install(Integer.decode(file.getProperty("lcd.addr")), file.getProperty("lcd.args"));
    // The power circuits stay off, for the checks to find.
    bus.write(0x8000, 0xAF);
    bus.write(0x8001, 0x00, 0x08);
    bus.write(0x8010, 7);
    System.exit(9);
  }
}
