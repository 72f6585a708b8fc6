package dev.segcom.junit;

import static dev.segcom.junit.Roms.HALT;
import static dev.segcom.junit.Roms.INIT;
import static dev.segcom.junit.Roms.SPIN;
import static dev.segcom.junit.Roms.checkpoint;
import static dev.segcom.junit.Roms.command;
import static dev.segcom.junit.Roms.data;
import static dev.segcom.junit.Roms.exit;
import static dev.segcom.junit.Roms.print;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.Register;
import dev.segcom.board.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class RomRunTest {
  @TempDir Path folder;

  private Bench bench() {
    return new Bench(new Screens(false), folder.resolve("pictures"));
  }

  private RomRun boot(String... code) {
    return bench().boot(Roms.machine(code));
  }

  private Path screen(String name, String dots) throws IOException {
    return Files.writeString(folder.resolve(name), "P1 2 2 " + dots);
  }

  private static void assertFails(ThrowingCallable step, String... words) {
    assertThatThrownBy(step)
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void bootsFileAndChecksScreenConsoleAndFindings() throws IOException {
    byte[] code = Roms.bytes(INIT, data(1), data(2), print('o'), print('k'), exit(0));
    RomRun run = bench().boot(Roms.BOARD, Files.write(folder.resolve("a.bin"), code));
    run.runToExit().assertScreen(screen("a.pbm", "10 01")).assertConsole("ok").assertFindings();
    assertFails(() -> run.assertConsole("o"), "the console differs");
    assertFails(() -> run.assertFindings("display-off"), "the findings differ");
    assertThat(folder.resolve("pictures")).doesNotExist();
  }

  @Test
  void exitMustComeInTimeWithItsCode() {
    boot(HALT).runToExit();
    boot(exit(3)).runToExit(3);
    assertFails(() -> boot(print('x'), exit(3)).runToExit(), "exited with 3", "console ends:\nx");
    assertFails(() -> boot(HALT).runToExit(3), "expected exit code 3");
    assertFails(() -> boot(SPIN).limit(1000).runToExit(), "still running at cycle 10");
  }

  @Test
  void crashFailsEveryKindOfRun() throws IOException {
    // The undefined opcode 01h at FFFDh, and the reset vector to it.
    Path rom = Files.write(folder.resolve("a.bin"), Roms.bytes("01fffd"));
    RomRun run = bench().boot(Board.standard("6809"), rom);
    assertFails(run::runToExit, "undefined", "FFFD");
    assertFails(() -> run.runToCycle(100), "undefined");
    assertFails(() -> run.runToCheckpoint(1), "undefined");
  }

  @Test
  void eachRunToCheckpointWaitsForTheNextWrite() throws IOException {
    RomRun run = boot(INIT, data(1), checkpoint(1), data(3), checkpoint(1), command(0xA7), HALT);
    assertFails(() -> run.checkpoint(1), "expected checkpoint 1 to have passed");
    run.runToCheckpoint(1).assertScreen(screen("first.pbm", "10 00"));
    run.runToCheckpoint(1).assertScreen(screen("second.pbm", "11 01"));
    assertFails(() -> run.runToCheckpoint(1), "expected checkpoint 1, but the CPU");
    run.assertScreen(screen("reversed.pbm", "00 10")).assertScreen(1, folder.resolve("second.pbm"));
    assertThat(run.checkpoint(1).register(Register.COLUMN)).isEqualTo(2);
  }

  @Test
  void runToCycleStopsThereAndFailsOnlyIfTheRomDoes() {
    RomRun run = boot(print('a'), print('b'), exit(1));
    assertThat(run.runToCycle(18).assertConsole("a").machine().cycles()).isEqualTo(18);
    assertFails(() -> run.runToCycle(1000), "exited with 1");
    boot(exit(0)).runToCycle(1000);
  }

  @Test
  void wrongScreenNamesItsPicturesAndTheFindings() throws IOException {
    RomRun run = boot(data(1), data(2), HALT).runToExit().assertFindings("display-off");
    assertFails(run::assertFindings, "warning display-off");
    Path expected = screen("a.PBM", "10 01");
    for (String name : new String[] {"a", "a-2"}) {
      Path difference = folder.resolve("pictures").resolve(name + "-difference.png");
      assertFails(
          () -> run.assertScreen(expected),
          "2 dots",
          difference.toString(),
          "-Dsegcom.update=true",
          "warning display-off");
    }
    assertThat(folder.resolve("pictures").toFile().list()).hasSize(6);
    assertThat(expected).hasContent("P1 2 2 10 01");
  }
}
