package dev.segcom.roms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Finding;
import dev.segcom.board.Board;
import dev.segcom.junit.Bench;
import dev.segcom.junit.RomRun;
import dev.segcom.junit.SegcomExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example is named after its finding, and runs with the flags in its own header. */
@ExtendWith(SegcomExtension.class)
@Execution(ExecutionMode.CONCURRENT)
class MistakeRomTest {
  private static final Path FOLDER = Path.of("roms", "mistakes");
  private static final String FLAGS = "; run with: --cpu ";

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().matches(".*\\.(z80|a09)")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void raisesItsFindingAndItsMendedTwinNothing(Path source, Bench bench) throws IOException {
    String id = source.getFileName().toString().replaceFirst("\\..*", "");
    Board board = boardOf(source);

    assertThat(run(bench, board, id).machine().lcd().findings())
        .extracting(Finding::id)
        .contains(id);
    run(bench, board, id + "-mended").assertFindings();
  }

  @Test
  void stdAtTwoMegahertzIsFineAtThreeVoltsAndItsWritesHappenEitherWay(Bench bench)
      throws IOException {
    Board board = boardOf(FOLDER.resolve("bus-timing.a09"));

    RomRun tooFast = run(bench, board, "bus-timing").assertFindings("bus-timing");
    RomRun fine = run(bench, board.withOption("vdd", "3"), "bus-timing").assertFindings();

    assertThat(tooFast.machine().lcd().frame()).isEqualTo(fine.machine().lcd().frame());
    assertThat(tooFast.machine().lcd().chip().ram(7, 0)).isEqualTo(0xFF);
  }

  private static RomRun run(Bench bench, Board board, String name) {
    return bench.boot(board, Roms.hex("mistakes/" + name, board.cpu())).runToExit();
  }

  private static Board boardOf(Path source) throws IOException {
    String line =
        Files.readAllLines(source).stream()
            .filter(l -> l.startsWith(FLAGS))
            .findFirst()
            .orElseThrow();
    String[] words = line.substring(FLAGS.length()).split(" ");
    Board board = Board.standard(words[0]);
    for (int i = 1; i < words.length; i += 2) {
      String value = words[i + 1];
      board =
          switch (words[i]) {
            case "--chip" -> board.withChip(value);
            case "--seg" -> board.withSeg(value);
            case "--com" -> board.withCom(value);
            case "--vop" -> board.withVop(Double.parseDouble(value));
            case "--clock" -> board.withClock(Long.parseLong(value.replace("MHz", "000000")));
            case "--option" -> board.withOption(value.split("=")[0], value.split("=")[1]);
            default -> throw new IllegalArgumentException(source + " has the flag " + words[i]);
          };
    }
    return board;
  }
}
