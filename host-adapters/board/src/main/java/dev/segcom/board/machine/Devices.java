package dev.segcom.board.machine;

import dev.segcom.board.config.Address;
import dev.segcom.board.config.CpuType;
import dev.segcom.board.config.Section;
import dev.segcom.board.config.WiringReader;
import java.util.ArrayList;
import java.util.List;

/** The list of the devices that a board file can have. */
public final class Devices {
  private interface Reader {
    Device.Spec read(Section table, WiringReader wiring);
  }

  /** A table of a board file, and whether there may be several. */
  private record Kind(String key, boolean many, Reader reader) {}

  /** Where two interrupt a Z80 at once, the earlier one gives the vector. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind("ports", false, TestPorts::read),
          new Kind("keys", true, KeyPort::read),
          new Kind("timer", false, Timer::read),
          new Kind("register", true, RegisterPort::read),
          new Kind("acia", false, Acia::read));

  private Devices() {}

  /** Returns the names of their tables. */
  public static List<String> tables() {
    return KINDS.stream().map(Kind::key).toList();
  }

  public static List<Device.Spec> read(Section file, CpuType cpu) {
    WiringReader wiring = new WiringReader(cpu);
    List<Device.Spec> specs = new ArrayList<>();
    for (Kind kind : KINDS) {
      if (file.has(kind.key)) {
        for (Section table :
            kind.many ? file.sections(kind.key) : List.of(file.section(kind.key))) {
          specs.add(kind.reader.read(table, wiring));
        }
      }
    }
    return List.copyOf(specs);
  }

  /** Returns the exit, console and checkpoint ports alone, in a row from an address. */
  public static List<Device.Spec> testPorts(Address first) {
    return List.of(TestPorts.inRow(first));
  }

  /** Returns the names of the keys of some devices, each once. */
  public static List<String> keys(List<Device.Spec> specs) {
    return specs.stream().flatMap(spec -> spec.keys().stream()).distinct().toList();
  }
}
