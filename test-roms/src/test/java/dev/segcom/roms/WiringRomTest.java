package dev.segcom.roms;

import dev.segcom.board.Board;
import dev.segcom.junit.Bench;
import dev.segcom.junit.SegcomExtension;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SegcomExtension.class)
@Execution(ExecutionMode.CONCURRENT)
class WiringRomTest {
  @ParameterizedTest(name = "{0} on the {1}")
  @CsvSource({
    "ports, z80",
    "high-a0, z80",
    "high-a0, 6809",
    "latch, z80",
    "latch, 6809",
    "conflict, z80",
    "conflict, 6809"
  })
  void passesOnTheBoardBesideIt(String name, String cpu, Bench bench) {
    String rom = "wiring/" + name;
    Facts.check(bench.boot(Roms.board(rom, cpu), Roms.hex(rom, cpu)), Parts.SPLC501C);
  }

  @ParameterizedTest(name = "{0} on {1}")
  @CsvSource({"memory, z80-memory-mapped", "serial, z80-serial", "serial, 6809-serial"})
  void passesOnTheExampleBoard(String name, String boardName, Bench bench) {
    Board board = Roms.exampleBoard(boardName);
    Facts.check(bench.boot(board, Roms.hex("wiring/" + name, board.cpu())), Parts.SPLC501C);
  }

  @ParameterizedTest(name = "{0} on the {1} with {2}")
  @CsvSource({"latch, z80, c86=0 ps=1", "latch, 6809, c86=1 ps=1", "serial, z80, c86=1 ps=0"})
  void passesWithFixedStraps(String name, String cpu, String straps, Bench bench) {
    String rom = "wiring/" + name;
    Board board = name.equals("serial") ? Roms.exampleBoard(cpu + "-serial") : Roms.board(rom, cpu);
    Subject subject = Parts.SPLC501C.with(straps, "");
    Facts.check(bench.boot(subject.on(board), Roms.hex(rom, cpu)), subject);
  }

  @ParameterizedTest(name = "the {0} with {1}")
  @CsvSource({"z80, c86=1", "z80, ps=0", "6809, c86=0", "6809, ps=0"})
  void wrongStrapsLoseEveryCycle(String cpu, String strap, Bench bench) {
    Subject subject = Parts.SPLC501C.with(strap, "");
    Facts.check(
        bench.boot(subject.on(Board.standard(cpu)), Roms.hex("wiring/straps", cpu)), subject);
  }
}
