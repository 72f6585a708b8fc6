package dev.segcom.junit;

import dev.segcom.board.Board;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SegcomExtension.class)
class ArrowTest {
  private static final Path FILES = Path.of("src/test/resources");
  private static final Board BOARD = Board.standard("z80").withSeg("0..4").withCom("0..4");

  @Test
  void drawsAndThenReverses(Bench bench) {
    bench
        .boot(BOARD, FILES.resolve("arrow.hex"))
        .runToCheckpoint(1)
        .assertScreen(FILES.resolve("arrow.pbm"))
        .runToExit()
        .assertScreen(FILES.resolve("reversed.pbm"))
        .assertConsole("ok\n")
        .assertFindings();
  }
}
