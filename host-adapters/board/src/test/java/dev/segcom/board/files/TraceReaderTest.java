package dev.segcom.board.files;

import static dev.segcom.board.files.Samples.fixture;
import static dev.segcom.board.files.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.SegcomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceReaderTest {
  @TempDir Path folder;

  private static List<String> steps(Path file) {
    List<String> steps = new ArrayList<>();
    try (TraceReader trace = TraceReader.open(file)) {
      while (trace.next()) {
        steps.add(trace.line() + " " + trace.kind() + " " + trace.value());
      }
    }
    return steps;
  }

  @Test
  void versionOneAlwaysLoadsHoweverItIsSaved() throws IOException {
    Path original = fixture("version1.trace");
    List<String> steps = steps(original);
    assertThat(steps)
        .hasSize(15)
        .startsWith("2 RESET 0", "3 WAIT 1000", "4 COMMAND 175")
        .contains("8 DATA 129", "10 STATUS 64")
        .endsWith("13 READ -1", "14 READ 129", "15 STATUS -1", "16 CHIP 0");
    for (Map.Entry<String, byte[]> saved :
        Samples.spellings(Files.readString(original)).entrySet()) {
      assertThat(steps(Files.write(folder.resolve("t"), saved.getValue())))
          .as(saved.getKey())
          .isEqualTo(steps);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"c 0a", "C\tA", "  C   0A#on", "C 0x0A", "C $0A", "C 0Ah"})
  void readsLinesAsPeopleTypeThem(String line) throws IOException {
    assertThat(steps(write(folder, "t", line))).containsExactly("1 COMMAND 10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "X 00 => is not a trace line",
        "C => the line is cut off",
        "C 100 => 00 to FF, but found '100'",
        "D -- => but found '--'",
        "D 01 02 => but found '01 02'",
        "R \033[2J => but found '\\x1B[2J'",
        "RESET 1 => expected nothing after RESET",
        "WAIT -1 => a whole number of microseconds",
        "WAIT 9999999999999999 => more than a hundred years",
        "CHIP x => the number of a chip"
      })
  void namesTheLineAndTheCause(String line, String cause) throws IOException {
    Path file = write(folder, "t", "C AF\n\n" + line + "\n");
    assertThatThrownBy(() -> steps(file))
        .isInstanceOf(SegcomException.class)
        .hasMessageStartingWith(file + ", line 3: ")
        .hasMessageContaining(cause);
  }
}
