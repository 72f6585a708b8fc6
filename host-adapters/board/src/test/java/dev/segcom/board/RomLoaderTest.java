package dev.segcom.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.SegcomException;
import dev.segcom.board.files.RomImage;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RomLoaderTest {
  private static final Board Z80 = Board.standard("z80");
  private static final Board MC6809 = Board.standard("6809");

  /** Exits with the first byte of RAM. */
  private static final String Z80_CODE = "3A0080 D3F0";

  private static byte[] image(int size, int fill, int at, String code) {
    byte[] image = new byte[size];
    Arrays.fill(image, (byte) fill);
    System.arraycopy(Programs.bytes(code), 0, image, at, Programs.bytes(code).length);
    return image;
  }

  private static Machine.Builder binary(Board board, byte[] image) {
    return Machine.builder(board, RomImage.of("a.bin", image));
  }

  private static Machine.Builder hex(Board board, String records) {
    return Machine.builder(
        board, RomImage.of("a.hex", (records + "\n:00000001FF").getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "0x8000, 0xFF", "0x10000, 0xFF", "0x10000, 0"})
  void paddingDoesNotReachTheRamOfAZ80(int size, int fill) {
    assertThat(Programs.run(binary(Z80, image(size, fill, 0, Z80_CODE))).exitCode()).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({"8, 0", "0x4000, 0xFF", "0x8000, 0xFF", "0x10000, 0xFF", "0x10000, 0"})
  void a6809BinaryEndsWithItsVectors(int size, int fill) {
    byte[] image = image(size, fill, size - 8, "B60000 B78010 FFF8");

    assertThat(Programs.run(binary(MC6809, image)).exitCode()).hasValue(0);
  }

  @Test
  void anImageOfAllMemoryFillsTheRamToo() {
    byte[] image = image(0x10000, 0, 0, Z80_CODE);
    image[0x8000] = 5;

    assertThat(Programs.run(binary(Z80, image)).exitCode()).hasValue(5);
  }

  @Test
  void aZ80ProgramWithNothingAtZeroStartsWhereItIsLoaded() {
    Machine.Builder placed = binary(Z80, Programs.bytes(Z80_CODE)).loadAddress(0x8000);
    Machine.Builder started = hex(Z80, ":058000003A0080D3F0FE\n:040000050000800077");

    assertThat(Programs.run(placed).exitCode()).hasValue(0x3A);
    assertThat(Programs.run(started).exitCode()).hasValue(0x3A);
  }

  static Stream<Arguments> misfits() {
    return Stream.of(
        Arguments.of(
            binary(Z80, new byte[0x8001]),
            "a.bin: a binary of 32769 bytes is too large for the board's ROM of 32768 bytes"),
        Arguments.of(binary(MC6809, image(0x8000, 0, 9, "12")), "a.bin: a binary of 32768 bytes"),
        Arguments.of(
            binary(MC6809, image(0x10000, 0xFF, 0x9000, "12")), "a.bin: data at 9000h is outside"),
        Arguments.of(
            hex(MC6809, ":01C00000122D\n:027FFF0012125C"),
            "a.hex, line 2: data at 8000h is outside"),
        Arguments.of(hex(MC6809, ":01C00000122D"), "a.hex: has no reset vector"),
        Arguments.of(binary(MC6809, image(0x4000, 0xFF, 0, "12")), "a.bin: has no reset vector"),
        Arguments.of(
            binary(MC6809, image(0x10000, 0, 0xC000, "12")),
            "a.bin: the reset vector at FFFEh points to 0000h"),
        Arguments.of(hex(Z80, ":01C00000122D"), "a.hex: has no code at 0000h"),
        Arguments.of(binary(Z80, new byte[2]).loadAddress(0xFFFF), "a.bin: 2 bytes at FFFFh"));
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void refusesAnImageThatDoesNotFit(Machine.Builder machine, String message) {
    assertThatThrownBy(machine::build)
        .isInstanceOf(SegcomException.class)
        .hasMessageStartingWith(message);
  }
}
