package dev.segcom.roms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Chip;
import dev.segcom.api.Register;
import dev.segcom.board.Board;
import dev.segcom.junit.Bench;
import dev.segcom.junit.RomRun;
import dev.segcom.junit.SegcomExtension;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SegcomExtension.class)
@Execution(ExecutionMode.CONCURRENT)
class DemoRomTest {
  @ParameterizedTest
  @ValueSource(strings = {"z80", "6809"})
  void scrollsInItsPictureAndRaisesNothing(String cpu, Bench bench) {
    RomRun run = bench.boot(Board.standard(cpu), Roms.hex("demo/demo", cpu));
    Chip chip = run.machine().lcd().chip();
    Set<Integer> startLines = new HashSet<>();
    chip.addListener(
        cycle ->
            cycle
                .command()
                .ifPresent(c -> startLines.add(chip.registers().get(Register.START_LINE))));

    run.runToExit().assertScreen(Path.of("screens", "demo-" + cpu + ".pbm")).assertFindings();
    assertThat(startLines).hasSize(64);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z80", "6809"})
  void suitsNineVoltGlassAndNoiseInTheRam(String cpu, Bench bench) {
    Board board = Board.standard(cpu).withVop(9).withOption("ram", "noise");
    bench
        .boot(board, Roms.hex("demo/demo", cpu))
        .runToExit()
        .assertScreen(Path.of("screens", "demo-" + cpu + ".pbm"))
        .assertFindings();
  }
}
