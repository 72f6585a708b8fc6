package dev.segcom.board.files;

import static dev.segcom.board.files.Samples.frame;
import static dev.segcom.board.files.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectedScreenTest {
  @TempDir Path folder;

  @Test
  void failureLeavesPicturesAndSuccessRemovesThem() throws IOException {
    Path file = write(folder, "a.pbm", "P1 4 1 0011");
    Path out = folder.resolve("out");
    assertThat(ExpectedScreen.compare(file, frame(".#.#"), out.resolve("a")).orElseThrow())
        .contains("2 dots, the first at x 1, y 0")
        .contains(out.resolve("a-expected.png").toString(), "a-actual.png", "a-difference.png");
    assertThat(colours(out.resolve("a-expected.png"))).containsExactly(0xFFFFFF, 0xFFFFFF, 0, 0);
    assertThat(colours(out.resolve("a-actual.png"))).containsExactly(0xFFFFFF, 0, 0xFFFFFF, 0);
    assertThat(colours(out.resolve("a-difference.png")))
        .containsExactly(0xFFFFFF, 0xE00000, 0x0050FF, 0xC8C8C8);
    assertThat(ExpectedScreen.compare(file, frame("..##"), out.resolve("a"))).isEmpty();
    assertThat(out).isEmptyDirectory();
  }

  private static int[] colours(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    int[] colours = new int[4];
    Arrays.setAll(colours, x -> image.getRGB(x * image.getWidth() / 4, 0) & 0xFFFFFF);
    return colours;
  }

  @Test
  void anotherSizeOrNoFileFails() throws IOException {
    Path pictures = folder.resolve("a");
    assertThat(
            ExpectedScreen.compare(write(folder, "a.pbm", "P1 2 1 00"), frame(".", "."), pictures)
                .orElseThrow())
        .contains("it is 1 x 2 dots, not 2 x 1");
    assertThat(ExpectedScreen.compare(folder.resolve("b.pbm"), frame("."), pictures).orElseThrow())
        .contains("there is no expected screen", "a-actual.png");
  }

  @Test
  void updatingTouchesOnlyWhatChanged() throws IOException {
    Path same = write(folder, "same.pbm", "P1 # drawn in an editor\n1 1 1");
    assertThat(ExpectedScreen.update(same, frame("#"))).isFalse();
    assertThat(same).content().contains("editor");
    for (Path file :
        List.of(same, folder.resolve("new/a.pbm"), write(folder, "corrupt.pbm", "?"))) {
      assertThat(ExpectedScreen.update(file, frame(".#"))).isTrue();
      assertThat(file).hasContent("P1\n2 1\n01\n");
    }
  }
}
