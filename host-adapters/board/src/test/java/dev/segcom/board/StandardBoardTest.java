package dev.segcom.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardBoardTest {
  @ParameterizedTest
  @ValueSource(strings = {"z80", "6809"})
  void isTheFileThatUsersCopy(String cpu) {
    assertThat(Board.standard(cpu))
        .usingRecursiveComparison()
        .ignoringFields("display.chips.place")
        .isEqualTo(Board.read(Path.of("../../boards", cpu + ".toml")));
  }
}
