package dev.segcom.board.machine;

import dev.segcom.board.config.Address;
import dev.segcom.board.config.Section;
import dev.segcom.board.config.WiringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** The exit, console and checkpoint ports, by their names in a board file. */
record TestPorts(Map<String, Address> ports) implements Device.Spec, Device {
  private static final List<String> NAMES = List.of("exit", "console", "checkpoint");

  static TestPorts inRow(Address first) {
    Map<String, Address> ports = new LinkedHashMap<>();
    for (String name : NAMES) {
      ports.put(name, new Address(first.space(), first.mask(), first.match() + ports.size()));
    }
    return new TestPorts(ports);
  }

  static TestPorts read(Section table, WiringReader wiring) {
    table.allow("exit", "console", "checkpoint", "space", "mask");
    Map<String, Address> ports = new LinkedHashMap<>();
    for (String name : NAMES) {
      if (table.has(name)) {
        Address address = wiring.address(table, name);
        for (Map.Entry<String, Address> other : ports.entrySet()) {
          if (address.overlaps(other.getValue())) {
            throw table.error(name, name + " and " + other.getKey() + " have the same address");
          }
        }
        ports.put(name, address);
      }
    }
    return new TestPorts(ports);
  }

  @Override
  public Device connect(Motherboard board) {
    for (Map.Entry<String, Address> port : ports.entrySet()) {
      IntConsumer writer =
          switch (port.getKey()) {
            case "exit" -> board::exit;
            case "console" -> board.host::print;
            default -> board.host::checkpoint;
          };
      board.buses.addOutput(port.getValue(), writer);
    }
    return this;
  }
}
