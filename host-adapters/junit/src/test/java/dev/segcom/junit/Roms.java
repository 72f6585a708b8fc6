package dev.segcom.junit;

import dev.segcom.board.Board;
import dev.segcom.board.Machine;
import dev.segcom.board.files.RomImage;
import java.util.HexFormat;

/** Straight-line Z80 programs for the default board, on a glass of 2 x 2 dots. */
final class Roms {
  static final Board BOARD = Board.standard("z80").withSeg("0..1").withCom("0..1");
  static final String HALT = "76";

  /** INC A, then JR back to it. */
  static final String SPIN = "3c18fd";

  /** The power circuits on, a middle ratio and the display on. */
  static final String INIT = command(0x2F) + command(0x24) + command(0xAF);

  private Roms() {}

  /** LD A,value and OUT (port),A: 18 T-states. */
  private static String out(int port, int value) {
    return "3e%02xd3%02x".formatted(value, port);
  }

  static String command(int code) {
    return out(0x10, code);
  }

  /** Fills the next column: bit 0 is its upper dot. */
  static String data(int column) {
    return out(0x11, column);
  }

  static String exit(int code) {
    return out(0xF0, code);
  }

  static String print(int character) {
    return out(0xF1, character);
  }

  static String checkpoint(int number) {
    return out(0xF2, number);
  }

  static byte[] bytes(String... code) {
    return HexFormat.of().parseHex(String.join("", code));
  }

  static Machine machine(String... code) {
    return Machine.builder(BOARD, RomImage.of("test.bin", bytes(code))).build();
  }
}
