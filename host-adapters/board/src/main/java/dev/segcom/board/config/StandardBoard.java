package dev.segcom.board.config;

import dev.segcom.bus.Space;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * What boards/z80.toml and boards/6809.toml say; a test holds it to them. Starting the TOML parser
 * would take as long as a test ROM takes to run.
 *
 * @param exit the first of the exit, console and checkpoint ports
 */
public record StandardBoard(BoardFile file, Address exit) {
  public static StandardBoard of(CpuType cpu) {
    return switch (cpu) {
      case Z80 ->
          new StandardBoard(
              file(
                  cpu,
                  rom(0x0000, 0x7FFF),
                  ram(0x8000, 0xFFFF),
                  new Address(Space.PORTS, 0xFE, 0x10)),
              new Address(Space.PORTS, 0xFF, 0xF0));
      case MC6809 ->
          new StandardBoard(
              file(
                  cpu,
                  rom(0xC000, 0xFFFF),
                  ram(0x0000, 0x7FFF),
                  new Address(Space.MEMORY, 0xFFFE, 0x8000)),
              new Address(Space.MEMORY, 0xFFFF, 0x8010));
    };
  }

  private static BoardFile file(CpuType cpu, Region rom, Region ram, Address lcd) {
    ChipWiring wiring = new ChipWiring(cpu.strobes, lcd, 0, null, List.of());
    Display.ChipSpec chip = new Display.ChipSpec("splc501c", "", Map.of());
    return new BoardFile(
        new Circuit(cpu, OptionalInt.empty(), List.of(rom, ram), List.of(wiring)),
        new Display(List.of(chip), null, Map.of(), null),
        cpu.hertz);
  }

  private static Region rom(int start, int end) {
    return new Region(false, start, end, end - start + 1, false, null);
  }

  private static Region ram(int start, int end) {
    return new Region(true, start, end, end - start + 1, false, null);
  }
}
